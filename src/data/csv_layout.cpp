#include "data/csv_layout.hpp"

#include "data/csv_records.hpp"
#include "data/csv_sample.hpp"
#include "data/date_cell.hpp"
#include "data/number_cell.hpp"
#include "support/messages.hpp"
#include "support/utf8.hpp"

#include <legible/error.hpp>

#include <fmt/core.h>

namespace legible::data {
namespace {

std::string_view first_line_of(std::string_view text) {
    return take_while(text, [](char letter) { return !is_line_break(letter); });
}

void skip_line(CsvLayout& layout) {
    layout.table.remove_prefix(first_line_of(layout.table).size());
    take_prefix(layout.table, "\r");
    take_prefix(layout.table, "\n");
    ++layout.first_line;
}

std::optional<char> chosen_delimiter(const std::string& option) {
    if (option.empty()) {
        return std::nullopt;
    }
    if (option == "tab" || option == "\\t") {
        return '\t';
    }
    if (option.size() != 1 || !is_ascii(option[0]) || option[0] == '"' ||
        is_line_break(option[0])) {
        throw Error(R"(it must be one ASCII character or "tab", not )" + in_quotes(option),
                    "delimiter (--delimiter)");
    }
    return option[0];
}

/// Takes the "sep=;" line that tells Excel the delimiter.
std::optional<char> take_declared_delimiter(CsvLayout& layout) {
    std::string_view line = first_line_of(layout.table);
    take_prefix(line, "\"");
    if (line.size() < 5 || ascii_lowercase(line.substr(0, 4)) != "sep=" || !is_ascii(line[4]) ||
        line.find_first_not_of(std::string("\" ,;\t") + line[4], 5) != std::string_view::npos) {
        return std::nullopt;
    }
    skip_line(layout);
    return line[4];
}

/// Whether the lines that the delimiter splits are only values with a comma under a single name.
bool is_one_column(const Sample& sample, char delimiter) {
    const auto is_split = [](const RecordShape& shape) {
        return shape.fields > 1 && !shape.is_comment();
    };
    const auto first_split = std::ranges::find_if(sample, is_split);
    if (first_split == sample.begin() || first_split == sample.end()) {
        return first_split == sample.end();
    }
    const auto is_number = [](const RecordShape& shape) {
        return scan_number(trimmed(first_line_of(shape.onwards))).readable();
    };
    const auto split = std::count_if(first_split, sample.end(), is_split);
    const bool named = !std::prev(first_split)->is_comment();
    return named && ((delimiter == ',' && std::all_of(first_split, sample.end(), is_number)) ||
                     (split * 2 <= sample.end() - first_split && !first_split->follows_gap));
}

/// How many records the delimiter splits into the same number of fields.
std::size_t agreement(const Sample& sample, char delimiter) {
    if (is_one_column(sample, delimiter)) {
        return 0;
    }
    const std::size_t width = commonest(sample, &RecordShape::fields);
    return static_cast<std::size_t>(std::ranges::count_if(sample, [&](const RecordShape& shape) {
        return shape.fields == width && !shape.has_open_quote && !shape.is_comment();
    }));
}

/// Spaces are common inside text, so they count only between columns of numbers or quoted names.
bool is_split_by_spaces(const Sample& sample) {
    const std::size_t width = commonest(sample, &RecordShape::extent);
    if (sample.size() < 2 || width < 2) {
        return false;
    }
    const bool quoted = sample.front().onwards.starts_with('"');
    const auto fits = [&](const RecordShape& shape) {
        return shape.extent == width && shape.values > 0 &&
               !scan_date(first_line_of(shape.onwards)).readable() &&
               !scan_number(first_line_of(shape.onwards)).readable();
    };
    return sample.front().extent + (quoted ? 1 : 0) >= width &&
           std::all_of(sample.begin() + 1, sample.end(), fits);
}

char detect_delimiter(CsvLayout& layout, std::size_t most_fields) {
    const auto sample = [&](char delimiter) {
        return sample_records(layout.table, delimiter, most_fields, layout.first_line);
    };
    char best = no_delimiter;
    std::size_t best_agreement = 0;
    // On a tie the earlier wins, as it is the less likely to be part of a value.
    for (const char delimiter : {'\t', ';', '|', ','}) {
        const std::size_t agreed = agreement(sample(delimiter), delimiter);
        if (agreed > best_agreement) {
            best = delimiter;
            best_agreement = agreed;
        }
    }
    if (best == no_delimiter && is_split_by_spaces(sample(' '))) {
        layout.warnings.emplace_back("the file was split into columns at spaces; if that is wrong, "
                                     "set delimiter (--delimiter)");
        return ' ';
    }
    return best;
}

using ShapeAt = Sample::const_iterator;

/// The first record that is as wide as the rows, and no title or note about the file.
ShapeAt first_of_table(const Sample& sample) {
    const std::size_t width = commonest(sample, &RecordShape::extent);
    const auto is_wide = [&](const RecordShape& shape) {
        return shape.extent >= width && !shape.is_comment();
    };
    const auto first = std::ranges::find_if(sample, is_wide);
    // The last record before the values start, when those before it are set off as prose.
    for (auto at = first; at != sample.end() && !at->looks_like_data(); ++at) {
        const auto next = std::next(at);
        if (at != first && next != sample.end() && next->values > 0 && is_wide(*at) &&
            at->values == 0 &&
            ((at->follows_gap && !next->follows_gap) || (first->is_spaced && !at->is_spaced) ||
             at->filled > 2 * first->filled)) {
            return at;
        }
    }
    if (first == sample.end() || std::next(first) == sample.end()) {
        return first;
    }
    const auto next = std::next(first);
    const bool is_sentence =
        first->is_spaced && !next->is_spaced && is_wide(*next) && next->values == 0;
    return is_sentence && first->values > 0 ? next : first;
}

/// A narrower or commented line of names above rows that would otherwise have no header.
ShapeAt names_above(const Sample& sample, ShapeAt rows) {
    for (auto at = rows; at != sample.begin();) {
        --at;
        const bool could_name = at->is_comment()
                                    ? at->extent == rows->extent
                                    : at->filled > 1 && at->is_spaced == rows->is_spaced;
        if (could_name && !at->looks_like_data()) {
            return at;
        }
        if (at->is_comment()) {
            break;
        }
    }
    return rows;
}

bool has_row_names(const Sample& sample, ShapeAt header) {
    const auto has_one_more = [&](const RecordShape& shape) {
        return shape.fields == header->fields + 1 && shape.onwards.starts_with('"');
    };
    return header->onwards.starts_with('"') && std::next(header) != sample.end() &&
           std::all_of(std::next(header), sample.end(), has_one_more) &&
           std::next(header)->extent > header->fields;
}

/// Whether a first record has as many values as the rows below, and so is one of them.
bool is_first_row(const Sample& sample, ShapeAt first) {
    const auto has_more_values = [&](const RecordShape& shape) {
        return shape.values > first->values;
    };
    return first->looks_like_data() && std::none_of(first, sample.end(), has_more_values);
}

void find_header(CsvLayout& layout, const Sample& sample) {
    auto header = first_of_table(sample);
    if (header == sample.end()) {
        header = sample.begin();
    } else if (has_row_names(sample, sample.begin())) {
        header = sample.begin();
    } else if (header->values > 0 && (header->looks_like_data() || !header->follows_gap)) {
        header = names_above(sample, header);
    }
    layout.table = header->onwards;
    layout.first_line = header->line;
    layout.has_row_names = has_row_names(sample, header);
    layout.has_header = !is_first_row(sample, header);
    if (!layout.has_header) {
        layout.warnings.push_back(fmt::format(
            R"(line {0} holds values, so the columns were named "column 1" and so on; if it holds )"
            "their names, set header_line (--header-line) to {0}",
            header->line));
    }
    const auto could_be_row = [](const RecordShape& shape) {
        return shape.filled > 1 && !shape.is_comment() && !shape.is_spaced;
    };
    if (const auto skipped = std::find_if(sample.begin(), header, could_be_row);
        skipped != header) {
        layout.warnings.push_back(fmt::format(
            "the table was taken to start on line {}, and line {} was skipped; if that is wrong, "
            "set header_line (--header-line)",
            header->line, skipped->line));
    }
}

void go_to_header(CsvLayout& layout, std::size_t line, const std::string& source) {
    while (layout.first_line < line && !layout.table.empty()) {
        skip_line(layout);
    }
    layout.has_header = line > 0;
    if (layout.has_header && trimmed(first_line_of(layout.table)).empty()) {
        throw Error(fmt::format("header_line (--header-line) is {}, but that line is {}", line,
                                layout.table.empty() ? "past the end" : "empty"),
                    source);
    }
}

} // namespace

CsvLayout detect_layout(std::string_view text, const ReadOptions& options,
                        const std::string& source) {
    CsvLayout layout{.table = text};
    const std::optional<char> chosen = chosen_delimiter(options.delimiter);
    const std::optional<char> declared = take_declared_delimiter(layout);
    if (options.header_line) {
        go_to_header(layout, *options.header_line, source);
    }
    const std::size_t most_fields = options.limits.columns;
    const std::optional<char> known = chosen ? chosen : declared;
    layout.delimiter = known ? *known : detect_delimiter(layout, most_fields);

    const Sample sample =
        sample_records(layout.table, layout.delimiter, most_fields, layout.first_line);
    if (sample.empty()) {
        throw Error("the file is empty; a table needs at least a line of column names", source);
    }
    if (options.header_line) {
        layout.has_row_names = layout.has_header && has_row_names(sample, sample.begin());
    } else {
        find_header(layout, sample);
    }
    return layout;
}

} // namespace legible::data
