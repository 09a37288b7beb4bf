#include "scale/value_format.hpp"

#include "data/annotation.hpp"
#include "scale/date_format.hpp"
#include "scale/decimal.hpp"
#include "scale/precision.hpp"

#include <fmt/core.h>

#include <cmath>

namespace legible {
namespace {

bool has_long_tail(double number) {
    return Decimal(number).significant_digits() > Decimal::reliable_digits;
}

/// A cell such as "<1" round its formatted number. It stays as typed where the format would move a
/// bound, or reach only one of a number and its error.
std::string with_annotation(const std::string& cell, double value, const NumberFormat& format) {
    constexpr double noise = 1e-9;
    const data::AnnotatedCell parts = data::split_annotation(cell);
    const bool is_bound =
        parts.kind == data::Annotation::below || parts.kind == data::Annotation::above;
    const double step = format.resolution();
    if (parts.kind == data::Annotation::error ||
        (is_bound && step > 0 && std::abs(std::remainder(value, step)) > noise * std::abs(value))) {
        return cell;
    }
    return std::string(cell).replace(cell.find(parts.number), parts.number.size(),
                                     format.value(value));
}

/// Rounds those that were computed to the decimals of the others, or to the more that they need.
std::vector<double> rounded_like_given(std::span<const Amount> amounts) {
    std::vector<double> computed;
    int decimals = 0;
    for (const auto& [value, digits] : amounts) {
        if (digits == Digits::computed) {
            computed.push_back(value);
        } else {
            decimals = std::max(decimals, std::min(exact_decimals(value), everyday_decimals));
        }
    }
    decimals = std::max(decimals, computed.empty() ? 0 : Magnitudes(computed).decimals(0));
    std::vector<double> numbers;
    numbers.reserve(amounts.size());
    for (const auto& [value, digits] : amounts) {
        numbers.push_back(digits == Digits::given
                              ? value
                              : std::copysign(Decimal(value).rounded(decimals).size(), value));
    }
    return numbers;
}

std::vector<std::string> written_alike(std::span<const Amount> amounts,
                                       const NumberFormat& format) {
    std::vector<double> numbers(amounts.size());
    std::ranges::transform(amounts, numbers.begin(), &Amount::value);
    if (2 * std::ranges::count(amounts, Digits::computed, &Amount::digits) > std::ssize(amounts)) {
        return format.computed(numbers);
    }
    return format.is_plain() ? format.values(rounded_like_given(amounts), Digits::given)
                             : format.values(numbers);
}

} // namespace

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
    if (field.is_column() && field.column()->parts().is_summary) {
        return Digits::computed;
    }
    const std::size_t rows = field.is_column() ? std::min(field.column()->size(), rows_sampled) : 1;
    std::size_t fractions = 0;
    std::size_t long_tails = 0;
    for (std::size_t row = 0; row < rows; ++row) {
        if (const double number = field.number(row);
            std::isfinite(number) && number != std::trunc(number)) {
            ++fractions;
            long_tails += has_long_tail(number) ? 1U : 0U;
        }
    }
    return 2 * long_tails > fractions ? Digits::computed : Digits::given;
}

Amount amount_of(const Field& source, std::size_t row, double value, Digits digits) {
    const bool is_cell = source.given() && source.number(row) == value && !has_long_tail(value);
    return {value, is_cell ? digits : Digits::computed};
}

std::vector<std::string> format_amounts(const Field& source, std::span<const std::size_t> rows,
                                        std::span<const double> values, Pattern pattern,
                                        Digits digits, std::span<const Amount> neighbours) {
    pattern.unit = source.unit();
    if (source.type() == ColumnType::date) {
        return format_values(values, ColumnType::date, pattern);
    }
    std::vector<Amount> amounts;
    amounts.reserve(values.size() + neighbours.size());
    for (std::size_t i = 0; i < values.size(); ++i) {
        amounts.push_back(amount_of(source, rows[i], values[i], digits));
    }
    amounts.insert(amounts.end(), neighbours.begin(), neighbours.end());
    const NumberFormat format = pattern.number_format();
    std::vector<std::string> texts = written_alike(amounts, format);
    texts.resize(values.size());
    for (std::size_t i = 0; i < values.size() && source.is_column(); ++i) {
        if (source.number(rows[i]) == values[i] && source.is_annotated(rows[i])) {
            const std::string cell = source.text(rows[i]);
            const bool as_typed = format.is_plain() && (!format.drops_sign() || values[i] >= 0);
            texts[i] = as_typed ? cell : with_annotation(cell, values[i], format);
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
