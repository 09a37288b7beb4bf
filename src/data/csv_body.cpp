#include "data/csv_body.hpp"

#include "support/messages.hpp"

#include <legible/error.hpp>

#include <fmt/core.h>

#include <span>

namespace legible::data {
namespace {

using ShapeSpan = std::span<const RecordShape>;

/// Central banks put a dozen lines of metadata over a series.
constexpr std::size_t most_metadata_lines = 40;

/// A column holds values if most of the rows' cells do, of those that are not missing.
ValueColumns value_columns_of(ShapeSpan rows) {
    std::vector<int> leads;
    for (const RecordShape& row : rows) {
        if (row.is_comment() || std::ranges::count(row.kinds, CellKind::value) == 0) {
            continue;
        }
        leads.resize(std::max(leads.size(), row.kinds.size()));
        for (std::size_t column = 0; column < row.kinds.size(); ++column) {
            leads[column] += row.kinds[column] == CellKind::value ? 1 : 0;
            leads[column] -= is_wording(row.kinds[column]) ? 1 : 0;
        }
    }
    ValueColumns columns;
    for (const int lead : leads) {
        columns.holds_values.push_back(lead > 0);
    }
    return columns;
}

/// "Source" and "Ticker" are names in a first line, unless a colon follows.
bool has_key(ShapeSpan lines, std::size_t at) {
    return is_metadata_key(lines[at].label) && (at > 0 || lines[at].label.ends_with(':'));
}

/// Whether a line tells about the columns, and cannot be a row with a stray word or two.
bool describes_columns(const RecordShape& line, bool follows_metadata,
                       const ValueColumns& columns) {
    const RowFit fit = columns.fit_of(line.kinds);
    if (is_metadata_key(line.label) && (fit.misfits > 0 || fit.values == 0)) {
        return true;
    }
    if (fit.values > 0 || fit.misfits == 0) {
        return false;
    }
    return fit.texts == 0 || fit.units * 2 > fit.misfits || follows_metadata ||
           (columns.has(0) && is_wording(line.kinds.front()) && fit.misfits > 1);
}

/// How many of the lines after the first are units or metadata.
std::size_t count_descriptions(ShapeSpan lines, const ValueColumns& columns) {
    std::size_t count = 0;
    for (std::size_t at = 1; at < std::min(lines.size(), most_metadata_lines); ++at) {
        if (lines[at].is_comment()) {
            continue;
        }
        if (describes_columns(lines[at], has_key(lines, at - 1), columns)) {
            count = at;
        } else if (const bool could_be_metadata =
                       lines[at].label.ends_with(':') ||
                       (columns.has(0) && is_wording(lines[at].kinds.front()));
                   !could_be_metadata) {
            break;
        }
    }
    return count + 1 < lines.size() && !lines[count + 1].label.ends_with(':') ? count : 0;
}

/// Whether the last of the lines above the rows names the columns better than the first.
bool ends_in_names(ShapeSpan lines, bool first_has_names) {
    const RecordShape& last = lines.back();
    const auto words = static_cast<std::size_t>(std::ranges::count(last.kinds, CellKind::word));
    if (!last.is_all_words || last.filled < lines.front().filled || words * 2 < last.filled ||
        is_metadata_key(last.label)) {
        return false;
    }
    return !first_has_names || has_key(lines, 0) ||
           std::ranges::any_of(lines.subspan(1), is_metadata_key, &RecordShape::label) ||
           (names_time(last.label) && !names_time(lines.front().label));
}

/// Which line has the names: the first, or one of the `count` descriptions after it.
std::size_t names_among(ShapeSpan lines, std::size_t count, bool first_has_names) {
    if (ends_in_names(lines.first(count + 1), first_has_names)) {
        return count;
    }
    // A logger's first line tells of the device, in any number of fields.
    const std::size_t width = lines[count + 1].fields;
    return lines[0].fields != width && lines[1].filled == width && lines[1].is_all_words &&
                   lines[0].values > 0
               ? 1
               : 0;
}

void move_header(CsvLayout& layout, const RecordShape& header) {
    layout.warnings = {fmt::format("the table was taken to start on line {}, and line {} was "
                                   "skipped; if that is wrong, set header_line (--header-line)",
                                   header.line, layout.first_line)};
    layout.table = header.onwards;
    layout.first_line = header.line;
    layout.has_header = true;
}

void skip_descriptions(CsvLayout& layout, ShapeSpan skipped) {
    layout.data_line = skipped.back().line + 1;
    layout.warnings.push_back(fmt::format(
        "{} under the header skipped as units or metadata, from line {}; if that is wrong, set "
        "header_line (--header-line) or data_line (--data-line)",
        counted(skipped.size(), "line"), skipped.front().line));
}

} // namespace

void find_body(CsvLayout& layout, const Sample& sample, const ReadOptions& options,
               const std::string& source) {
    const ShapeSpan lines(
        std::ranges::lower_bound(sample, layout.first_line, {}, &RecordShape::line), sample.end());
    if (!lines.empty() && !layout.has_row_names) {
        layout.value_columns = value_columns_of(lines.subspan(layout.has_header ? 1 : 0));
    }
    if (options.data_line) {
        layout.data_line = *options.data_line;
        if (layout.has_header && layout.data_line <= layout.first_line) {
            throw Error(fmt::format("data_line (--data-line) is {}, but the header is on line {}; "
                                    "set header_line (--header-line), to 0 for none",
                                    layout.data_line, layout.first_line),
                        source);
        }
        return;
    }
    const bool may_have_descriptions = layout.value_columns.any() && lines.front().extent > 1;
    const std::size_t count =
        may_have_descriptions ? count_descriptions(lines, layout.value_columns) : 0;
    if (count == 0) {
        return;
    }
    const std::size_t names =
        options.header_line ? 0 : names_among(lines, count, layout.has_header);
    if (names > 0) {
        move_header(layout, lines[names]);
    }
    if (layout.has_header && names < count) {
        skip_descriptions(layout, lines.subspan(names + 1, count - names));
    }
}

} // namespace legible::data
