#pragma once

#include <legible/by_name.hpp>
#include <legible/export.hpp>
#include <legible/label/placement.hpp>

#include <stop_token>
#include <string>
#include <vector>

namespace legible::label {

/// How a label is attached to its site.
enum class LineModel {
    corners, ///< The site is a corner of its label. Labels are of one height or of one width.
    elastic, ///< As `corners`, but a label keeps only its area, and the labeler picks its shape.
    sliding, ///< The line is level, and the site is on the label's top or bottom edge.
};

/// A point on the line, and its label. Lengths are in pixels.
struct LineSite {
    ByName by_name = ByName();
    /// The point.
    double x = 0;
    double y = 0;
    /// The label's width and height.
    double w = 0;
    double h = 0;
    /// Not used in placing; it makes a stored problem readable.
    std::string text{};
};

/// Points on one straight line, to be labelled without leaders.
struct LineProblem {
    ByName by_name = ByName();
    /// The points, in any order.
    std::vector<LineSite> sites{};
    /// How labels attach.
    LineModel model = LineModel::corners;
    /// Grows or shrinks all labels by the largest factor at which they fit.
    bool maximize = false;
};

/// Places every label if that is possible, and otherwise as many as it reasonably can. Throws
/// Error, naming the site, when one is off the line or has a size that the model forbids, and an
/// Error of kind `cancelled` once `stop` is triggered.
LEGIBLE_API Placement place_line(const LineProblem& problem, const std::stop_token& stop = {});

} // namespace legible::label
