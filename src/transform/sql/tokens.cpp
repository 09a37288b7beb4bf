#include "transform/sql/tokens.hpp"

#include "data/characters.hpp"
#include "support/messages.hpp"

#include <legible/error.hpp>

#include <algorithm>
#include <array>

namespace legible::sql {
namespace {

/// The longer come first.
constexpr auto symbols = std::to_array<std::string_view>(
    {"<=", ">=", "<>", "!=", "==", "||", "<<", ">>", "<", ">", "=",
     "+",  "-",  "*",  "/",  "%",  "&",  "|",  "~",  "(", ")", ","});

bool is_in_word(char letter) {
    return data::is_digit(letter) || (letter >= 'a' && letter <= 'z') ||
           (letter >= 'A' && letter <= 'Z') || letter == '_' ||
           static_cast<unsigned char>(letter) >= 0x80;
}

std::string take_front(std::string_view& rest, std::size_t length) {
    std::string front(rest.substr(0, length));
    rest.remove_prefix(length);
    return front;
}

/// Within quotes, a doubled quote stands for one.
std::string take_quoted(std::string_view& rest, char closing) {
    std::string text;
    for (std::size_t at = 1; at < rest.size(); ++at) {
        if (rest[at] == closing) {
            ++at;
            if (!rest.substr(at).starts_with(closing)) {
                rest.remove_prefix(at);
                return text;
            }
        }
        text += rest[at];
    }
    throw Error("the quote that starts " + in_quotes(rest) + " is never closed");
}

/// Takes any letters that follow too, for SQLite to refuse.
std::size_t number_length(std::string_view rest) {
    std::size_t at = 1;
    const auto is_exponent_sign = [&] {
        return (rest[at] == '+' || rest[at] == '-') && (rest[at - 1] == 'e' || rest[at - 1] == 'E');
    };
    while (at < rest.size() && (is_in_word(rest[at]) || rest[at] == '.' || is_exponent_sign())) {
        ++at;
    }
    return at;
}

Token take_symbol(std::string_view& rest) {
    if (rest.starts_with("--") || rest.starts_with("/*")) {
        throw Error(in_quotes(rest.substr(0, 2)) + " starts a comment, which is not allowed");
    }
    for (const std::string_view symbol : symbols) {
        if (rest.starts_with(symbol)) {
            return {TokenKind::symbol, take_front(rest, symbol.size())};
        }
    }
    const char* hint = rest.front() == '^' ? "for a power, write pow(x, y)"
                                           : "a column's name that holds it goes in double quotes";
    throw Error("unexpected " + in_quotes(rest.substr(0, 1)) + "; " + hint);
}

Token take_token(std::string_view& rest) {
    const char first = rest.front();
    if (first == '\'') {
        return {TokenKind::text, take_quoted(rest, first)};
    }
    if (first == '"' || first == '`' || first == '[') {
        return {TokenKind::quoted_name, take_quoted(rest, first == '[' ? ']' : first)};
    }
    if (data::is_digit(first) || (first == '.' && rest.size() > 1 && data::is_digit(rest[1]))) {
        return {TokenKind::number, take_front(rest, number_length(rest))};
    }
    if (is_in_word(first)) {
        const auto length = std::ranges::find_if_not(rest, is_in_word) - rest.begin();
        return {TokenKind::word, take_front(rest, static_cast<std::size_t>(length))};
    }
    return take_symbol(rest);
}

} // namespace

std::vector<Token> tokenize(std::string_view expression) {
    if (expression.find('\0') != std::string_view::npos) {
        throw Error("an expression cannot hold a null character");
    }
    std::vector<Token> tokens;
    for (std::size_t start = 0;
         (start = expression.find_first_not_of(" \t\r\n")) != std::string_view::npos;) {
        expression.remove_prefix(start);
        tokens.push_back(take_token(expression));
    }
    return tokens;
}

} // namespace legible::sql
