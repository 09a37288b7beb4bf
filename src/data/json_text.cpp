#include "data/json_text.hpp"

#include "data/characters.hpp"
#include "data/json_rows.hpp"
#include "data/json_table.hpp"
#include "json/parse_packed.hpp"
#include "json/punctuation.hpp"
#include "support/reading_stop.hpp"

#include <legible/error.hpp>

#include <utility>

namespace legible::data {
namespace {

/// The length up to the bracket that closes the first one; all of the text when none does.
std::size_t length_of_value(std::string_view text, const std::stop_token& stop) {
    int depth = 0;
    for (std::size_t at = 0; (at = json::next_punctuation(text, at)) < text.size(); ++at) {
        check_reading_stop(stop);
        if (json::is_opener(text[at])) {
            ++depth;
        } else if (json::is_closer(text[at]) && --depth <= 0) {
            return at + 1;
        }
    }
    return text.size();
}

/// Python writes NaN and Infinity, which JSON lacks; they become missing values. The result is
/// the text itself if it has none, and otherwise a view of `copy`.
std::string_view without_python_words(std::string_view text, std::string& copy,
                                      const std::stop_token& stop) {
    std::size_t copied = 0;
    const auto copy_up_to = [&](std::size_t end) {
        copy.reserve(text.size() + text.size() / 3); // Each NaN grows by a byte.
        for_each_stretch(text.substr(copied, end - copied), stop,
                         [&](std::string_view stretch) { copy += stretch; });
    };
    copy.clear();
    for (std::size_t at = 0; at < text.size(); ++at) {
        check_reading_stop(stop);
        if (text[at] == '"') {
            at = json::end_of_string(text, at);
        } else if (std::string_view rest = text.substr(at); take_prefix(rest, "NaN") ||
                                                            take_prefix(rest, "Infinity") ||
                                                            take_prefix(rest, "-Infinity")) {
            copy_up_to(at);
            copy += "null";
            copied = text.size() - rest.size();
            at = copied - 1;
        }
    }
    if (copy.empty()) {
        return text;
    }
    copy_up_to(text.size());
    return copy;
}

/// Parses the rows of JSON Lines, each of which lasts until the next.
class JsonLineParser {
public:
    JsonLineParser(const ReadOptions& options, const std::string& source)
        : options_(options), source_(source), pieces_(options.limits.json_depth) {}

    /// Takes a whole line that is one object, as nearly all are; else gives null.
    const json::Value* take_plain_line(std::string_view& text) {
        std::string_view line = text.substr(0, json::usual_piece_bytes);
        line = line.substr(0, line.find('\n'));
        take_suffix(line, "\r");
        const bool may_be_plain = line.ends_with('}') && line.find('\r') == std::string_view::npos;
        const json::Value* row = may_be_plain ? parse_short(line) : nullptr;
        text.remove_prefix(row ? line.size() : 0);
        return row;
    }

    /// Takes a value that starts on that line, which is moved on to where it ends.
    const json::Value& take_any(std::string_view& text, std::size_t& line) {
        const std::size_t length = text.starts_with('{') ? length_of_value(text, options_.stop)
                                                         : text.find_first_of("\r\n");
        const std::string_view piece = text.substr(0, length);
        text.remove_prefix(piece.size());
        return parse(piece, std::exchange(line, line + count_line_breaks(piece)));
    }

private:
    const json::Value& parse(std::string_view text, std::size_t line) {
        if (const json::Value* row = parse_short(text)) {
            return *row;
        }
        row_ = json::parse_packed(without_python_words(text, strict_, options_.stop),
                                  options_.limits.json_depth, source_, line, options_.stop);
        return row_;
    }

    const json::Value* parse_short(std::string_view text) {
        if (text.size() > json::usual_piece_bytes) {
            return nullptr;
        }
        const json::Value* row = pieces_.parse(text);
        return row ? row : pieces_.parse(without_python_words(text, strict_, options_.stop));
    }

    const ReadOptions& options_;
    const std::string& source_;
    json::PieceParser pieces_;
    std::string strict_;
    json::Value row_;
};

RawTable split_json_lines(std::string_view text, const ReadOptions& options,
                          const std::string& source) {
    const auto is_blank = [](char letter) {
        return letter == ' ' || letter == '\t' || is_line_break(letter);
    };
    const std::size_t whole = text.size();
    JsonRows rows(options, source);
    JsonLineParser parser(options, source);
    std::size_t line = 1 + count_line_breaks(take_while(text, is_blank));
    for (bool starts_line = true; !text.empty();) {
        const std::size_t first_line = line;
        const json::Value* plain = starts_line ? parser.take_plain_line(text) : nullptr;
        const json::Value& row = plain ? *plain : parser.take_any(text, line);
        if (!row.object()) {
            throw Error("a row of JSON Lines must be an object, not " + row.description(),
                        line_place(source, first_line));
        }
        rows.begin_row(first_line);
        rows.set_all(*row.object());
        rows.note_progress(whole - text.size(), whole);
        const std::size_t breaks = count_line_breaks(take_while(text, is_blank));
        line += breaks;
        starts_line = breaks > 0;
    }
    return rows.finish();
}

} // namespace

bool looks_like_json(std::string_view text, const std::stop_token& stop) {
    text = trimmed(text);
    if (!text.starts_with('{') && !text.starts_with('[')) {
        return false;
    }
    const std::string_view inside = trimmed(text.substr(1));
    return inside.empty() || inside.substr(0, 1).find_first_of("{}[]\"'") == 0 ||
           length_of_value(text, stop) == text.size();
}

RawTable split_json_text(std::string_view text, const ReadOptions& options,
                         const std::string& source) {
    const std::size_t most_depth = options.limits.json_depth;
    // Most large files are strict JSON, and are spared the two passes below.
    if (const auto document = json::try_parse_packed(text, most_depth, options.stop)) {
        return split_json(*document, options, source);
    }
    const std::string_view values = trimmed(text);
    if (values.starts_with('{') && length_of_value(values, options.stop) < values.size()) {
        if (!options.json_path.empty()) {
            throw Error("json_path (--json-path) does not apply to JSON Lines", source);
        }
        return split_json_lines(text, options, source);
    }
    std::string strict;
    text = without_python_words(text, strict, options.stop);
    return split_json(json::parse_packed(text, most_depth, source, 1, options.stop), options,
                      source);
}

} // namespace legible::data
