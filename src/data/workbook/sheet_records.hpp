#pragma once

#include "data/csv_records.hpp"
#include "data/workbook/sheet.hpp"

namespace legible::data {

/// A sheet's rows, each with a field for every column that the sheet uses. A row's number is its
/// line. A cell that is merged with those below it is in each of their rows.
class SheetRecords final : public RecordSource {
public:
    SheetRecords(const Sheet& sheet, UnpackedBytes& unpacked);

    const Record* next() override;

    std::size_t width() const { return used_columns_.size(); }
    /// The field of a sheet's column, or of the next one that is used.
    std::size_t field_of(std::size_t column) const;

    /// Where a field's cells have come from so far, in the rows from `first_line` on.
    Origin origin(std::size_t field, std::size_t first_line) const;
    /// The last row so far in which a merged cell repeated a number in that field; 0 for none.
    std::size_t last_repeated_number(std::size_t field) const {
        return fields_[field].last_repeated_number;
    }

private:
    struct Field {
        /// What a merged cell puts in the rows below it, and down to which.
        std::string_view merged_text;
        std::size_t merged_until = 0;
        bool merges_number = false;
        std::size_t last_repeated_number = 0;
        /// The last rows that had a number, and anything else.
        std::size_t last_number = 0;
        std::size_t last_text = 0;
    };

    void fill_merged(std::size_t row);

    const Sheet& sheet_;
    UnpackedBytes& unpacked_;
    std::vector<std::size_t> used_columns_;
    std::vector<Field> fields_;
    Cells::Cursor texts_;
    std::size_t next_row_ = 0;
    std::size_t next_cell_ = 0;
    std::size_t next_merged_ = 0;
    Record record_;
};

} // namespace legible::data
