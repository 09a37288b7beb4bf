#include "scale/value_format.hpp"

#include "scale/date_format.hpp"
#include "scale/number_format.hpp"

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

} // namespace legible
