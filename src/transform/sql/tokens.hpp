#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace legible::sql {

enum class TokenKind { word, quoted_name, number, text, symbol };

struct Token {
    TokenKind kind = TokenKind::symbol;
    /// Without its quotes.
    std::string text{};
};

/// Throws for what no expression holds: a semicolon, a parameter, a comment or an open quote.
std::vector<Token> tokenize(std::string_view expression);

} // namespace legible::sql
