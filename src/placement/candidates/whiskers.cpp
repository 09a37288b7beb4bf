#include "placement/candidates/whiskers.hpp"

namespace legible::placement {
namespace {

/// The far end of the bar or of the whiskers on it; unset if there are none. They are in the order
/// of their centres.
std::optional<double> whisker_end(const BarShape& bar, std::span<const BarShape> whiskers) {
    const double outwards = bar.outwards();
    const auto further = [&](double a, double b) { return outwards * a > outwards * b ? a : b; };
    std::optional<double> end;
    for (auto whisker = std::ranges::lower_bound(whiskers, bar.center - bar.thickness / 2, {},
                                                 &BarShape::center);
         whisker != whiskers.end() && whisker->center <= bar.center + bar.thickness / 2;
         ++whisker) {
        if (overlap(grown(whisker->box(), 0.5), bar.box())) {
            end = further(end.value_or(bar.to), further(whisker->from, whisker->to));
        }
    }
    return end;
}

void attach_to(Bars& bars, std::span<const BarShape> whiskers) {
    for (std::size_t i = 0; i < bars.shapes.size(); ++i) {
        const BarShape& bar = bars.shapes[i];
        const std::optional<double> end = bar.stacked ? std::nullopt : whisker_end(bar, whiskers);
        if (end && bars.whisker_ends.empty()) {
            std::ranges::transform(bars.shapes, std::back_inserter(bars.whisker_ends),
                                   &BarShape::to);
        }
        // Another mark's whisker may reach further.
        if (end && bar.outwards() * (*end - bars.whisker_ends[i]) > 0) {
            bars.whisker_ends[i] = *end;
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
