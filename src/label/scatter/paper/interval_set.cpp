#include "label/scatter/paper/interval_set.hpp"

namespace legible::label::scatter {
namespace {

/// The paper's a, which it leaves open: space loses half its worth every 7 pixels.
constexpr float decay_rate = 0.1F;

} // namespace

// The sixteenth power of a short series, because std::exp differs between machines.
double space_beyond(double distance) {
    const double y = decay_rate * distance / 16;
    double power = 1 / (1 + y * (1 + y / 2 * (1 + y / 3 * (1 + y / 4))));
    for (int squaring = 0; squaring < 4; ++squaring) {
        power *= power;
    }
    return power;
}

void IntervalSet::append(Interval interval) {
    if (!interval.empty()) {
        intervals_.push_back(interval);
    }
}

void IntervalSet::remove(Interval cut) {
    if (cut.empty()) {
        return;
    }
    const auto first =
        std::ranges::find_if(intervals_, [&](Interval kept) { return kept.high > cut.low; });
    const auto last =
        std::find_if(first, intervals_.end(), [&](Interval kept) { return kept.low >= cut.high; });
    if (first == last) {
        return;
    }
    const Interval before{first->low, cut.low};
    const Interval after{cut.high, (last - 1)->high};
    auto at = intervals_.erase(first, last);
    for (const Interval rest : {after, before}) {
        if (!rest.empty()) {
            at = intervals_.insert(at, rest);
        }
    }
}

bool IntervalSet::meets(Interval interval) const {
    return std::ranges::any_of(intervals_,
                               [&](Interval kept) { return !common(kept, interval).empty(); });
}

double IntervalSet::space(float origin) const {
    double sum = 0;
    for (const Interval interval : intervals_) {
        sum += space_beyond(interval.low - origin) - space_beyond(interval.high - origin);
    }
    return sum;
}

} // namespace legible::label::scatter
