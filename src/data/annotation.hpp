#pragma once

#include "data/cells.hpp"

#include <stop_token>
#include <string_view>

namespace legible::data {

/// What a publisher adds to a number.
enum class Annotation {
    none,
    below,    ///< "<1"
    above,    ///< "≥5", "65+"
    error,    ///< "41.2 ± 1.1"
    footnote, ///< "7.5*", "3 [a]", "~20"
    flag,     ///< "12.1 b", as statistical offices mark a break or an estimate
};

struct AnnotatedCell {
    /// The cell without its annotation, which need not be a number.
    std::string_view number;
    Annotation kind = Annotation::none;
    std::string_view annotation{};
};

AnnotatedCell split_annotation(std::string_view cell);

/// Whether a word is a run of status flags, such as "b" or "ep".
bool is_status_flag(std::string_view word);

/// Whether a column is one of amounts, some annotated, and not of codes ("12 b"), ratings ("3*")
/// or classes ("<18", "18-64", "65+").
bool holds_annotated_numbers(const Cells& cells, const std::stop_token& stop);

} // namespace legible::data
