#include "label/scatter/paper/interval_set.hpp"

namespace legible::label::scatter {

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

} // namespace legible::label::scatter
