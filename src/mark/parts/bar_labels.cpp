#include "mark/parts/bar_labels.hpp"

#include "label/column/stack.hpp"

#include <map>

namespace legible {
namespace {

/// Pixels from a bar's end to its label, and the least between the labels of neighbouring bars.
constexpr double end_gap = 4;
constexpr double between_labels = 3;
/// The least from a label's ends to the edges of its bar. Its box has air above and below already.
constexpr double air_at_ends = 2;
/// A value much further than this from its bar is no longer read as belonging to it.
constexpr double longest_bar_leader = 60;
/// From a stack to the labels beside it, and from a leader to its text.
constexpr Extent side_reach{7, 13};
constexpr double reach_per_label = 4;
constexpr double leader_to_text = 2;
constexpr double least_stack_share = 0.42;

label::Direction direction_of(Point vector) {
    if (vector.x != 0) {
        return vector.x > 0 ? label::Direction::right : label::Direction::left;
    }
    return vector.y > 0 ? label::Direction::bottom : label::Direction::top;
}

/// Labels beside a stack go to the right of it, or above it.
double sideways(Bearing bearing) {
    return bearing.level ? -1 : 1;
}

bool seats_itself(const LabelRequest& request) {
    return request.options->method == LabelMethod::automatic;
}

/// The size of the smallest bar that holds the label.
Size room_needed(const LabelRequest& request) {
    const Size size = request.size();
    return request.rotate == 0 ? Size{size.width + 2 * air_at_ends, size.height}
                               : Size{size.width - 1, size.height + 2 * air_at_ends};
}

bool is_long_enough(const BarShape& bar, Size room) {
    return bar.bearing.along(room.width, room.height) <= std::abs(bar.to - bar.from);
}

/// The most room across their bars that labels need.
struct Breadths {
    double inside = 0;
    double beside = 0;

