#include "scene/scene.hpp"

#include <numbers>

namespace legible::scene {
namespace {

/// Exact at right angles, so that upright text has an exact box.
Point reading_direction(double degrees) {
    const double radians = std::fmod(degrees, 360) * std::numbers::pi / 180;
    const Point along{std::cos(radians), std::sin(radians)};
    return std::fmod(degrees, 90) == 0 ? Point{std::round(along.x), std::round(along.y)} : along;
}

} // namespace

std::array<Point, 4> corners(const Text& text) {
    const Point along = reading_direction(text.angle);
    const Point across = along * text.shaped.size.width;
    const Point down = Point{-along.y, along.x} * text.shaped.size.height;
    return {text.origin, text.origin + across, text.origin + across + down, text.origin + down};
}

Box bounds(const Text& text) {
    const std::array<Point, 4> turned = corners(text);
    return united(box_between(turned[0], turned[2]), box_between(turned[1], turned[3]));
}

} // namespace legible::scene
