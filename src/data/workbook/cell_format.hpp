#pragma once

#include "data/unit.hpp"

#include <string>
#include <string_view>

namespace legible::data {

/// The day from which a workbook counts its dates.
enum class Epoch { year_1900, year_1904 };

/// What a number format says that a cell's number means.
struct CellFormat {
    enum class Kind {
        number,
        date,
        time,     ///< Of day, unless the number has days too.
        duration, ///< Hours that go on past 24.
        code,     ///< Padded with zeros, as postal codes are.
    };

    Kind kind = Kind::number;
    Unit unit{};
    /// Whether 0.405 is shown as 40.5%; with the sign in quotes, 40.5 is.
    bool scales_by_hundred = false;
    std::size_t code_digits = 0;
};

/// From a format code, such as "0.0%" or "[$€-407]#,##0".
CellFormat parse_cell_format(std::string_view code);

/// One of the formats that a workbook need not spell out (ECMA-376 part 1, 18.8.30).
CellFormat built_in_cell_format(std::size_t id);

/// A number as a cell of text with all its digits: "40.5%", "$5", "2025-03-04".
std::string spell_cell(double number, const CellFormat& format, Epoch epoch);

} // namespace legible::data
