#include "placement/strategy.hpp"
#include "support/cancel.hpp"

namespace legible::placement {
namespace {

/// Another line within this many heights of a label could be taken for the label's own.
constexpr double close_line = 2.6;
/// From a point's marker to its value, and the further steps that clear a slope.
constexpr double off_point = 2.5;
constexpr std::array lifts{0.0, 3.0, 6.0};
/// Sideways, in half widths of the label.
constexpr std::array shifts{0.0, -0.5, 0.5, -1.0, 1.0, -1.3, 1.3};

/// -1 for above and 1 for below, the better first. The side of a close line is never offered.
std::vector<double> sides_for(const PendingLabel& value, Obstacles& obstacles) {
    const double reach = value.radius + close_line * value.size().height;
    const bool line_above = obstacles.crosses_line({value.anchor, value.anchor - Point{0, reach}});
    const bool line_below = obstacles.crosses_line({value.anchor, value.anchor + Point{0, reach}});
    if (line_above != line_below) {
        return {line_above ? 1.0 : -1.0};
    }
    const double first = value.request->direction == label::Direction::bottom ? 1 : -1;
    return {first, -first};
}

/// The nearest to straight above or below first.
std::vector<Box> boxes_on_side(const PendingLabel& value, double side) {
    const Size size = value.size();
    const Point usual =
        value.anchor + Point{0, side * (value.radius + off_point + size.height / 2)};
    std::vector<Box> boxes;
    for (const double lift : lifts) {
        for (const double shift : shifts) {
            boxes.push_back(box_around(usual + Point{shift * size.width / 2, side * lift}, size));
        }
    }
    std::ranges::stable_sort(boxes, {},
                             [&](const Box& box) { return distance(usual, box.center()); });
    return boxes;
}

std::optional<Candidate> place_at_point(PendingLabel& value, Placer& placer) {
    const Box room = value.request->within.value_or(placer.space().frame);
    const std::vector<double> sides = sides_for(value, placer.obstacles());
    for (const double side : sides) {
        for (const Box& box : boxes_on_side(value, side)) {
            if (contains(placer.space().frame, box) && contains(room, box) &&
                placer.is_clear(value, {box})) {
                return Candidate{box};
            }
        }
    }
    value.direction = sides.front() < 0 ? label::Direction::top : label::Direction::bottom;
    return std::nullopt;
}

} // namespace

void place_at_points(std::span<PendingLabel> labels, Placer& placer) {
    std::ranges::stable_sort(labels, std::greater(), &PendingLabel::priority);
    Labeling labeling = empty_labeling("points", placer.space().frame);
    for (PendingLabel& value : labels) {
        check_not_cancelled(placer.context().stop);
        value.radius = std::max(value.radius, placer.obstacles().marker_radius_at(value.anchor));
        if (const std::optional<Candidate> place = place_at_point(value, placer)) {
            placer.accept(value, *place);
            record(labeling, value, &*place);
        }
    }
    placer.report(std::move(labeling));
}

} // namespace legible::placement
