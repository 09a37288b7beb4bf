#include "data/json_text.hpp"

#include "data/characters.hpp"
#include "data/json_rows.hpp"
#include "data/json_table.hpp"

#include <legible/error.hpp>

namespace legible::data {
namespace {

/// Calls `visit(offset)` for each byte outside strings, until it returns false.
void visit_outside_strings(std::string_view text, auto visit) {
    bool in_string = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (text[at] == '"') {
            in_string = !in_string;
        } else if (in_string) {
            at += text[at] == '\\' ? 1U : 0U;
        } else if (!visit(at)) {
            return;
        }
    }
}

/// The length up to the bracket that closes the first one; all of the text when none does.
std::size_t length_of_value(std::string_view text) {
    std::size_t length = text.size();
    int depth = 0;
    visit_outside_strings(text, [&](std::size_t at) {
        if (text[at] == '{' || text[at] == '[') {
            ++depth;
        } else if ((text[at] == '}' || text[at] == ']') && --depth <= 0) {
            length = at + 1;
            return false;
        }
        return true;
    });
    return length;
}

/// Python writes NaN and Infinity, which JSON lacks; they become missing values.
json::Value parse_leniently(std::string_view text, const Limits& limits, const std::string& source,
                            std::size_t line) {
    if (text.find("NaN") == std::string_view::npos &&
        text.find("Infinity") == std::string_view::npos) {
        return json::parse(text, limits.json_depth, source, line);
    }
    std::string strict;
    std::size_t copied = 0;
    visit_outside_strings(text, [&](std::size_t at) {
        for (const std::string_view word : {"NaN", "Infinity", "-Infinity"}) {
            if (at >= copied && text.substr(at).starts_with(word)) {
                strict.append(text.substr(copied, at - copied)) += "null";
                copied = at + word.size();
            }
        }
        return true;
    });
    strict += text.substr(copied);
    return json::parse(strict, limits.json_depth, source, line);
}

RawTable split_json_lines(std::string_view text, const Limits& limits, const std::string& source) {
    const auto is_blank = [](char letter) {
        return letter == ' ' || letter == '\t' || is_line_break(letter);
    };
    JsonRows rows(limits, source);
    std::size_t line = 1 + count_line_breaks(take_while(text, is_blank));
    while (!text.empty()) {
        const std::size_t length =
            text.starts_with('{') ? length_of_value(text) : text.find_first_of("\r\n");
        const std::string_view piece = text.substr(0, length);
        const json::Value row = parse_leniently(piece, limits, source, line);
        if (!row.object()) {
            throw Error("a row of JSON Lines must be an object, not " + row.description(),
                        line_place(source, line));
        }
        rows.begin_row(line);
        rows.set_all(*row.object());
        text.remove_prefix(piece.size());
        line += count_line_breaks(piece) + count_line_breaks(take_while(text, is_blank));
    }
    return rows.finish();
}

} // namespace

bool looks_like_json(std::string_view text) {
    text = trimmed(text);
    if (!text.starts_with('{') && !text.starts_with('[')) {
        return false;
    }
    const std::string_view inside = trimmed(text.substr(1));
    return inside.empty() || inside.find_first_of("{}[]\"'") == 0 ||
           length_of_value(text) == text.size();
}

RawTable split_json_text(std::string_view text, const ReadOptions& options,
                         const std::string& source) {
    const std::string_view values = trimmed(text);
    if (values.starts_with('{') && length_of_value(values) < values.size()) {
        if (!options.json_path.empty()) {
            throw Error("json_path (--json-path) does not apply to JSON Lines", source);
        }
        return split_json_lines(text, options.limits, source);
    }
    return split_json(parse_leniently(text, options.limits, source, 1), options, source);
}

} // namespace legible::data