    double any() const { return std::max(inside, beside); }
};

Breadths breadths_of(std::span<const LabelRequest> requests, std::span<const BarShape> bars) {
    Breadths most;
    for (const LabelRequest& request : requests) {
        const BarShape& bar = bars[request.item];
        const Size room = room_needed(request);
        double& breadth =
            request.options->inside && is_long_enough(bar, room) ? most.inside : most.beside;
        breadth = std::max(breadth, bar.bearing.across(room.width, room.height));
    }
    return most;
}

/// As `shrink_until`, with labels turned to run along upright bars: all, or those inside them.
bool turn_until(std::span<LabelRequest> requests, std::span<const BarShape> bars, bool all,
                typeset::Shaper& shaper, const LabelsFit& fit) {
    std::vector<LabelRequest> turned(requests.begin(), requests.end());
    for (LabelRequest& request : turned) {
        const BarShape& bar = bars[request.item];
        if (bar.bearing.level || request.rotate != 0 || !seats_itself(request)) {
            return false;
        }
        request.rotate = -90;
        request.rotate = all || is_long_enough(bar, room_needed(request)) ? -90 : 0;
    }
    if (!shrink_until(turned, shaper, fit)) {
        return false;
    }
    std::ranges::move(turned, requests.begin());
    return true;
}

void offer_seats(LabelRequest& request, const BarShape& bar, double outwards, Color ground) {
    const Size size = request.size();
    const double reach = bar.bearing.along(size.width, size.height) / 2 + end_gap;
    const auto box_at_length = [&](double along, Size of) {
        return box_around(bar.bearing.point(bar.center, along), of);
    };
    const auto offer_inside = [&](double along) {
        if (request.options->inside &&
            contains(grown(bar.box(), 0.01), box_at_length(along, room_needed(request)))) {
            request.seats.push_back({box_at_length(along, size), ground});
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
        request.seats.push_back({box_at_length(bar.to + outwards * (reach - 1), size)});
        offer_inside(middle);
    }
    offer_inside(bar.from + outwards * reach);
    if (!bar.stacked) {
        request.seats.push_back({box_at_length(bar.from - outwards * (reach - 1), size)});
    }
}

void seat_on_bar(LabelRequest& request, BarShape bar, const Box& frame, const Look& look) {
    if (!overlap(grown(frame, 0.5), bar.box())) {
        request.route = Route::none;
        return;
    }
    const Extent shown = bar.bearing.span_along(frame);
    const double side = sideways(bar.bearing);
    const double outwards = bar.to == bar.from ? -side : std::copysign(1, bar.to - bar.from);
    bar.from = std::clamp(bar.from, shown.low, shown.high);
    bar.to = std::clamp(bar.to, shown.low, shown.high);
    if (seats_itself(request)) {
        offer_seats(request, bar, outwards, over(bar.fill, look.paper));
    }
    request.anchor = bar.stacked ? bar.bearing.point(bar.center + side * bar.thickness / 2,
                                                     (bar.from + bar.to) / 2)
                                 : bar.bearing.point(bar.center, bar.to);
    request.anchor = nearest_point(frame, request.anchor);
    if (request.direction == label::Direction::any) {
        request.direction =
            direction_of(bar.stacked ? bar.bearing.point(side, 0) : bar.bearing.point(0, outwards));
    }
    request.always_leader = request.always_leader || bar.stacked;
    request.max_leader = request.options->max_leader.value_or(longest_bar_leader);
}

/// Lines up the labels of one stack's thin segments. Their leaders all span the same strip and
/// keep their order, so they cannot cross.
void seat_beside_stack(std::vector<LabelRequest*> requests, Bearing bearing, double gap,
                       const Box& frame) {
    const auto along = [&](const LabelRequest* request) {
        return bearing.along(request->anchor.x, request->anchor.y);
    };
    std::ranges::stable_sort(requests, {}, along);
    std::vector<label::StackItem> items;
    items.reserve(requests.size());
    double breadth = 0;
    for (const LabelRequest* request : requests) {
        const Size size = request->size();
        items.push_back({along(request), bearing.along(size.width, size.height)});
        breadth = std::max(breadth, bearing.across(size.width, size.height));
    }
    const Extent shown = bearing.span_along(frame);
    const label::StackRoom room{shown.low, shown.high, bearing.level ? 2 * between_labels : 0.01};
    const std::vector<double> centers = label::stack_in_order(items, room);
    // Nearer to its own stack than to the next, where there is a choice. A long column stands
    // further off, so that its leaders fan out.
    const double furthest =
        std::max(side_reach.high, reach_per_label * static_cast<double>(items.size()));
    const double reach = std::clamp((gap - breadth) / 2, side_reach.low, furthest);
    for (std::size_t i = 0; i < requests.size(); ++i) {
        LabelRequest& request = *requests[i];
        const Size size = request.size();
        const auto out_by = [&](double length) {
            return bearing.point(bearing.across(request.anchor.x, request.anchor.y) +
                                     sideways(bearing) * length,
                                 centers[i]);
        };
        const Point end = out_by(reach - leader_to_text);
        if (distance(request.anchor, end) <= request.options->max_leader.value_or(HUGE_VAL)) {
            const Point middle = out_by(reach + bearing.across(size.width, size.height) / 2);
            request.seats.push_back(
                {box_around(middle, size), std::nullopt, {request.anchor, end}});
        }
    }
}

} // namespace

void keep_room_for(const Labels& labels, Bearing bearing, AxisDomain& values) {
    if (labels.count() > 0) {
        const Size largest = labels.largest();
        const double room = bearing.along(largest.width, largest.height) + end_gap + 1;
        values.keep_room(values.extent().low < 0 || !bearing.level ? room : 0, room);
    }
}

void fit_to_bars(std::span<LabelRequest> requests, std::span<const BarShape> bars, double pitch,
                 typeset::Shaper& shaper) {
    if (2 * requests.size() <= bars.size() || !seats_itself(requests.front())) {
        return;
    }
    const BarShape& bar = bars.front();
    const auto fits_in = [&](double breadth) {
        return [&, breadth](std::span<const LabelRequest> tried) {
            return breadths_of(tried, bars).any() <= breadth;
        };
    };
    if (!shrink_until(requests, shaper, fits_in(bar.stacked ? bar.thickness : pitch))) {
        turn_until(requests, bars, true, shaper, fits_in(bar.thickness));
    }
}

double fit_to_stacks(std::span<LabelRequest> requests, std::span<const BarShape> bars, double step,
                     typeset::Shaper& shaper) {
    const double usual = bars.front().thickness;
    const auto fits = [&](std::span<const LabelRequest> tried) {
        const auto [inside, beside] = breadths_of(tried, bars);
        return inside <= usual &&
               (beside == 0 || inside + side_reach.low + beside - air_at_ends <= step);
    };
    if (!shrink_until(requests, shaper, fits) && !turn_until(requests, bars, false, shaper, fits) &&
        breadths_of(requests, bars).inside > usual) {
        fit_to_bars(requests, bars, step, shaper);
    }
    const auto [inside, beside] = breadths_of(requests, bars);
    if (beside == 0) {
        return usual;
    }
    const double least = std::min(least_stack_share * step, step - side_reach.low - beside);
    return std::min(usual, std::max({step - 2 * side_reach.high - beside, least, inside,
                                     least_stack_share * step / 2}));
}

void seat_on_bars(std::vector<LabelRequest> requests, std::span<const BarShape> bars,
                  const Canvas& canvas, const Look& look) {
    std::map<double, std::vector<LabelRequest*>> beside_stacks;
    for (LabelRequest& request : requests) {
        const BarShape& bar = bars[request.item];
        seat_on_bar(request, bar, canvas.frame, look);
        if (bar.stacked && request.seats.empty() && request.route != Route::none &&
            seats_itself(request)) {
            beside_stacks[bar.center].push_back(&request);
        }
    }
    for (auto& [center, members] : beside_stacks) {
        const BarShape& bar = bars.front();
        const double gap = bar.bearing.across(canvas.x, canvas.y).step() - bar.thickness;
        seat_beside_stack(std::move(members), bar.bearing, gap, canvas.frame);
    }
    std::ranges::move(requests, std::back_inserter(canvas.art.labels));
}

} // namespace legible
