#pragma once

#include "geometry/box.hpp"
#include "scene/symbol.hpp"

#include <cstdint>
#include <span>
#include <vector>

namespace legible::scene {

/// Straight and cubic pieces. A move or line takes one point, a curve three, a close none.
struct Path {
    enum class Verb : std::uint8_t { move, line, curve, close };

    std::vector<Verb> verbs;
    std::vector<Point> points;

    void move_to(Point to);
    /// Starts the path when it is empty or was just closed.
    void line_to(Point to);
    void curve_to(Point first_control, Point second_control, Point to);
    void close();
    /// A line to the arc's start, then the arc. Radians run clockwise from three o'clock.
    void arc(Point center, double radius, double from_angle, double to_angle);
};

constexpr std::size_t point_count(Path::Verb verb) {
    if (verb == Path::Verb::curve) {
        return 3;
    }
    return verb == Path::Verb::close ? 0 : 1;
}

Path polygon(std::span<const Point> corners);

/// The radius is cut to half the shorter side.
Path rounded_box(const Box& box, double radius);

/// A symbol of about the visual weight of a circle of that radius.
Path symbol_path(Symbol symbol, Point center, double radius);

/// How far a symbol of radius 1 reaches from its centre.
double symbol_reach(Symbol symbol);

} // namespace legible::scene
