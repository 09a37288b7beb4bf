#include "placement/candidates/whiskers.hpp"

namespace legible::placement {
namespace {

void extend(WhiskerReach& reach, double to, double outwards) {
    reach.start = outwards * to < outwards * reach.start ? to : reach.start;
    reach.end = outwards * to > outwards * reach.end ? to : reach.end;
}

/// The whiskers are in the order of their centres. Another mark's may have been attached before.
void attach_to(Bars& bars, std::span<const BarShape> whiskers) {
    for (std::size_t i = 0; i < bars.shapes.size(); ++i) {
        const BarShape& bar = bars.shapes[i];
        for (auto whisker = std::ranges::lower_bound(whiskers, bar.center - bar.thickness / 2, {},
                                                     &BarShape::center);
             whisker != whiskers.end() && whisker->center <= bar.center + bar.thickness / 2;
             ++whisker) {
            if (bar.stacked || !overlap(grown(whisker->box(), 0.5), bar.box())) {
                continue;
            }
            if (bars.whiskers.empty()) {
                std::ranges::transform(
                    bars.shapes, std::back_inserter(bars.whiskers),
                    [](const BarShape& each) { return WhiskerReach{each.to, each.to}; });
            }
            extend(bars.whiskers[i], whisker->from, bar.outwards());
            extend(bars.whiskers[i], whisker->to, bar.outwards());
        }
    }
}

} // namespace

void attach_whiskers(std::vector<BarShape> whiskers, LabelSets& sets) {
    if (whiskers.empty()) {
        return;
    }
    std::ranges::sort(whiskers, {}, &BarShape::center);
    for (LabelSet& set : sets) {
        auto* bars = std::get_if<Bars>(&set.subject);
        if (bars && bars->shapes.front().orientation.horizontal ==
                        whiskers.front().orientation.horizontal) {
            attach_to(*bars, whiskers);
        }
    }
}

} // namespace legible::placement
