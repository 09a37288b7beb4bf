#include "data/record_table.hpp"

#include "data/csv_footer.hpp"
#include "data/survey.hpp"
#include "support/reading_stop.hpp"
#include "support/utf8.hpp"

#include <legible/error.hpp>

#include <fmt/core.h>

#include <span>
#include <utility>

namespace legible::data {
namespace {

/// Gathers records into columns.
class CsvColumns {
public:
    CsvColumns(const CsvLayout& layout, const Limits& limits, const std::string& source)
        : layout_(layout), limits_(limits), source_(source) {
        table_.delimiter = layout.delimiter;
        table_.warnings = layout.warnings;
    }

    void take(const Record& record) {
        if (record.extent() == 0) {
            if (footer_) {
                footer_->take_gap();
            }
        } else if (table_.columns.empty() && layout_.has_header) {
            take_header(record);
        } else if (record.line >= layout_.data_line && !skips_comment(record) &&
                   !skips_dashes(record)) {
            take_row(record);
        }
    }

    RawTable finish() {
        if (const auto notes = footer_ ? footer_->warning() : std::nullopt) {
            table_.warnings.push_back(*notes);
        }
        if (short_lines_.any()) {
            table_.warnings.push_back(fmt::format(
                "{} fewer fields than the header, first on line {}; the last columns were left "
                "empty",
                counted(short_lines_.count, "row has", "rows have"), short_lines_.first_row));
        }
        if (wide_comments_.any()) {
            table_.warnings.push_back(fmt::format(
                "{} as wide as a row but skipped as a comment, first on line {}; quote a first "
                "field that starts with \"# \"",
                counted(wide_comments_.count, "line was", "lines were"), wide_comments_.first_row));
        }
        return std::move(table_);
    }

private:
    void check_quotes(const Record& record) const {
        if (record.has_open_quote) {
            throw Error(R"(a quote is opened and not closed; inside quotes, write a quote as "")",
                        line_place(source_, record.line));
        }
    }

    void set_width(std::size_t width, std::size_t line) {
        check_limit(width, limits_.columns, "columns", line_place(source_, line));
        table_.columns.resize(width);
    }

    void take_header(const Record& record) {
        check_quotes(record);
        const std::size_t offset = layout_.has_row_names ? 1 : 0;
        set_width(offset + record.fields.size(), record.line);
        named_width_ = offset + record.extent();
        for (std::size_t index = 0; index < record.fields.size(); ++index) {
            std::string_view name = record.fields[index];
            // NumPy writes its header as a comment.
            if (index == 0 && record.onwards.starts_with("# ") && !name.starts_with("# of ")) {
                take_prefix(name, "# ");
            }
            table_.columns[offset + index].name = name;
        }
        follows_header_ = true;
    }

    bool could_be_units(const Record& record) const {
        return rows_ == 0 && layout_.value_columns.any() &&
               std::ranges::count(record.fields, CellKind::value, kind_of_cell) == 0;
    }

    /// A line such as "#ff0000,12" is a row if it is as wide as one.
    bool skips_comment(const Record& record) {
        if (!record.onwards.starts_with('#')) {
            return false;
        }
        const std::size_t width = table_.columns.size();
        const bool as_wide = record.fields.size() >= named_width_ && record.extent() <= width;
        if (!record.onwards.starts_with("# ") && record.fields.front() != "#") {
            return !as_wide && record.fields.size() == 1;
        }
        if (as_wide && record.extent() > 1 && !could_be_units(record)) {
            wide_comments_.note(record.line);
        }
        return true;
    }

    /// Dashes under the header rule it off, or say that the columns have no units.
    bool skips_dashes(const Record& record) {
        const auto is_dashes = [](std::string_view field) {
            return field.find_first_not_of('-') == std::string_view::npos;
        };
        if (!std::exchange(follows_header_, false) || named_width_ < 2 ||
            !std::ranges::all_of(record.fields, is_dashes)) {
            return false;
        }
        table_.warnings.push_back(
            fmt::format("the row of dashes under the header (line {}) was skipped", record.line));
        return true;
    }

