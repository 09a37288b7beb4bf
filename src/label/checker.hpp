#pragma once

#include "geometry/box.hpp"

#include <legible/error.hpp>

#include <cstddef>
#include <string_view>

namespace legible::label {

/// Lengths that differ by no more than this are equal but for rounding to two decimals.
constexpr double rounding_tolerance = 0.011;

/// Checks the fields of a problem, or of one element of a list in it. What it throws names the
/// place, such as `sites[3].x`, which is spelled out only then.
struct Checker {
    /// Empty for the problem's own fields.
    std::string_view list{};
    std::size_t index = 0;

    /// Without a field, the fault is that of the whole element.
    [[noreturn]] void refuse(std::string_view field, std::string_view cause,
                             ErrorKind kind = ErrorKind::bad_input) const;

    void require(bool holds, std::string_view field, std::string_view cause,
                 ErrorKind kind = ErrorKind::bad_input) const {
        if (!holds) {
            refuse(field, cause, kind);
        }
    }

    void number(double value, std::string_view field) const {
        require(std::isfinite(value), field, "must be a finite number");
    }

    void size(double value, std::string_view field) const {
        number(value, field);
        require(value >= 0, field, "must not be negative");
    }

    void box(const Box& value, std::string_view field) const {
        require(is_finite(value), field, "must be four finite numbers");
        require(value.width() >= 0 && value.height() >= 0, field,
                "must be [x0, y0, x1, y1] with x0 <= x1 and y0 <= y1");
    }
};

} // namespace legible::label
