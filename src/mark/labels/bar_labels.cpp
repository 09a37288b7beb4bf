#include "mark/labels/bar_labels.hpp"

namespace legible {
namespace {

/// A value much further than this from its bar is no longer read as belonging to it.
constexpr double longest_bar_leader = 60;

label::Direction direction_of(Point vector) {
    if (vector.x != 0) {
        return vector.x > 0 ? label::Direction::right : label::Direction::left;
    }
    return vector.y > 0 ? label::Direction::bottom : label::Direction::top;
}

} // namespace

void keep_room_for(const Labels& labels, ResolvedOrientation orientation, AxisDomain& values) {
    if (labels.count() > 0) {
        const Size largest = labels.largest();
        const double room = orientation.along(largest.width, largest.height) + bar_end_gap + 1;
        values.keep_room(values.extent().low < 0 || !orientation.horizontal ? room : 0, room);
    }
}

LabelSet declare_on_bars(const Labels& labels, Bars bars, const Viewport& view) {
    LabelSet set = labels.declare(view, {StrategyKind::candidates, StrategyKind::scatter});
    for (LabelRequest& request : set.requests) {
        const BarShape& bar = bars.shapes[request.item];
        if (!overlap(grown(view.frame, 0.5), bar.box())) {
            request.strategies.clear();
        }
        if (request.direction == label::Direction::any && !bars.share_rows) {
            request.direction =
                direction_of(bar.stacked ? bar.orientation.point(bar.sideways(), 0)
                                         : bar.orientation.point(0, bar.outwards()));
        }
        request.always_leader = request.always_leader || bar.stacked || bars.share_rows;
        request.max_leader = request.options->max_leader.value_or(longest_bar_leader);
    }
    set.subject = std::move(bars);
    return set;
}

} // namespace legible
