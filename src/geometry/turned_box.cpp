#include "geometry/turned_box.hpp"

#include <numbers>

namespace legible {
namespace {

/// Where a point lies once the box is upright, with its centre at the origin.
Point seen_from(const TurnedBox& box, Point point) {
    return box.turn.undo(point - box.center);
}

/// Whether no side of `box` has all of `other` beyond it.
bool reaches_within(const TurnedBox& other, const TurnedBox& box) {
    std::array<Point, 4> seen = corners(other);
    for (Point& corner : seen) {
        corner = seen_from(box, corner);
    }
    return overlap(united(box_between(seen[0], seen[2]), box_between(seen[1], seen[3])),
                   box_around({}, box.size));
}

} // namespace

Turn::Turn(double degrees) {
    const double radians = std::fmod(degrees, 360) * std::numbers::pi / 180;
    along_ = {std::cos(radians), std::sin(radians)};
    if (!is_oblique(degrees)) {
        along_ = {std::round(along_.x), std::round(along_.y)};
    }
}

Turn Turn::towards(Point vector) {
    Turn turn;
    turn.along_ = vector * (1 / length(vector));
    return turn;
}

std::array<Point, 4> corners(const TurnedBox& box) {
    const Point along = box.turn({box.size.width / 2, 0});
    const Point down = box.turn({0, box.size.height / 2});
    return {box.center - along - down, box.center + along - down, box.center + along + down,
            box.center - along + down};
}

Size turned_size(Size size, Turn turn) {
    const Point along = turn({size.width, 0});
    const Point down = turn({0, size.height});
    return {std::abs(along.x) + std::abs(down.x), std::abs(along.y) + std::abs(down.y)};
}

Box bounds(const TurnedBox& box) {
    return box_around(box.center, turned_size(box.size, box.turn));
}

double distance(Point point, const TurnedBox& box) {
    return distance(seen_from(box, point), box_around({}, box.size));
}

bool meets(const Segment& segment, const TurnedBox& box) {
    return clipped({seen_from(box, segment.from), seen_from(box, segment.to)},
                   box_around({}, box.size))
        .has_value();
}

bool overlap(const TurnedBox& a, const TurnedBox& b) {
    return reaches_within(a, b) && reaches_within(b, a);
}

} // namespace legible
