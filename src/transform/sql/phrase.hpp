#pragma once

#include "transform/sql/terms.hpp"

#include <span>

// Finds operands and arguments among terms, which lie in the order in which they were written.
namespace legible::sql {

/// Neighbouring terms that have one value, such as `a + 2 * b`. Empty where none was written.
using Phrase = std::span<Term>;

/// How far an operand extends from its operator.
enum class Reach {
    factor, ///< Over `||` alone, which binds more tightly than arithmetic.
    sum,    ///< Over arithmetic too, as the side of a comparison does.
};

bool is_arithmetic(const Term& term);

/// The operand that the terms start with, and the one that they end with.
Phrase first_operand(Phrase terms, Reach reach);
Phrase last_operand(Phrase terms, Reach reach);

/// The parts between those keywords or symbols.
std::vector<Phrase> split_at(Phrase terms, std::initializer_list<std::string_view> words);

/// What is between the commas of a call or a list, without any `distinct`.
std::vector<Phrase> arguments_of(Term& term);

/// What follows each of those keywords in a `case`, up to the next of its keywords.
std::vector<Phrase> case_parts(Term& cases, std::initializer_list<std::string_view> words);

/// The phrases of which a term gives one unchanged, as `iif`, `max` and brackets do; else none.
std::vector<Phrase> alternatives_of(Term& term);

} // namespace legible::sql
