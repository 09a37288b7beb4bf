#include "scale/value_format.hpp"

#include "data/annotation.hpp"
#include "scale/date_format.hpp"
#include "scale/decimal.hpp"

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

std::vector<std::string> format_amounts(const Field& source, std::span<const std::size_t> rows,
                                        std::span<const double> values, Pattern pattern,
                                        Digits digits) {
    pattern.unit = source.unit();
    std::vector<std::string> texts = format_values(values, source.type(), pattern);
    if (source.type() != ColumnType::number || !source.is_column()) {
        return texts;
    }
    const NumberFormat format = pattern.number_format();
    std::vector<std::string> in_full;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (source.number(rows[i]) != values[i]) {
            continue;
        }
        if (source.is_annotated(rows[i])) {
            const std::string cell = source.text(rows[i]);
            texts[i] = pattern.text.empty() ? cell : with_annotation(cell, values[i], format);
        } else if (pattern.text.empty() && digits == Digits::given && !has_long_tail(values[i])) {
            if (in_full.empty()) {
                in_full = format.values(values, Digits::given);
            }
            texts[i] = in_full[i];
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
