#include "scale/value_format.hpp"

#include "scale/date_format.hpp"
#include "scale/number_format.hpp"

#include <fmt/core.h>

#include <cmath>

namespace legible {

std::vector<std::string> format_values(std::span<const double> values, ColumnType type,
                                       const Pattern& pattern) {
    if (type != ColumnType::date) {
        return NumberFormat(pattern.text, *pattern.locale, pattern.place).values(values);
    }
    const std::string_view dates =
        pattern.text.empty() ? fitting_date_pattern(values) : std::string_view(pattern.text);
    std::vector<std::string> texts;
    for (const double value : values) {
        texts.push_back(
            std::isfinite(value) ? format_date(value, dates, *pattern.locale, pattern.place) : "");
    }
    return texts;
}

std::vector<std::string> format_shares(std::span<const double> parts, int decimals,
                                       const Locale& locale) {
    constexpr double least_shown = 0.001;
    const NumberFormat usual(fmt::format(".{}%", decimals), locale, "");
    const NumberFormat fine(".1%", locale, "");
    std::vector<std::string> texts;
    texts.reserve(parts.size());
    for (const double share : parts) {
        if (share > 0 && share < least_shown / 2) {
            texts.push_back("<" + fine.value(least_shown));
        } else {
            texts.push_back((share > 0 && share < 0.0095 ? fine : usual).value(share));
        }
    }
    return texts;
}

} // namespace legible
