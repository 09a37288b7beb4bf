#pragma once

#include "geometry/segment.hpp"

#include <array>

namespace legible {

/// A turn about the origin, clockwise on the canvas.
class Turn {
public:
    Turn() = default;
    /// Exact at right angles, so that upright text has an exact box.
    explicit Turn(double degrees);
    /// The turn that takes the x axis to a vector, which must have a length.
    static Turn towards(Point vector);

    Point operator()(Point point) const {
        return along_ * point.x + Point{-along_.y, along_.x} * point.y;
    }
    Point undo(Point point) const {
        return {dot_product(along_, point), cross_product(along_, point)};
    }

private:
    Point along_{1, 0};
};

/// Whether a box that is turned by so many degrees is no longer upright.
inline bool is_oblique(double degrees) {
    return std::fmod(degrees, 90) != 0;
}

/// A rectangle at any angle.
struct TurnedBox {
    Point center{};
    Size size{};
    Turn turn{};
};

constexpr TurnedBox as_turned(const Box& box) {
    return {box.center(), size_of(box)};
}

/// By `along` at each end, and by `across` at each side.
constexpr TurnedBox grown(const TurnedBox& box, double along, double across) {
    return {box.center, {box.size.width + 2 * along, box.size.height + 2 * across}, box.turn};
}

/// Clockwise from what was its top left.
std::array<Point, 4> corners(const TurnedBox& box);
/// The size of the upright box round one that is turned.
Size turned_size(Size size, Turn turn);
Box bounds(const TurnedBox& box);

double distance(Point point, const TurnedBox& box);
bool meets(const Segment& segment, const TurnedBox& box);
/// Boxes that only touch do not overlap.
bool overlap(const TurnedBox& a, const TurnedBox& b);

} // namespace legible
