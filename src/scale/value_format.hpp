#pragma once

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
};

/// Numbers or dates as one set of labels.
std::vector<std::string> format_values(std::span<const double> values, ColumnType type,
                                       const Pattern& pattern);

/// Shares of a whole as percentages with that many decimals. One that is there never reads as 0.
std::vector<std::string> format_shares(std::span<const double> parts, int decimals,
                                       const Locale& locale);

} // namespace legible
