#include "data/csv_header.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>

namespace legible::data {
namespace {

using ShapeAt = Sample::const_iterator;

/// Whether a record is the header though `first`, above it, is as wide: that is then a sentence, a
/// note set off by an empty line, or a row of headings that each span some columns.
bool displaces(const RecordShape& first, std::span<const RecordShape> from) {
    const RecordShape& names = from.front();
    const std::span<const RecordShape> rows = from.subspan(1);
    if (!names.is_all_words || rows.empty() || rows.front().values == 0) {
        return false;
    }
    const bool set_off = (names.follows_gap && !rows.front().follows_gap) ||
                         (first.is_spaced && !names.is_spaced) || first.has_inner_gap;
    const auto with_values =
        std::ranges::count_if(rows, [](const RecordShape& row) { return row.values > 0; });
    return set_off && with_values * 2 > std::ssize(rows);
}

/// One record with a value may be a note, such as "Exported,2025-03-04"; two in a row are rows.
bool starts_rows(std::span<const RecordShape> from) {
    return from.size() > 1 && from[0].looks_like_data() && from[1].looks_like_data();
}

/// The first record that is as wide as the rows, and no title or note about the file.
ShapeAt first_of_table(const Sample& sample) {
    const std::size_t width = commonest(sample, &RecordShape::extent);
    const auto is_wide = [&](const RecordShape& shape) {
        return shape.extent >= width && !shape.is_comment();
    };
    const auto first = std::ranges::find_if(sample, is_wide);
    if (first == sample.end() || std::next(first) == sample.end()) {
        return first;
    }
    for (auto at = std::next(first); at != sample.end() && !starts_rows({at, sample.end()}); ++at) {
        if (is_wide(*at) && displaces(*first, {at, sample.end()})) {
            return at;
        }
    }
    const auto next = std::next(first);
    const bool is_sentence =
        first->is_spaced && !next->is_spaced && is_wide(*next) && next->values == 0;
    return is_sentence && first->values > 0 ? next : first;
}

bool is_blank_comment(std::string_view comment) {
    return comment.find_first_not_of("#-= ") == std::string_view::npos;
}

/// Whether a comment gives the units of the columns that the comment above it names.
bool is_units_under(const RecordShape& line, const RecordShape& above) {
    return line.is_comment() && above.is_comment() && above.extent == line.extent &&
           std::ranges::count(line.kinds, CellKind::unit) * 2 >= std::ssize(line.kinds) &&
           std::ranges::count(above.kinds, CellKind::word) * 2 > std::ssize(above.kinds);
}

/// A narrower or commented line of names above rows that would otherwise have no header.
ShapeAt names_above(const Sample& sample, ShapeAt rows) {
    for (auto at = rows; at != sample.begin();) {
        --at;
        if (at->is_comment() && at->filled == 1 && is_blank_comment(at->label)) {
            continue;
        }
        const bool could_name = at->is_comment()
                                    ? at->extent == rows->extent
                                    : at->filled > 1 && at->is_spaced == rows->is_spaced;
        if (could_name && !at->looks_like_data()) {
            return at != sample.begin() && is_units_under(*at, *std::prev(at)) ? std::prev(at) : at;
        }
        if (at->is_comment()) {
            break;
        }
    }
    return rows;
}

/// Whether a first record has values just as the rows below have, and so is one of them.
bool is_first_row(std::span<const RecordShape> records) {
    const RecordShape& first = records.front();
    const auto has_more_values = [&](const RecordShape& shape) {
        return shape.values > first.values;
    };
    const bool all_alike =
        records.size() > 2 && std::ranges::all_of(records, &RecordShape::values_are_names);
    return (first.looks_like_data() || all_alike) && std::ranges::none_of(records, has_more_values);
}

ShapeAt header_of(const Sample& sample) {
    const auto first = first_of_table(sample);
    if (first == sample.end() || has_row_names(sample)) {
        return sample.begin();
    }
    // A sentence with commas may be as wide as the rows, whose names are in a comment below it.
    const auto rows = std::find_if(first, sample.end(), std::mem_fn(&RecordShape::looks_like_data));
    if (first->is_spaced && rows != sample.end() && !rows->is_spaced) {
        if (const auto names = names_above(sample, rows);
            names > first && names->is_comment() && !names->is_spaced) {
            return names;
        }
    }
    const bool may_be_row = first->looks_like_data() || (first->values > 0 && !first->follows_gap);
    return may_be_row ? names_above(sample, first) : first;
}

/// A line above the header that could be a row, or a header that could be a title.
std::optional<std::string> doubt_about(const Sample& sample, ShapeAt header) {
    const auto could_be_row = [&](const RecordShape& shape) {
        const bool is_prose = shape.is_comment() || (shape.is_spaced && !header->is_spaced);
        return !is_prose && (shape.filled > 1 || shape.looks_like_data());
    };
    if (const auto skipped = std::find_if(sample.begin(), header, could_be_row);
        skipped != header) {
        return fmt::format("the table was taken to start on line {}, and line {} was skipped",
                           header->line, skipped->line);
    }
    const auto next = std::next(header);
    if (header->is_spaced && next != sample.end() && !next->is_spaced && next->is_all_words) {
        return fmt::format("line {} was read as the header, and not as a title", header->line);
    }
    return std::nullopt;
}

} // namespace

bool has_row_names(std::span<const RecordShape> records) {
    const RecordShape& header = records.front();
    const auto has_one_more = [&](const RecordShape& shape) {
        return shape.fields == header.fields + 1 && shape.onwards.starts_with('"');
    };
    return header.onwards.starts_with('"') && records.size() > 1 &&
           records[1].extent > header.fields &&
           std::ranges::all_of(records.subspan(1), has_one_more);
}

void find_header(CsvLayout& layout, const Sample& sample) {
    const auto header = header_of(sample);
    layout.table = header->onwards;
    layout.first_line = header->line;
    layout.has_row_names = has_row_names({header, sample.end()});
    layout.has_header = !is_first_row({header, sample.end()});
    if (!layout.has_header) {
        layout.warnings.push_back(fmt::format(
            R"(line {0} holds values, so the columns were named "column 1" and so on; if it holds )"
            "their names, set header_line (--header-line) to {0}",
            header->line));
    }
    if (std::optional<std::string> doubt = doubt_about(sample, header)) {
        layout.doubt_about_header = *doubt + "; if that is wrong, set header_line (--header-line)";
        layout.warnings.push_back(layout.doubt_about_header);
    }
}

} // namespace legible::data
