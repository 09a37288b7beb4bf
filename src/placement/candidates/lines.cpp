#include "label/along/along.hpp"
#include "placement/candidates/offer.hpp"
#include "support/cancel.hpp"

namespace legible::placement {
namespace {

/// A name that fits nowhere along its line points to one of this many positions.
constexpr std::size_t spot_stations = 32;
/// Ends that all lie within this many pixels are one point, from which leaders would tell nothing.
constexpr double same_end = 5;

constexpr std::array along_lines{StrategyKind::along, StrategyKind::scatter};

/// For each line.
std::vector<std::vector<LineSpot>> spots_on(const Lines& lines, const Box& frame) {
    const label::Stations stations(lines.runs, frame, spot_stations);
    std::vector<std::vector<LineSpot>> spots(lines.runs.size());
    for (std::size_t station = 0; station < spot_stations; ++station) {
        const std::span<const label::Passage> all = stations.passages(station);
        for (std::size_t i = 0; i < all.size(); ++i) {
            const double above = all[i].y - (i > 0 ? all[i - 1].y : frame.y0);
            const double below = (i + 1 < all.size() ? all[i + 1].y : frame.y1) - all[i].y;
            spots[all[i].line].push_back(
                {{stations.x_of(station), all[i].y},
                 std::min(above, below),
                 above >= below ? label::Direction::top : label::Direction::bottom});
        }
    }
    return spots;
}

/// Whether the lines all run together at their ends, and each is alone enough somewhere else.
bool are_better_named_along(const Lines& lines, std::span<const PendingLabel> names,
                            const Box& frame) {
    const auto shares_end = [&](const PendingLabel& name) {
        return name.is_for(StrategyKind::column) && name.will_try(StrategyKind::along) &&
               distance(name.anchor, names.front().anchor) < same_end;
    };
    if (names.size() < 2 || !std::ranges::all_of(names, shares_end)) {
        return false;
    }
    const label::LinesToName to_name(lines.runs, frame);
    return std::ranges::none_of(names, [&](const PendingLabel& name) {
        return to_name.places(name.item(), name.text.unturned_size()).empty();
    });
}

} // namespace

Fitted offer(const Lines& lines, std::span<PendingLabel> labels, const PanelSpace& space) {
    const bool along = are_better_named_along(lines, labels, space.frame);
    std::vector<std::vector<LineSpot>> spots = spots_on(lines, space.frame);
    for (PendingLabel& label : labels) {
        check_not_cancelled(space.context.stop);
        label.spots = std::move(spots[label.item()]);
        std::ranges::stable_sort(label.spots, std::greater(), &LineSpot::clearance);
        if (along) {
            label.strategies = along_lines;
        }
    }
    return {};
}

} // namespace legible::placement
