#pragma once

#include "geometry/box.hpp"
#include "geometry/extent.hpp"

#include <optional>
#include <span>
#include <vector>

namespace legible::label {

/// A slice, and its label's size in each place that it may take.
struct RadialLabel {
    /// Radians clockwise from where the pie starts.
    Extent angles;
    std::optional<Size> inside{};
    std::optional<Size> left{};
    std::optional<Size> right{};
    /// Kept clear above and below it, on the left and on the right.
    double left_air = 0;
    double right_air = 0;
};

struct RadialProblem {
    Box frame;
    Point center;
    double radius = 0;
    /// As a share of the radius.
    double hole = 0;
    /// Radians clockwise from three o'clock.
    double start = 0;
    /// From the rim to the ring at which leaders bend.
    double ring_gap = 0;
    /// The ring is cut off this far to the left and right of the centre, where labels then stand in
    /// straight columns. It must be more than the radius.
    double widest_ring = HUGE_VAL;
    /// Between one callout and the next.
    double gap = 1.5;
};

/// From that ring to a callout's text.
inline constexpr double ring_to_text = 9;

enum class RadialSide { inside, left, right };

struct RadialPlace {
    RadialSide side = RadialSide::inside;
    Box box{};
    /// The middle of the slice's rim.
    Point anchor{};
    std::vector<Point> leader{};
};

/// False if the labels that cannot lie inside are taller than two columns, wherever the pie starts.
bool may_fit_at_some_turn(const RadialProblem& problem, std::span<const RadialLabel> labels);

/// A place for every label, inside its slice where it fits and else in a callout; or nothing.
std::optional<std::vector<RadialPlace>> place_radial(const RadialProblem& problem,
                                                     std::span<const RadialLabel> labels);

} // namespace legible::label
