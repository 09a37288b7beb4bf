#include "transform/aggregate.hpp"

#include "support/cancel.hpp"
#include "transform/quantile.hpp"

#include <cmath>
#include <numeric>

namespace legible {
namespace {

/// Only the middle two need to be in their places.
double median(std::span<double> values) {
    const auto upper = values.begin() + std::ssize(values) / 2;
    std::ranges::nth_element(values, upper);
    if (upper != values.begin()) {
        std::iter_swap(std::max_element(values.begin(), upper), upper - 1);
    }
    return quantile(values, 0.5);
}

} // namespace

double aggregated(std::span<double> values, Aggregate how) {
    const auto count = static_cast<double>(values.size());
    switch (how) {
    case Aggregate::count:
        return count;
    case Aggregate::min:
        return std::ranges::min(values);
    case Aggregate::max:
        return std::ranges::max(values);
    case Aggregate::median:
        return median(values);
    case Aggregate::mean:
        return std::accumulate(values.begin(), values.end(), 0.0) / count;
    case Aggregate::automatic:
    case Aggregate::sum:
        break;
    }
    return std::accumulate(values.begin(), values.end(), 0.0);
}

void sort_by_position(std::vector<Sample>& samples, const std::stop_token& stop) {
    if (!std::ranges::is_sorted(samples, {}, &Sample::position)) {
        std::ranges::stable_sort(samples, until_cancelled(stop), &Sample::position);
    }
}

void combine(std::vector<Sample>& samples, Aggregate how, const std::stop_token& stop) {
    sort_by_position(samples, stop);
    std::vector<double> values;
    auto kept = samples.begin();
    for (auto next = samples.begin(); next != samples.end(); ++kept) {
        check_not_cancelled(stop);
        const Sample first = *next;
        values.clear();
        for (; next != samples.end() && next->position == first.position; ++next) {
            if (!std::isnan(next->value)) {
                values.push_back(next->value);
            }
        }
        *kept = {first.position, values.empty() ? first.value : aggregated(values, how), first.row};
    }
    samples.erase(kept, samples.end());
}

} // namespace legible
