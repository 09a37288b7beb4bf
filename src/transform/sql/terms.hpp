#pragma once

#include "data/column.hpp"
#include "transform/sql/tokens.hpp"

#include <algorithm>
#include <stop_token>

namespace legible::sql {

enum class TermKind {
    column,
    number,
    text,
    keyword,
    symbol,
    call,
    brackets,
    cast,  ///< With its brackets.
    cases, ///< From `case` to `end`.
};

/// A token whose meaning is known, or a pair of brackets with what they hold.
struct Term {
    TermKind kind = TermKind::symbol;
    /// Keywords and functions are in lower case.
    std::string text{};
    const data::Column* column = nullptr;
    /// What is in the brackets, or between `case` and `end`.
    std::vector<Term> inner{};
    /// After a call: `filter`, `over`, and the brackets of each.
    std::vector<Term> clauses{};

    /// Whether this is that keyword or symbol.
    bool is(std::string_view word) const {
        return (kind == TermKind::keyword || kind == TermKind::symbol) && text == word;
    }
    bool is_any(std::initializer_list<std::string_view> words) const {
        return std::ranges::any_of(words, [&](std::string_view word) { return is(word); });
    }
};

using Terms = std::vector<Term>;

/// Says of each word whether it is a column, a function or a keyword, and pairs the brackets; the
/// grammar is left to SQLite. Throws for any other word, offering the nearest.
Terms read_terms(std::span<const Token> tokens, const Table& table, const std::stop_token& stop);

} // namespace legible::sql
