#include "scene/scene.hpp"

#include "geometry/turned_box.hpp"

namespace legible::scene {

std::array<Point, 4> corners(const Text& text) {
    const Turn turn(text.angle);
    const Point across = turn({text.shaped.size.width, 0});
    const Point down = turn({0, text.shaped.size.height});
    return {text.origin, text.origin + across, text.origin + across + down, text.origin + down};
}

Box bounds(const Text& text) {
    const std::array<Point, 4> turned = corners(text);
    return united(box_between(turned[0], turned[2]), box_between(turned[1], turned[3]));
}

} // namespace legible::scene
