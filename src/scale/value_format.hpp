#pragma once

#include "scale/field.hpp"
#include "scale/number_format.hpp"

#include <legible/table.hpp>
#include <legible/theme.hpp>

#include <span>
#include <string>
#include <vector>

namespace legible {

/// A user's pattern, which may be empty, with what it takes to apply it and to say where it is.
struct Pattern {
    std::string text;
    const Locale* locale = nullptr;
    std::string place;
    /// What the numbers were typed with.
    data::Unit unit{};

    NumberFormat number_format() const { return {text, *locale, place, unit}; }
};

/// Numbers or dates as one set of labels.
std::vector<std::string> format_values(std::span<const double> values, ColumnType type,
                                       const Pattern& pattern);

/// Whether a column was written by someone; or is a summary, or most of its fractions have the long
/// tails of arithmetic. Then the rest came out short only by chance.
Digits digits_of(const Field& field);

/// A finite number that a mark shows, and where its digits come from.
struct Amount {
    double value = 0;
    Digits digits = Digits::computed;
};

/// It is given if it is just the cell of its row, in a column whose `digits` are.
Amount amount_of(const Field& source, std::size_t row, double value, Digits digits);

/// Finite values that a mark made of a column's rows, in that column's unit, and written like one
/// another and like their `neighbours`. If most are computed, all are rounded; otherwise those that
/// were given keep their digits, and the rest follow them. A cell keeps an annotation such as "<".
/// `digits` is the column's.
std::vector<std::string> format_amounts(const Field& source, std::span<const std::size_t> rows,
                                        std::span<const double> values, Pattern pattern,
                                        Digits digits, std::span<const Amount> neighbours = {});

/// Shares of a whole as percentages with that many decimals. One that is there never reads as 0.
std::vector<std::string> format_shares(std::span<const double> parts, int decimals,
                                       const Locale& locale);

} // namespace legible
