#include "label/scatter/paper/interval_set.hpp"

#include <utility>

namespace legible::label::scatter {

void IntervalSet::append(Interval interval) {
    if (!interval.empty()) {
        intervals_.push_back(interval);
    }
}

bool IntervalSet::remove(Interval cut) {
    if (cut.empty()) {
        return false;
    }
    auto first = intervals_.begin();
    while (first != intervals_.end() && first->high <= cut.low) {
        ++first;
    }
    if (first == intervals_.end() || first->low >= cut.high) {
        return false;
    }
    if (first->low < cut.low) {
        const Interval after{cut.high, std::exchange(first->high, cut.low)};
        ++first;
        if (!after.empty()) {
            intervals_.insert(first, after);
            return true;
        }
    }
    auto last = first;
    while (last != intervals_.end() && last->high <= cut.high) {
        ++last;
    }
    if (last != intervals_.end()) {
        last->low = greater(last->low, cut.high);
    }
    intervals_.erase(first, last);
    return true;
}

bool IntervalSet::meets(Interval interval) const {
    return std::ranges::any_of(intervals_,
                               [&](Interval kept) { return !common(kept, interval).empty(); });
}

} // namespace legible::label::scatter
