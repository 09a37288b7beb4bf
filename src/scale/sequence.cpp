#include "scale/sequence.hpp"

#include "data/calendar.hpp"
#include "scale/time_ticks.hpp"

#include <algorithm>
#include <numeric>

namespace legible {
namespace {

constexpr double one_day = 86'400;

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
    : type_(categories.type(0)), indices_(categories.size()) {
    std::iota(indices_.begin(), indices_.end(), std::size_t{0});
    std::ranges::sort(indices_, {}, [&](std::size_t index) { return categories.number(index); });
    for (const std::size_t index : indices_) {
        numbers_.push_back(categories.number(index));
    }
    if (type_ == ColumnType::date) {
        months_ = months_of(numbers_);
    }
    even_ = has_equal_steps(months_.empty() ? numbers_ : months_);
}

std::vector<double> Sequence::skipped_dates() const {
    if (type_ != ColumnType::date || even_ || calendar_grain(numbers_) < one_day) {
        return {};
    }
    std::vector<double> dates = skipped_offsets(months_.empty() ? numbers_ : months_);
    // Counted from the first of a month, and back a day for the ends of months, which differ.
    const double lead = data::civil_time(numbers_.front() + one_day).day == 1 ? one_day : 0;
    for (double& date : dates) {
        date = months_.empty() ? numbers_.front() + date
                               : months_after(numbers_.front() + lead, date) - lead;
    }
    return dates;
}

/// Where the last category's period ends.
double Sequence::period_end() const {
    if (numbers_.size() == 1) {
        return numbers_.back() + one_day;
    }
    return months_.empty() ? numbers_.back() + numbers_[1] - numbers_[0]
                           : months_after(numbers_.back(), months_[1] - months_[0]);
}

double Sequence::value_of(double number) const {
    const auto above =
        static_cast<std::size_t>(std::ranges::upper_bound(numbers_, number) - numbers_.begin());
    if (above == 0 || std::isnan(number)) {
        return no_value;
    }
    const auto below = static_cast<double>(indices_[above - 1]);
    if (has_periods()) {
        return number < period_end() ? below : no_value;
    }
    if (above == numbers_.size()) {
        return no_value;
    }
    constexpr double nearly_one = 0.999; // A sum that rounded up would be another category.
    return below +
           std::min((number - numbers_[above - 1]) / (numbers_[above] - numbers_[above - 1]),
                    nearly_one);
}

double Sequence::cut_end(double end, double other_end) const {
    if (end < numbers_.front() && other_end >= numbers_.front()) {
        return static_cast<double>(indices_.front());
    }
    const bool reaches_last =
        other_end <= numbers_.back() || (has_periods() && other_end < period_end());
    return end > numbers_.back() && reaches_last ? static_cast<double>(indices_.back()) : no_value;
}

} // namespace legible
