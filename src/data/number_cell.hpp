#pragma once

#include "data/characters.hpp"

#include <cmath>
#include <string_view>

namespace legible::data {

/// What a cell is worth under each decimal mark; NaN where it is no number under that mark.
struct NumberCell {
    double with_point = no_value;
    double with_comma = no_value;
    /// Its percent or currency sign.
    std::string_view unit{};

    bool readable() const { return !std::isnan(with_point) || !std::isnan(with_comma); }
};

/// Reads a trimmed cell such as "-1.5e3", "1.234,5 €", "(12)" or "45%", which is 45.
NumberCell scan_number(std::string_view cell);

} // namespace legible::data
