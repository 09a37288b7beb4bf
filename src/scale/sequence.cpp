#include "scale/sequence.hpp"

#include "data/calendar.hpp"
#include "scale/time_ticks.hpp"

#include <algorithm>
#include <numeric>

namespace legible {
namespace {

using data::seconds_per_day;

/// Empty unless each date is in a month of its own, on one day of the month or among its last.
std::vector<double> months_of(std::span<const double> dates) {
    constexpr int shortest_month = 28;
    const int day = std::min(data::civil_time(dates.front()).day, shortest_month);
    std::vector<double> months;
    for (const double date : dates) {
        const data::CivilTime time = data::civil_time(date);
        const double month = 12.0 * time.year + time.month;
        if (std::min(time.day, shortest_month) != day ||
            (!months.empty() && months.back() == month)) {
            return {};
        }
        months.push_back(month);
    }
    return months;
}

double months_after(double date, double months) {
    data::CivilTime time = data::civil_time(date);
    time.month += static_cast<int>(months);
    return data::seconds_since_1970(time);
}

bool ends_month(double date) {
    return data::civil_time(date + seconds_per_day).day == 1;
}

bool has_equal_steps(std::span<const double> rising) {
    constexpr double tolerance = 1e-6; // Steps such as 0.1 are not exact.
    for (std::size_t i = 2; i < rising.size(); ++i) {
        if (std::abs((rising[i] - rising[i - 1]) / (rising[1] - rising[0]) - 1) > tolerance) {
            return false;
        }
    }
    return true;
}

/// The offsets from the first that whole numbers skip, at the longest step that reaches them all.
std::vector<double> skipped_offsets(std::span<const double> rising) {
    std::int64_t common = 0;
    for (const double each : rising) {
        common = std::gcd(common, static_cast<std::int64_t>(each - rising.front()));
    }
    const auto step = static_cast<double>(common);
    const double steps = (rising.back() - rising.front()) / step;
    std::vector<double> skipped;
    for (int i = 1; steps < 2 * static_cast<double>(rising.size()) && i < steps; ++i) {
        if (!std::ranges::binary_search(rising, rising.front() + i * step)) {
            skipped.push_back(i * step);
        }
    }
    return skipped;
}

} // namespace

Sequence::Sequence(const Categories& categories)
    : type_(categories.type(0)), indices_(categories.rising_order()) {
    for (const std::size_t index : indices_) {
        numbers_.push_back(categories.number(index));
    }
    if (type_ == ColumnType::date) {
        months_ = months_of(numbers_);
    }
    even_ = has_equal_steps(months_.empty() ? numbers_ : months_);
    if (type_ == ColumnType::date && even_) {
        edges_ = period_edges();
    }
}

std::vector<double> Sequence::skipped_dates() const {
    if (type_ != ColumnType::date || even_ || calendar_grain(numbers_) < seconds_per_day) {
        return {};
    }
    std::vector<double> dates = skipped_offsets(months_.empty() ? numbers_ : months_);
    // Counted from the first of a month, and back a day for the ends of months, which differ.
    const double lead = ends_month(numbers_.front()) ? seconds_per_day : 0;
    for (double& date : dates) {
        date = months_.empty() ? numbers_.front() + date
                               : months_after(numbers_.front() + lead, date) - lead;
    }
    return dates;
}

/// A date starts its period, but the last days of months end theirs, as in accounts.
std::vector<double> Sequence::period_edges() const {
    std::vector<double> edges = numbers_;
    if (numbers_.size() == 1) {
        edges.push_back(numbers_.back() + seconds_per_day);
    } else if (months_.empty()) {
        edges.push_back(numbers_.back() + numbers_[1] - numbers_[0]);
    } else if (std::ranges::all_of(numbers_, ends_month)) {
        std::ranges::transform(edges, edges.begin(),
                               [](double date) { return date + seconds_per_day; });
        edges.insert(edges.begin(), months_after(edges.front(), months_[0] - months_[1]));
    } else {
        edges.push_back(months_after(numbers_.back(), months_[1] - months_[0]));
    }
    return edges;
}

double Sequence::value_of(double number) const {
    const std::vector<double>& edges = edges_.empty() ? numbers_ : edges_;
    const auto above =
        static_cast<std::size_t>(std::ranges::upper_bound(edges, number) - edges.begin());
    if (above == 0 || above == edges.size() || std::isnan(number)) {
        return no_value;
    }
    const auto below = static_cast<double>(indices_[above - 1]);
    if (!edges_.empty()) {
        return below;
    }
    constexpr double nearly_one = 0.999; // A sum that rounded up would be another category.
    return below +
           std::min((number - numbers_[above - 1]) / (numbers_[above] - numbers_[above - 1]),
                    nearly_one);
}

double Sequence::cut_end(double end, double other_end) const {
    const double start = edges_.empty() ? numbers_.front() : edges_.front();
    if (end < start && other_end >= start) {
        return static_cast<double>(indices_.front());
    }
    const bool reaches_last =
        other_end <= numbers_.back() || (!edges_.empty() && other_end < edges_.back());
    return end > numbers_.back() && reaches_last ? static_cast<double>(indices_.back()) : no_value;
}

} // namespace legible
