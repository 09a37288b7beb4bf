#pragma once

#include "mark/parts/label_request.hpp"

namespace legible {

/// A slice, in radians clockwise from where the pie starts.
struct Wedge {
    double from = 0;
    double to = 0;
    /// Its colour as seen on the background.
    Color ground;
};

struct PieProblem {
    Box frame;
    std::vector<Wedge> wedges;
    /// As a share of the radius.
    double hole = 0;
    /// Radians clockwise from three o'clock; unset lets the pie turn.
    std::optional<double> start;
    std::stop_token stop;
};

struct PieShape {
    Point center;
    double radius = 0;
    double start = 0;
};

/// Finds the largest pie that leaves room for the labels, whose `item` is their wedge, and gives
/// each a seat: inside its slice, or outside with a leader. When not even a small pie leaves room,
/// the least important get none.
PieShape fit_pie(const PieProblem& problem, std::vector<LabelRequest>& labels,
                 typeset::Shaper& shaper);

} // namespace legible
