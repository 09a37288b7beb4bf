#include "scale/ticks.hpp"

#include "scale/number_format.hpp"
#include "scale/time_ticks.hpp"

#include <array>

namespace legible {
namespace {

/// On a scale of uneven steps, the share of the asked-for step that the narrowest may shrink to.
constexpr double narrowest_step = 0.55;

std::vector<double> multiples_within(Extent extent, double step) {
    constexpr double slack = 1e-9; // An end that is a tick but for rounding counts as one.
    const double first = std::ceil(extent.low / step - slack);
    const double count = std::floor(extent.high / step + slack) - first + 1;
    std::vector<double> values(static_cast<std::size_t>(std::max(count, 0.0)));
    for (std::size_t i = 0; i < values.size(); ++i) {
        values[i] = multiple_of(step, first + static_cast<double>(i));
    }
    return values;
}

double least_distance(const TickRequest& request) {
    const double span = transformed(request.type, request.extent.high) -
                        transformed(request.type, request.extent.low);
    return narrowest_step * span / request.steps;
}

/// Round multiples of powers of ten within a positive extent, `least` decades or more apart.
std::vector<double> powers_within(Extent extent, double least) {
    std::vector<double> mantissas{1};
    if (least <= std::log10(2)) {
        mantissas = {1, 2, 5};
    } else if (least <= std::log10(3)) {
        mantissas = {1, 3};
    }
    const int stride = std::max(1, static_cast<int>(std::ceil(least)));
    const Extent loose{extent.low * (1 - 1e-9), extent.high * (1 + 1e-9)};
    std::vector<double> values;
    for (auto decade = static_cast<int>(std::floor(std::log10(extent.low)));
         decade <= std::log10(loose.high); ++decade) {
        for (const double mantissa : mantissas) {
            const double value = multiple_of(std::pow(10, decade), mantissa);
            if (decade % stride == 0 && loose.holds(value)) {
                values.push_back(value);
            }
        }
    }
    return values;
}

std::vector<double> symlog_values(const TickRequest& request) {
    const double least = least_distance(request);
    const double nearest = std::max(1.0, untransformed(ScaleType::symlog, least));
    const auto outwards = [&](double from, double to) {
        return to < nearest ? std::vector<double>()
                            : powers_within({std::max(from, nearest), to}, least);
    };
    std::vector<double> values = outwards(-request.extent.high, -request.extent.low);
    std::ranges::reverse(values);
    std::ranges::transform(values, values.begin(), std::negate());
    if (request.extent.holds(0)) {
        values.push_back(0);
    }
    std::ranges::copy(outwards(request.extent.low, request.extent.high),
                      std::back_inserter(values));
    return values;
}

std::vector<Tick> paired(std::span<const double> values, std::vector<std::string> texts) {
    std::vector<Tick> ticks;
    ticks.reserve(values.size());
    for (std::size_t i = 0; i < values.size(); ++i) {
        ticks.push_back({values[i], std::move(texts[i])});
    }
    return ticks;
}

std::vector<Tick> magnitude_ticks(std::span<const double> values, const Pattern& pattern) {
    const NumberFormat format = pattern.number_format();
    std::vector<Tick> ticks;
    for (const double value : values) {
        ticks.push_back({value, format.magnitude(value)});
    }
    return ticks;
}

bool is_logarithmic(ScaleType type) {
    return type == ScaleType::log || type == ScaleType::symlog;
}

} // namespace

double linear_step(const TickRequest& request, const Pattern& pattern) {
    if (request.step > 0) {
        return request.step;
    }
    const double span = request.extent.span();
    const double step = round_step(span / std::max(request.steps, 1.0));
    const double finest = std::max(request.whole ? 1.0 : 0.0, pattern.number_format().resolution());
    return finest <= span ? std::max(step, finest) : step;
}

std::vector<Tick> round_ticks(const TickRequest& request, const Pattern& pattern) {
    if (request.type == ScaleType::time) {
        return time_ticks(request, pattern);
    }
    if (is_logarithmic(request.type)) {
        const std::vector<double> powers =
            request.type == ScaleType::log ? powers_within(request.extent, least_distance(request))
                                           : symlog_values(request);
        // Within about a decade there are too few, and even steps serve better.
        const bool many_decades = least_distance(request) * request.steps > 1;
        if (powers.size() >= 3 || many_decades) {
            return magnitude_ticks(powers, pattern);
        }
    }
    const std::vector<double> values =
        multiples_within(request.extent, linear_step(request, pattern));
    return paired(values, pattern.number_format().ticks(values));
}

std::vector<Tick> ticks_at(std::span<const double> values, ScaleType type, const Pattern& pattern) {
    if (type == ScaleType::time) {
        return paired(values, format_values(values, ColumnType::date, pattern));
    }
    return is_logarithmic(type) ? magnitude_ticks(values, pattern)
                                : paired(values, pattern.number_format().ticks(values));
}

} // namespace legible
