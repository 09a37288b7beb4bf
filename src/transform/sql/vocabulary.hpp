#pragma once

#include <string>
#include <string_view>

// The words that an expression may use. Names are in lower case.
namespace legible::sql {

enum class FunctionKind {
    math,          ///< Of numbers.
    rounding,      ///< Gives its first argument, less its sign or some digits.
    scalar,        ///< Gives a number or a date, of anything.
    text,          ///< Gives text.
    choice,        ///< Gives one of its arguments.
    sum,           ///< An aggregate of numbers.
    tally,         ///< An aggregate of anything.
    extreme,       ///< An aggregate that gives one of its values; of several arguments, a choice.
    rank,          ///< Of a row's place in its window.
    window_choice, ///< Gives the value of another row in the window.
    unknown,
};

/// Only functions that are pure, and whose time and memory the limits bound, are known.
FunctionKind function_kind(std::string_view name);
/// The end of a message about an unknown function.
std::string function_hint(std::string_view name);

enum class KeywordKind {
    constant, ///< Is an operand, as `null` is.
    prefix,   ///< Stands where an operand could, and changes nothing about what may follow.
    infix,    ///< Is followed by an operand.
    suffix,   ///< Is not.
    unknown,
};

KeywordKind keyword_kind(std::string_view word);

} // namespace legible::sql
