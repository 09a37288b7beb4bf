#include "data/plain_text/markdown_table.hpp"

#include "data/csv_body.hpp"
#include "data/plain_text/lines.hpp"
#include "data/record_table.hpp"
#include "data/survey.hpp"

#include <fmt/core.h>

namespace legible::data {
namespace {

/// How far into a document a table is looked for.
constexpr std::size_t most_lines_before_markdown = 500;

bool has_bar(std::string_view line) {
    return line.find('|') != std::string_view::npos;
}

/// Such as "|:--|--:|" or "+----+----+".
bool is_bar_rule(std::string_view line) {
    return line.find_first_not_of("|+:-= \t") == std::string_view::npos &&
           line.find_first_of("|+") != std::string_view::npos &&
           line.find_first_of("-=") != std::string_view::npos;
}

/// The line of the names: the first of some lines with bars, over a rule.
std::optional<std::size_t> find_markdown_header(LineReader lines) {
    std::string_view above;
    std::size_t barred_lines = 0;
    std::ptrdiff_t quotes = 0;
    while (const std::optional<TextLine> line = lines.next()) {
        const bool is_ruled = is_bar_rule(line->text);
        // Inside quotes, the table is a cell of a CSV file.
        if (is_ruled && barred_lines == 1 && quotes % 2 == 0 && !above.starts_with('"')) {
            return line->number - 1;
        }
        if (line->number > most_lines_before_markdown) {
            break;
        }
        quotes += std::ranges::count(above, '"');
        barred_lines = has_bar(line->text) && !is_ruled ? barred_lines + 1 : 0;
        above = line->text;
    }
    return std::nullopt;
}

/// The cell without the marks of bold type or code round it.
std::string_view without_emphasis(std::string_view cell) {
    for (const std::string_view mark : {"**", "`"}) {
        std::string_view inside = cell;
        if (take_prefix(inside, mark) && take_suffix(inside, mark) && !inside.empty() &&
            inside.find(mark.front()) == std::string_view::npos) {
            cell = inside;
        }
    }
    return cell;
}

class MarkdownRecords : public RecordSource {
public:
    /// The lines start with the header.
    MarkdownRecords(LineReader lines, std::size_t most_fields)
        : lines_(lines), most_fields_(most_fields) {}

    const Record* next() override {
        bool follows_gap = false;
        while (const std::optional<TextLine> line = lines_.next()) {
            const std::string_view text = trimmed(line->text);
            follows_gap = follows_gap || text.empty();
            if (text.empty() || (is_bar_rule(text) && is_drawn(text, line->number))) {
                continue;
            }
            if (lines_after_.any() || !has_bar(text) || (follows_gap && is_over_rule())) {
                lines_after_.note(line->number);
                continue;
            }
            split(text);
            header_line_ = header_line_ == 0 ? line->number : header_line_;
            record_.line = line->number;
            return &record_;
        }
        return nullptr;
    }

    /// The lines of text after the table, once all its rows are read.
    const Tally& lines_after() const { return lines_after_; }

private:
    /// Further down, "| - | - |" is a row of missing values.
    bool is_drawn(std::string_view rule, std::size_t line) const {
        return line == header_line_ + 1 || rule.find(' ') == std::string_view::npos;
    }

    bool is_over_rule() const {
        const std::optional<TextLine> below = LineReader(lines_).next();
        return below && is_bar_rule(below->text);
    }

    void split(std::string_view text) {
        take_prefix(text, "|");
        cells_.assign(1, {});
        while (!text.empty() && text != "|" && cells_.size() <= most_fields_) {
            if (take_prefix(text, "\\|")) {
                cells_.back() += '|';
            } else if (take_prefix(text, "|")) {
                cells_.emplace_back();
            } else {
                cells_.back() += text.front();
                text.remove_prefix(1);
            }
        }
        record_.fields.clear();
        for (const std::string& cell : cells_) {
            record_.fields.push_back(without_emphasis(trimmed(cell)));
        }
    }

    LineReader lines_;
    std::size_t most_fields_;
    std::size_t header_line_ = 0;
    std::vector<std::string> cells_;
    Record record_;
    Tally lines_after_;
};

} // namespace

std::optional<RawTable> split_markdown(std::string_view text, const ReadOptions& options,
                                       const std::string& source) {
    LineReader lines(text);
    lines.skip_to(options.header_line.value_or(1));
    const bool may_have_bars = options.delimiter.empty() || options.delimiter == "|";
    const std::optional<std::size_t> header =
        may_have_bars ? find_markdown_header(lines) : std::nullopt;
    if (!header || options.header_line.value_or(*header) != *header) {
        return std::nullopt;
    }
    lines.skip_to(*header);
    CsvLayout layout{.delimiter = '|', .first_line = *header};
    MarkdownRecords ahead(lines, options.limits.columns);
    find_body(layout, sample_records(ahead, '|'), options, source);

    MarkdownRecords records(lines, options.limits.columns);
    RawTable table = gather_records(records, layout, options, source);
    if (const Tally& after = records.lines_after(); after.any()) {
        table.warnings.push_back(
            fmt::format("{} below the table skipped, from line {}; for a later table, set "
                        "header_line (--header-line)",
                        counted(after.count, "line"), after.first_row));
    }
    return table;
}

} // namespace legible::data
