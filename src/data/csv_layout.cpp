#include "data/csv_layout.hpp"

#include "data/csv_body.hpp"
#include "data/csv_header.hpp"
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

bool ends_in_rows(const Sample& sample) {
    const RecordShape& last = sample.back();
    const RecordShape& before = sample[sample.size() - 2];
    return last.values > 2 && before.values > 2 && last.fields == before.fields;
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
                     (split * 2 <= sample.end() - first_split && !first_split->follows_gap &&
                      !ends_in_rows(sample)));
}

/// How many records the delimiter splits into the same number of fields, less those where it cuts
/// through quotes. Zero when it does not split the file.
std::ptrdiff_t agreement(const Sample& sample, char delimiter) {
    if (is_one_column(sample, delimiter)) {
        return 0;
    }
    const std::size_t width = commonest(sample, &RecordShape::fields);
    std::ptrdiff_t agreed = 0;
    for (const RecordShape& shape : sample) {
        if (!shape.is_comment()) {
            agreed += (shape.fields == width ? 1 : 0) - (shape.has_open_quote ? 2 : 0);
        }
    }
    return std::max<std::ptrdiff_t>(agreed, 1);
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
        RecordReader reader(layout.table, delimiter, most_fields, layout.first_line);
        return sample_shapes(reader, delimiter);
    };
    char best = no_delimiter;
    std::ptrdiff_t best_agreement = 0;
    // On a tie the earlier wins, as it is the less likely to be part of a value.
    for (const char delimiter : {'\t', ';', '|', ','}) {
        const std::ptrdiff_t agreed = agreement(sample(delimiter), delimiter);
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

/// Whether most records are rows with values, or nearly all have one number of fields.
bool is_well_split(const Sample& sample, std::size_t rows) {
    constexpr std::size_t lines_per_odd_one = 10;
    const std::size_t width = commonest(sample, &RecordShape::fields);
    std::size_t lines = 0;
    std::size_t odd = 0;
    for (const RecordShape& shape : sample) {
        lines += shape.is_comment() ? 0U : 1U;
        odd += !shape.is_comment() && (shape.fields != width || width == 1) ? 1U : 0U;
    }
    return rows * 2 > lines || odd * lines_per_odd_one < lines;
}

std::size_t count_rows(const Sample& sample) {
    const std::size_t width = commonest(sample, &RecordShape::fields);
    return static_cast<std::size_t>(std::ranges::count_if(sample, [&](const RecordShape& shape) {
        return width > 1 && shape.fields == width && shape.values > 0 && !shape.is_comment();
    }));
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

    RecordReader reader(layout.table, layout.delimiter, most_fields, layout.first_line);
    const Sample sample = sample_records(reader, layout.delimiter);
    if (sample.empty()) {
        throw Error("the file is empty; a table needs at least a line of column names", source);
    }
    if (options.header_line) {
        layout.has_row_names = layout.has_header && has_row_names(sample);
    } else {
        find_header(layout, sample);
    }
    find_body(layout, sample, options, source);
    layout.rows_seen = count_rows(sample);
    layout.may_be_aligned =
        !known && layout.delimiter != ' ' && !is_well_split(sample, layout.rows_seen);
    return layout;
}

} // namespace legible::data