    void take_row(const Record& record) {
        check_quotes(record);
        if (table_.columns.empty()) {
            set_width(record.fields.size(), record.line);
            named_width_ = record.extent();
        }
        if (!footer_) {
            footer_.emplace(layout_.value_columns, named_width_);
        } else if (footer_->holds(record)) {
            return;
        }
        for (const Footer::Line& line : footer_->release()) {
            add_row({.fields = {line.fields.begin(), line.fields.end()},
                     .onwards = {},
                     .line = line.number});
        }
        add_row(record);
        if (rows_ == rows_to_forecast_from && !layout_.table.empty()) {
            forecast(record);
        }
    }

    [[noreturn]] void refuse_long_row(const Record& record) const {
        throw Error(fmt::format("this row has {}, but line {} has {}; put quotes round a value "
                                "that holds {}, or set delimiter (--delimiter) or header_line "
                                "(--header-line)",
                                counted(record.extent(), "field"), layout_.first_line,
                                table_.columns.size(), in_quotes({&layout_.delimiter, 1})),
                    line_place(source_, record.line));
    }

    void check_rows(std::size_t rows, std::size_t line) const {
        if (rows > limits_.rows) {
            check_limit(rows, limits_.rows, "rows", line_place(source_, line));
        }
    }

    void add_row(const Record& record) {
        const std::span<const std::string_view> fields = record.fields;
        const std::size_t typed = fields.size();
        if (typed > table_.columns.size() && record.extent() > table_.columns.size()) {
            refuse_long_row(record);
        }
        check_rows(rows_ + 1, record.line);
        table_.lines.note(rows_++, record.line);
        cells_given_ += typed;
        if (typed < named_width_) {
            short_lines_.note(record.line);
        }
        if (typed < table_.columns.size()) {
            check_density(rows_, table_.columns.size(), cells_given_, source_);
        }
        for (std::size_t index = 0; index < table_.columns.size(); ++index) {
            table_.columns[index].cells.push_back(index < fields.size() ? fields[index] : "");
        }
    }

    void forecast(const Record& record) {
        const auto whole = static_cast<double>(layout_.table.size());
        const double share_read = 1 - static_cast<double>(record.onwards.size()) / whole;
        for (RawColumn& column : table_.columns) {
            column.cells.expect_growth(forecast_margin / share_read);
        }
    }

    const CsvLayout& layout_;
    const Limits& limits_;
    const std::string& source_;
    RawTable table_;
    std::size_t named_width_ = 0;
    std::size_t rows_ = 0;
    std::size_t cells_given_ = 0;
    bool follows_header_ = false;
    /// From the first row on.
    std::optional<Footer> footer_;
    // These two count lines in place of rows.
    Tally short_lines_;
    Tally wide_comments_;
};

/// A sum under the rows would dwarf them in a chart.
void warn_of_total(RawTable& table) {
    const Cells& cells = table.columns.front().cells;
    if (cells.size() < 3) {
        return;
    }
    const std::string_view label = cells[cells.size() - 1];
    const std::string word = ascii_lowercase(label);
    if (word == "total" || word == "totals" || word == "grand total" || word == "sum") {
        table.warnings.push_back(
            fmt::format("the last row, {} ({}), was read as data like the rest", in_quotes(label),
                        table.lines.place_of(cells.size() - 1)));
    }
}

} // namespace

RawTable gather_records(RecordSource& records, const CsvLayout& layout, const ReadOptions& options,
                        const std::string& source) {
    CsvColumns columns(layout, options.limits, source);
    while (const Record* record = records.next()) {
        check_reading_stop(options.stop);
        if (record->line >= layout.first_line) {
            columns.take(*record);
        }
    }
    return columns.finish();
}

RawTable finished(RawTable table) {
    name_columns(table);
    if (!table.columns.empty()) {
        warn_of_total(table);
    }
    return table;
}

} // namespace legible::data
