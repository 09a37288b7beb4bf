#pragma once

#include <cstdint>
#include <string_view>

namespace legible::data {

/// What a cell looks like, for telling rows from the lines round them.
enum class CellKind : std::uint8_t {
    missing, ///< Empty, "NA" and the like.
    value,   ///< A number, annotated or not, or a date.
    unit,    ///< "kg", "(%)", "m/s".
    word,    ///< Anything else.
};

CellKind kind_of_cell(std::string_view cell);

inline bool is_wording(CellKind kind) {
    return kind == CellKind::unit || kind == CellKind::word;
}

/// Whether a word is a common unit or type of number, or a phrase in brackets.
bool is_unit_name(std::string_view word);

/// Whether a first cell says what the rest of its line tells about the table: "Unit", "Source:".
bool is_metadata_key(std::string_view cell);

/// Whether a column of this name would hold dates.
bool names_time(std::string_view cell);

/// Whether a first cell starts a remark on the table: "Source: …", "© …".
bool starts_remark(std::string_view cell);

/// Whether text is a line drawn with dashes, underscores or the like.
bool is_rule(std::string_view text);

} // namespace legible::data
