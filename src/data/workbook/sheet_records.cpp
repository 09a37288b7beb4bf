#include "data/workbook/sheet_records.hpp"

#include "data/number_cell.hpp"

namespace legible::data {

SheetRecords::SheetRecords(const Sheet& sheet, UnpackedBytes& unpacked)
    : sheet_(sheet), unpacked_(unpacked), texts_(sheet.texts.cursor()) {
    std::vector<bool> is_used(std::size_t{std::numeric_limits<std::uint16_t>::max()} + 1);
    for (const std::uint16_t column : sheet.columns) {
        if (!is_used[column]) {
            is_used[column] = true;
            used_columns_.push_back(column);
        }
    }
    std::ranges::sort(used_columns_);
    fields_.resize(width());
}

std::size_t SheetRecords::field_of(std::size_t column) const {
    return static_cast<std::size_t>(std::ranges::lower_bound(used_columns_, column) -
                                    used_columns_.begin());
}

const Record* SheetRecords::next() {
    if (next_row_ == sheet_.rows.size()) {
        return nullptr;
    }
    const Sheet::Row& row = sheet_.rows[next_row_];
    // One empty record stands for any run of empty rows.
    if (row.number > record_.line + 1) {
        record_.fields.clear();
        record_.line = row.number - 1;
        return &record_;
    }
    ++next_row_;
    record_.line = row.number;
    record_.fields.assign(width(), {});
    for (const std::size_t end = next_cell_ + row.cells; next_cell_ < end; ++next_cell_) {
        const std::size_t field = field_of(sheet_.columns[next_cell_]);
        record_.fields[field] = texts_.next();
        (sheet_.is_number[next_cell_] ? fields_[field].last_number : fields_[field].last_text) =
            row.number;
    }
    fill_merged(row.number);
    return &record_;
}

void SheetRecords::fill_merged(std::size_t row) {
    const std::vector<MergedRange>& merged = sheet_.merged;
    for (; next_merged_ < merged.size() && merged[next_merged_].first.row <= row; ++next_merged_) {
        const auto& [first, last] = merged[next_merged_];
        const std::size_t field = field_of(first.column);
        if (first.row == row && field < width() && used_columns_[field] == first.column) {
            fields_[field].merged_text = record_.fields[field];
            fields_[field].merged_until = last.row;
            fields_[field].merges_number = scan_number(record_.fields[field]).readable();
        }
    }
    for (std::size_t field = 0; field < width() && !merged.empty(); ++field) {
        if (row <= fields_[field].merged_until && record_.fields[field].empty()) {
            unpacked_.add(fields_[field].merged_text.size());
            record_.fields[field] = fields_[field].merged_text;
            if (fields_[field].merges_number) {
                fields_[field].last_repeated_number = row;
            }
        }
    }
}

Origin SheetRecords::origin(std::size_t field, std::size_t first_line) const {
    if (fields_[field].last_number < first_line) {
        return Origin::stored_text;
    }
    return fields_[field].last_text < first_line ? Origin::stored_numbers : Origin::stored_mixed;
}

} // namespace legible::data
