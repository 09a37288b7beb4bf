#include "data/workbook/sheet_table.hpp"

#include "data/csv_body.hpp"
#include "data/csv_header.hpp"
#include "data/record_table.hpp"
#include "data/workbook/sheet_records.hpp"

#include <legible/error.hpp>

#include <fmt/core.h>

#include <set>

namespace legible::data {
namespace {

/// Groups, their subgroups, and theirs.
constexpr std::size_t most_heading_rows = 3;

/// A merged cell over several columns.
struct Heading {
    std::size_t first_field;
    std::size_t end_field;
};

/// The merged cells that start in a row and span several columns, but not all as a title does.
std::vector<Heading> headings_in(std::size_t row, const Sheet& sheet, const SheetRecords& records) {
    const auto row_of = [](const MergedRange& range) { return range.first.row; };
    std::vector<Heading> headings;
    for (const auto& [first, last] : std::ranges::equal_range(sheet.merged, row, {}, row_of)) {
        const Heading heading{records.field_of(first.column), records.field_of(last.column + 1)};
        const std::size_t span = heading.end_field - heading.first_field;
        const bool overlaps = !headings.empty() && headings.back().end_field > heading.first_field;
        if (span > 1 && span < records.width() && !overlaps) {
            headings.push_back(heading);
        }
    }
    return headings;
}

/// Moves the header from a row of headings down to the names under them.
void descend_to_names(CsvLayout& layout, const Sample& sample, const Sheet& sheet,
                      const SheetRecords& records) {
    auto header = std::ranges::find(sample, layout.first_line, &RecordShape::line);
    for (; layout.has_header && sample.end() - header > 2; ++header) {
        const RecordShape& below = *std::next(header);
        const bool has_values_below = !below.is_all_words && !below.values_are_names &&
                                      std::ranges::count(below.kinds, CellKind::value) > 0;
        if (headings_in(header->line, sheet, records).empty() || has_values_below ||
            below.line != header->line + 1 || header[2].values == 0) {
            return;
        }
        layout.first_line = below.line;
    }
}

/// For each field, the headings over it in the rows just above the header, joined by spaces.
std::vector<std::string> headings_over(std::size_t header_line, const Sheet& sheet,
                                       UnpackedBytes& unpacked) {
    SheetRecords records(sheet, unpacked);
    std::vector<std::string> joined(records.width());
    std::size_t top = header_line;
    while (header_line - top < most_heading_rows && top > 1 &&
           !headings_in(top - 1, sheet, records).empty()) {
        --top;
    }
    for (const Record* row = records.next(); row && row->line < header_line; row = records.next()) {
        if (row->line < top || row->fields.empty()) {
            continue;
        }
        for (const auto& [first, end] : headings_in(row->line, sheet, records)) {
            const std::string_view text = row->fields[first];
            unpacked.add(text.size() * (end - first));
            for (std::size_t field = first; field < end && !text.empty(); ++field) {
                joined[field].append(joined[field].empty() ? "" : " ").append(text);
            }
        }
    }
    return joined;
}

/// Where names repeat or are missing, their headings go before them: "Sales 2024", "Costs 2024".
/// Says whether they did.
bool qualify_names(std::vector<RawColumn>& columns, const std::vector<std::string>& headings) {
    std::set<std::string_view> names;
    bool are_distinct = true;
    for (std::size_t field = 0; field < columns.size(); ++field) {
        const std::string& name = columns[field].name;
        are_distinct &= name.empty() ? headings[field].empty() : names.insert(name).second;
    }
    for (std::size_t field = 0; field < columns.size() && !are_distinct; ++field) {
        std::string& name = columns[field].name;
        if (!headings[field].empty() && headings[field] != name) {
            name = name.empty() ? headings[field] : fmt::format("{} {}", headings[field], name);
        }
    }
    return !are_distinct && !std::ranges::all_of(headings, &std::string::empty);
}

/// A merged year belongs in each of its rows, but an amount may be meant for all of them together.
void warn_of_repeated_numbers(RawTable& table, const SheetRecords& records, std::size_t first_row) {
    for (std::size_t field = 0; field < table.columns.size(); ++field) {
        const std::size_t line = records.last_repeated_number(field);
        const std::string& name = table.columns[field].name;
        if (line >= first_row && !names_time(name)) {
            table.warnings.push_back(fmt::format(
                "column {}: the number in a merged cell was repeated in each of its rows, "
                "as on line {}, so a sum counts it more than once",
                name.empty() ? std::to_string(field + 1) : in_quotes(name), line));
        }
    }
}

CsvLayout layout_of_sheet(const Sheet& sheet, const SheetSource& source,
                          const ReadOptions& options) {
    SheetRecords records(sheet, source.unpacked);
    check_limit(records.width(), options.limits.columns, "columns", source.place);
    check_density(sheet.rows.size(), records.width(), sheet.texts.size(), source.place);
    const std::size_t line = options.header_line.value_or(0);
    const Sample sample = sample_records(records, no_delimiter, line);
    CsvLayout layout{.delimiter = no_delimiter};
    if (!options.header_line) {
        find_header(layout, sample);
        descend_to_names(layout, sample, sheet, records);
    } else if (line > 0 && (sample.empty() || sample.front().line != line)) {
        throw Error(fmt::format("header_line (--header-line) is {}, but that row is empty", line),
                    source.place);
    } else {
        layout.first_line = sample.front().line;
        layout.has_header = line > 0;
    }
    find_body(layout, sample, options, source.place);
    return layout;
}

} // namespace

RawTable table_of_sheet(const Sheet& sheet, const SheetSource& source, const ReadOptions& options) {
    const CsvLayout layout = layout_of_sheet(sheet, source, options);
    SheetRecords records(sheet, source.unpacked);
    RawTable table = gather_records(records, layout, options, source.place);
    const std::size_t first_row =
        std::max(layout.data_line, layout.first_line + (layout.has_header ? 1 : 0));
    for (std::size_t field = 0; field < table.columns.size(); ++field) {
        table.columns[field].origin = records.origin(field, first_row);
    }
    if (layout.has_header && !sheet.merged.empty() &&
        qualify_names(table.columns, headings_over(layout.first_line, sheet, source.unpacked))) {
        std::erase(table.warnings,
                   layout.doubt_about_header); // The line above it was used after all.
    }
    warn_of_repeated_numbers(table, records, first_row);
    if (sheet.uncomputed.any()) {
        table.warnings.push_back(fmt::format(
            "{} no saved result, first on line {}, and read as missing; open the workbook in a "
            "spreadsheet program and save it",
            counted(sheet.uncomputed.count, "formula has", "formulas have"),
            sheet.uncomputed.first_row));
    }
    return finished(std::move(table));
}

} // namespace legible::data
