// Aligned text is read in three steps. The rows are the first run of lines that are mostly values.
// The columns lie between the gutters that no row writes in; where the rows do not line up, each
// word is a cell. The names are in the lines just above the rows.
#include "data/plain_text/aligned_table.hpp"

#include "data/csv_sample.hpp"
#include "data/plain_text/aligned_header.hpp"
#include "data/record_table.hpp"
#include "data/survey.hpp"
#include "support/reading_stop.hpp"

#include <legible/error.hpp>

#include <fmt/core.h>

#include <map>

namespace legible::data {
namespace {

/// Enough for a long preamble, and rows to outvote it. Comments count for less, as they are never
/// rows.
constexpr std::size_t sampled_lines = 300;
constexpr std::size_t most_sampled_lines = 5000;
/// Bounds the memory where lines are very long.
constexpr std::size_t most_sampled_words = 500'000;

/// In characters. The grid takes memory for each.
constexpr std::size_t widest_aligned_line = 1'000'000;

using WordLines = std::vector<WordLine>;

WordLines sample_lines(LineReader lines, std::size_t most_words) {
    WordLines sample;
    std::size_t counted_lines = 0;
    std::size_t words = 0;
    while (counted_lines < sampled_lines && sample.size() < most_sampled_lines &&
           words < most_sampled_words) {
        const std::optional<TextLine> line = lines.next();
        if (!line) {
            break;
        }
        sample.push_back(split_words(*line, most_words));
        words += sample.back().words.size();
        counted_lines += sample.back().is_comment ? 0U : 1U;
    }
    return sample;
}

bool is_text_line(const WordLine& line) {
    return !line.is_blank && !line.is_comment;
}

/// A comma may be a decimal mark, but no other delimiter is part of a value.
bool is_aligned_row(const WordLine& line) {
    const auto is_delimited = [](const Word& word) {
        return word.kind != CellKind::value &&
               (word.text.find_first_of(";|\"") != std::string_view::npos ||
                word.text.find(',') < word.text.size() - 1);
    };
    return line.looks_like_row() && line.words.back().place.end <= widest_aligned_line &&
           std::ranges::none_of(line.words, is_delimited);
}

/// The commonest number of words in a row; 0 when there are no rows.
std::size_t usual_word_count(const WordLines& sample) {
    std::map<std::size_t, std::size_t> counts{{0, 0}};
    for (const WordLine& line : sample) {
        if (is_aligned_row(line)) {
            ++counts[line.words.size()];
        }
    }
    const auto is_rarer = [](const auto& a, const auto& b) { return a.second < b.second; };
    return std::max_element(counts.rbegin(), counts.rend(), is_rarer)->first;
}

/// The start of the first run of rows that has two of them, one of the usual length.
std::optional<std::size_t> first_row_in(const WordLines& sample) {
    const std::size_t usual = usual_word_count(sample);
    Tally run;
    bool has_usual = false;
    for (std::size_t index = 0; index < sample.size(); ++index) {
        const WordLine& line = sample[index];
        if (is_aligned_row(line)) {
            run.note(index);
            has_usual = has_usual || line.words.size() == usual;
        } else if (is_text_line(line) || (!has_usual && run.any())) {
            run = {};
            has_usual = false;
        }
        if (run.count > 1 && has_usual) {
            return run.first_row;
        }
    }
    return std::nullopt;
}

std::vector<std::string_view> texts_of(const WordLine& line) {
    std::vector<std::string_view> texts(line.words.size());
    std::ranges::transform(line.words, texts.begin(), &Word::text);
    return texts;
}

/// Whether a line that looks like a row is a header such as "Country 2023 2024".
bool names_by_years(const WordLines& sample, std::size_t index) {
    const auto looks_like_data = [](const WordLine& line) {
        return shape_of({.fields = texts_of(line), .onwards = {}}, ' ').looks_like_data();
    };
    const auto below = std::ranges::find_if(std::span(sample).subspan(index + 1), is_aligned_row);
    const auto values = std::ranges::count(sample[index].words, CellKind::value, &Word::kind);
    return values > 1 && !looks_like_data(sample[index]) && looks_like_data(*below);
}

/// Whether the lines from `first` on are a table, and not a column of cells with spaces in them.
bool is_aligned_table(const WordLines& sample, std::size_t first, const CsvLayout& delimited) {
    const auto above = std::span(sample).first(first);
    const auto body = std::span(sample).subspan(first);
    const auto rows = std::ranges::count_if(body, is_aligned_row);
    const auto is_split = [&](const WordLine& line) {
        return is_aligned_row(line) && delimited.delimiter != no_delimiter &&
               line.text().find(delimited.delimiter) != std::string_view::npos;
    };
    // "1 234" and "41.2 ± 1.1" are one cell.
    const auto has_several_cells = [](const WordLine& line) {
        return is_aligned_row(line) && kind_of_cell(line.text()) != CellKind::value;
    };
    const bool has_one_name = first == 1 && is_text_line(above[0]) && above[0].words.size() == 1;
    if (has_one_name || std::ranges::none_of(body, has_several_cells) ||
        rows * 2 <= std::ranges::count_if(body, is_text_line) ||
        rows <= static_cast<std::ptrdiff_t>(delimited.rows_seen) ||
        (delimited.delimiter != ',' && std::ranges::any_of(body, is_split))) {
        return false;
    }
    const auto is_padded_row = [](const WordLine& line) {
        return is_aligned_row(line) && line.text().find("  ") != std::string_view::npos;
    };
    const auto has_as_many_words = [&](const WordLine& line) {
        return line.words.size() == body.front().words.size();
    };
    return std::ranges::count_if(body, is_padded_row) * 2 > rows ||
           (!above.empty() && std::ranges::none_of(above, is_text_line)) ||
           (above.size() > 1 && std::ranges::any_of(above.last(2), has_as_many_words));
}

ColumnGrid grid_of(LineReader body, const ReadOptions& options) {
    ColumnGrid grid;
    while (const std::optional<TextLine> line = body.next()) {
        check_reading_stop(options.stop);
        if (const WordLine row = split_words(*line, options.limits.columns); is_aligned_row(row)) {
            grid.add_row(row);
        }
    }
    grid.settle();
    return grid;
}

/// The header, if there is one, and then the rows.
class AlignedRecords : public RecordSource {
public:
    AlignedRecords(LineReader body, const ColumnGrid& grid, const AlignedHeader& header,
                   const Limits& limits)
        : lines_(body), grid_(grid), header_(header), limits_(limits) {}

