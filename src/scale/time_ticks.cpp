#include "scale/time_ticks.hpp"

#include "data/calendar.hpp"
#include "scale/date_format.hpp"

#include <array>
#include <numeric>

namespace legible {
namespace {

constexpr double minute = 60;
constexpr double hour = 60 * minute;
constexpr double day = 24 * hour;
constexpr double week = 7 * day;
constexpr double year = 365.2425 * day;
constexpr double month = year / 12;

/// The step, in seconds, that is nearest to `rough` among those that people count time in.
double calendar_step(double rough) {
    if (rough < 1) {
        return std::max(round_step(rough), 0.001);
    }
    if (rough > year) {
        return round_step(rough / year) * year;
    }
    constexpr std::array steps{
        1.0,        2.0,        5.0,         10.0,        15.0,        30.0, minute,
        2 * minute, 5 * minute, 10 * minute, 15 * minute, 30 * minute, hour, 2 * hour,
        3 * hour,   6 * hour,   12 * hour,   day,         2 * day,     week, 2 * week,
        month,      2 * month,  3 * month,   6 * month,   year};
    return *std::ranges::min_element(steps, {},
                                     [&](double step) { return std::abs(std::log(step / rough)); });
}

/// The moments of a step, in order: even in seconds up to weeks, and in months from there.
double moment(double step, double index) {
    if (step < month) {
        constexpr double first_monday = 4 * day;
        return multiple_of(step, index) + (step >= week ? first_monday : 0);
    }
    const double months = index * std::round(step / month);
    const double years = std::floor(months / 12);
    return data::seconds_since_1970(
        {.year = static_cast<int>(years), .month = static_cast<int>(months - 12 * years) + 1});
}

std::vector<double> moments_within(Extent extent, double step) {
    const double since_year_zero = step < month ? 0 : 1970 * year;
    const double first = std::floor((extent.low + since_year_zero) / step) - 1;
    const double count = extent.span() / step + 4;
    std::vector<double> moments;
    for (int i = 0; i < count; ++i) {
        const double candidate = moment(step, first + i);
        if (extent.holds(candidate) && is_drawable(ScaleType::time, candidate)) {
            moments.push_back(candidate);
        }
    }
    return moments;
}

/// What a tick shows, and beneath that what it shows only when it has changed.
struct TickPatterns {
    std::string_view detail;
    std::string_view context;
};

TickPatterns patterns_for(double step) {
    if (step >= year) {
        return {"%Y", ""};
    }
    if (step >= day) {
        return {step >= month ? "%b" : "%e %b", "%Y"};
    }
    if (step >= 1) {
        return {step >= minute ? "%H:%M" : "%H:%M:%S", "%e %b %Y"};
    }
    return {"%H:%M:%S.%L", "%e %b %Y"};
}

} // namespace

std::vector<double> calendar_edges(Extent extent, double rough) {
    const double step = calendar_step(rough);
    std::vector<double> edges{extent.low};
    for (const double edge :
         moments_within({extent.low - 2 * step, extent.high + 2 * step}, step)) {
        if (edge <= extent.low) {
            edges.front() = edge;
        } else if (edges.back() <= extent.high) {
            edges.push_back(edge);
        }
    }
    if (edges.back() <= extent.high) {
        edges.push_back(extent.high + step); // The calendar ends before its next moment.
    }
    return edges;
}

std::vector<Tick> time_ticks(const TickRequest& request, const Pattern& pattern) {
    const double span = request.extent.span();
    const double step = calendar_step(span / std::max(request.steps, 1.0));
    // February is a month too.
    const double finest = request.grain * 0.9 <= span ? request.grain : 0;
    const double used = std::max(step, finest);
    return ticks_at_moments(moments_within(request.extent, used), used, pattern);
}

double refined_grain(double grain, double date) {
    if (std::isnan(date)) {
        return std::min(grain, year);
    }
    if (!is_drawable(ScaleType::time, date) || std::fmod(date, day) != 0) {
        return 0;
    }
    if (grain <= day) {
        return grain; // The calendar has nothing finer to tell, and this runs for every row.
    }
    const data::CivilTime time = data::civil_time(date);
    return std::min({grain, time.month > 1 ? month : year, time.day > 1 ? day : year});
}

double calendar_grain(std::span<const double> dates) {
    return std::accumulate(dates.begin(), dates.end(), year, refined_grain);
}

std::vector<Tick> ticks_at_moments(std::span<const double> moments, double step,
                                   const Pattern& pattern) {
    const TickPatterns patterns =
        pattern.text.empty() ? patterns_for(step) : TickPatterns{pattern.text, ""};
    std::vector<Tick> ticks;
    std::string last_detail;
    std::string last_context;
    for (const double value : moments) {
        const std::string detail =
            format_date(value, patterns.detail, *pattern.locale, pattern.place);
        const std::string context = format_date(value, patterns.context, *pattern.locale, {});
        if (context != last_context) {
            ticks.push_back({value, std::string(detail).append("\n").append(context)});
        } else if (detail != last_detail) {
            ticks.push_back({value, detail});
        }
        last_detail = detail;
        last_context = context;
    }
    return ticks;
}

} // namespace legible
