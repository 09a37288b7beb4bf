#include "scale/value_format.hpp"

#include "scale/date_format.hpp"
#include "scale/decimal.hpp"

#include <fmt/core.h>

#include <cmath>

namespace legible {

std::vector<std::string> format_values(std::span<const double> values, ColumnType type,
                                       const Pattern& pattern) {
    if (type != ColumnType::date) {
        return pattern.number_format().values(values);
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

Digits digits_of(const Field& field) {
    constexpr std::size_t rows_sampled = 200;
    const std::size_t rows = field.is_column() ? std::min(field.column()->size(), rows_sampled) : 1;
    for (std::size_t row = 0; row < rows; ++row) {
        const double number = field.number(row);
        if (std::isfinite(number) &&
            Decimal(number).significant_digits() > Decimal::reliable_digits) {
            return Digits::computed;
        }
    }
    return Digits::given;
}

std::vector<std::string> format_amounts(const Field& source, std::span<const std::size_t> rows,
                                        std::span<const double> values, Pattern pattern,
                                        Digits digits) {
    pattern.unit = source.unit();
    const auto is_its_cell = [&](std::size_t row, double value) {
        return std::isfinite(value) && source.number(row) == value;
    };
    if (!pattern.text.empty() || source.type() != ColumnType::number || !source.is_column()) {
        return format_values(values, source.type(), pattern);
    }
    const bool all_are_cells = std::ranges::equal(rows, values, is_its_cell);
    std::vector<std::string> texts =
        pattern.number_format().values(values, all_are_cells ? digits : Digits::computed);
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (is_its_cell(rows[i], values[i]) && source.is_annotated(rows[i])) {
            texts[i] = source.text(rows[i]);
        }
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