    const Record* next() override {
        if (record_.line == 0 && !header_.names.empty()) {
            record_.fields.assign(header_.names.begin(), header_.names.end());
            record_.line = header_.line;
            return &record_;
        }
        while (const std::optional<TextLine> text = lines_.next()) {
            const WordLine line = split_words(*text, limits_.columns);
            if (is_text_line(line) && take(line)) {
                return &record_;
            }
        }
        return nullptr;
    }

    /// The lines among and after the rows that are not rows.
    const Tally& notes() const { return notes_; }

private:
    /// False for a note, and for the header repeated.
    bool take(const WordLine& line) {
        if (!is_aligned_row(line) && !has_shape_of_row(line)) {
            notes_.note(line.number);
            return false;
        }
        record_.line = line.number;
        record_.fields = header_.by_place ? grid_.cells_of(line) : texts_of(line);
        cells_given_ += line.words.size();
        check_density(++rows_, record_.fields.size(), cells_given_, {});
        return !std::ranges::equal(record_.fields, header_.names);
    }

    /// Whether a line with few values or none is a row all the same.
    bool has_shape_of_row(const WordLine& line) const {
        const bool has_cells =
            !std::ranges::all_of(line.words, is_wording, &Word::kind) || line.is_padded();
        return has_cells && !starts_remark(line.text()) &&
               (header_.by_place ? grid_.fits(line) : line.words.size() == grid_.most_words());
    }

    LineReader lines_;
    const ColumnGrid& grid_;
    const AlignedHeader& header_;
    const Limits& limits_;
    Record record_;
    std::size_t rows_ = 0;
    std::size_t cells_given_ = 0;
    Tally notes_;
};

/// The index in the sample of the first row, or of the first line that `data_line` skips.
std::optional<std::size_t> body_start(const WordLines& sample, const ReadOptions& options) {
    const std::size_t after_header = options.header_line.value_or(0) > 0 ? 1 : 0;
    const std::optional<std::size_t> run = first_row_in(sample);
    if (!run) {
        return std::nullopt;
    }
    std::size_t first = *run + (!options.header_line && names_by_years(sample, *run) ? 1 : 0);
    if (options.data_line && *options.data_line >= sample.front().number) {
        first = std::min(first, *options.data_line - sample.front().number);
    }
    return std::max(first, after_header);
}

std::string about_alignment(const AlignedHeader& header, std::size_t first_row) {
    return fmt::format("the file was split into columns at spaces, with {} and rows from line {}; "
                       "if that is wrong, set header_line (--header-line), data_line "
                       "(--data-line) or delimiter (--delimiter)",
                       header.names.empty() ? "no names"
                                            : fmt::format("names from line {}", header.line),
                       first_row);
}

} // namespace

std::optional<RawTable> split_aligned(std::string_view text, const CsvLayout& delimited,
                                      const ReadOptions& options, const std::string& source) {
    if (!delimited.may_be_aligned) {
        return std::nullopt;
    }
    LineReader lines(text);
    lines.skip_to(options.header_line.value_or(1));
    const WordLines sample = sample_lines(lines, options.limits.columns);
    const std::optional<std::size_t> first = body_start(sample, options);
    if (!first || !is_aligned_table(sample, *first, delimited)) {
        return std::nullopt;
    }
    const std::size_t first_row = std::max(sample[*first].number, options.data_line.value_or(0));
    lines.skip_to(first_row);
    ColumnGrid grid = grid_of(lines, options);
    if (grid.size() == 0) {
        throw Error(
            fmt::format("data_line (--data-line) is {}, but the rows end before it", first_row),
            source);
    }
    const AlignedHeader header =
        options.header_line.value_or(0) > 0
            ? header_from(sample.front(), grid)
            : find_aligned_header(std::span(sample).first(options.header_line ? 0 : *first), grid);

    const bool has_header = !header.names.empty();
    const CsvLayout layout{.delimiter = ' ',
                           .first_line = has_header ? header.line : first_row,
                           .has_header = has_header,
                           .warnings = {about_alignment(header, first_row)}};
    AlignedRecords records(lines, grid, header, options.limits);
    RawTable table = gather_records(records, layout, options, source);
    if (const Tally& notes = records.notes(); notes.any()) {
        table.warnings.push_back(fmt::format("{} of text skipped as notes, first on line {}",
                                             counted(notes.count, "line"), notes.first_row));
    }
    return table;
}

} // namespace legible::data
