#include "mark/parts/bars.hpp"

#include <map>

namespace legible {
namespace {

/// Pixels from a bar's end to its label, and the least between a label and the bar's sides.
constexpr double end_gap = 4;
constexpr Size side_air{3, 0.5};
/// A value much further than this from its bar is no longer read as belonging to it.
constexpr double longest_bar_leader = 60;
/// The share of a category's step that its bars fill; thin bars close up, as gaps would flicker.
constexpr double filled_share = 0.76;
constexpr double least_step_with_gap = 3;

label::Direction direction_of(Point vector) {
    if (vector.x != 0) {
        return vector.x > 0 ? label::Direction::right : label::Direction::left;
    }
    return vector.y > 0 ? label::Direction::bottom : label::Direction::top;
}

void offer_seats(LabelRequest& request, const BarShape& bar, double outwards, Color ground) {
    const Size size = request.size();
    const double reach = bar.bearing.along(size.width, size.height) / 2 + end_gap;
    const auto box_at_length = [&](double along) {
        return box_around(bar.bearing.point(bar.center, along), size);
    };
    const Box room = grown(bar.box(), -side_air.width, -side_air.height);
    const auto offer_inside = [&](double along) {
        if (request.options->inside && contains(room, box_at_length(along))) {
            request.seats.push_back({box_at_length(along), ground});
        }
    };
    const double middle = (bar.from + bar.to) / 2;
    const bool roomy = std::abs(bar.to - bar.from) >= 2 * reach;
    if (bar.stacked) {
        offer_inside(middle);
    }
    if (roomy) {
        offer_inside(bar.to - outwards * reach);
    }
    if (!bar.stacked) {
        request.seats.push_back({box_at_length(bar.to + outwards * (reach - 1))});
        offer_inside(middle);
    }
    offer_inside(bar.from + outwards * reach);
}

} // namespace

void draw_bar(const BarShape& bar, const Canvas& canvas) {
    canvas.art.items.emplace_back(scene::Rectangle{bar.box(), bar.fill});
    canvas.add_solid(bar.box());
}

void seat_on_bar(LabelRequest& request, BarShape bar, const Canvas& canvas, const Look& look) {
    const Box frame = canvas.frame;
    const Extent shown =
        bar.bearing.level ? Extent{frame.x0, frame.x1} : Extent{frame.y0, frame.y1};
    if (!overlap(grown(frame, 0.5), bar.box())) {
        request.route = Route::none;
        return;
    }
    const double rising = bar.bearing.level ? 1 : -1;
    const double outwards = bar.to == bar.from ? rising : std::copysign(1, bar.to - bar.from);
    bar.from = std::clamp(bar.from, shown.low, shown.high);
    bar.to = std::clamp(bar.to, shown.low, shown.high);
    if (request.options->method == LabelMethod::automatic) {
        offer_seats(request, bar, outwards, over(bar.fill, look.paper));
    }
    const double sideways = -rising;
    request.anchor = bar.stacked ? bar.bearing.point(bar.center + sideways * bar.thickness / 2,
                                                     (bar.from + bar.to) / 2)
                                 : bar.bearing.point(bar.center, bar.to);
    request.anchor = nearest_point(frame, request.anchor);
    if (request.direction == label::Direction::any) {
        request.direction = direction_of(bar.stacked ? bar.bearing.point(sideways, 0)
                                                     : bar.bearing.point(0, outwards));
    }
    request.always_leader = request.always_leader || bar.stacked;
    request.max_leader = request.options->max_leader.value_or(longest_bar_leader);
}

void keep_room_for(const Labels& labels, Bearing bearing, AxisDomain& values) {
    if (labels.count() > 0) {
        const Size largest = labels.largest();
        const double room = bearing.along(largest.width, largest.height) + end_gap + 1;
        values.keep_room(room, room);
    }
}

std::vector<Lane> assign_lanes(std::span<const double> positions) {
    std::map<double, std::size_t> counts;
    std::vector<Lane> lanes;
    std::size_t most = 1;
    for (const double position : positions) {
        lanes.push_back({counts[position]++});
        most = std::max(most, counts[position]);
    }
    for (std::size_t i = 0; i < lanes.size(); ++i) {
        lanes[i].count = counts[positions[i]];
        lanes[i].most = most;
    }
    return lanes;
}

LaneFit fit_lane(const PositionScale& scale, double position, Lane lane, double thickest) {
    const auto lanes = static_cast<double>(lane.count);
    const double share = scale.step() < least_step_with_gap ? 1 : filled_share;
    const double pitch = std::min(scale.step() * share / static_cast<double>(lane.most), thickest);
    const double gap = lane.most > 1 && pitch > least_step_with_gap ? 1 : 0;
    return {scale(position) + pitch * (static_cast<double>(lane.index) - (lanes - 1) / 2),
            pitch - gap};
}

} // namespace legible
