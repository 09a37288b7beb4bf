#pragma once

#include <legible/by_name.hpp>
#include <legible/export.hpp>
#include <legible/label/placement.hpp>

#include <optional>
#include <stop_token>
#include <string>
#include <vector>

namespace legible::label {

/// How a label is attached to its site.
enum class LineModel {
    corners, ///< The site is a corner of its label. Labels are of one height or of one width.
    elastic, ///< As `corners`, but a label keeps only its area, and the labeler picks its shape.
    sliding, ///< On a horizontal line, the site is on its label's top or bottom edge. One width.
};

/// A point on the line, and its label. Lengths are in pixels.
struct LineSite {
    ByName by_name = ByName();
    /// The point.
    double x = 0;
    double y = 0;
    /// The label's width and height. Labels may touch each other and their sites, so include any
    /// padding.
    double w = 0;
    double h = 0;
    /// Not used in placing; it makes a stored problem readable.
    std::string text{};
};

/// Points on one straight line, to be labelled without leaders. There is no frame to stay in.
struct LineProblem {
    ByName by_name = ByName();
    /// The points, in any order.
    std::vector<LineSite> sites{};
    /// How labels attach.
    LineModel model = LineModel::corners;
    /// Grows or shrinks all labels by the largest factor at which they fit. Labels that fit at
    /// every factor, or at none, keep their size, and the answer's `reason` says so.
    bool maximize = false;
    /// How narrow and how flat an elastic label may become, in pixels before `maximize` scales it.
    /// By default, as narrow as the narrowest label and as flat as the flattest. With another
    /// model, either is an error.
    std::optional<double> min_width{};
    std::optional<double> min_height{};
};

/// Places every label if that is possible, and otherwise as many as it reasonably can. On slopes
/// within a factor of two of `min_height` ÷ `min_width`, an `elastic` labeling can be missed.
///
/// Throws Error, naming the field, for a number that is not finite or is beyond ±10⁹, a size that
/// is under 10⁻⁹ or that the model forbids, or a site over 0.15 px off the line (0.01 px for
/// `sliding`); and an Error of kind `cancelled` once `stop` is triggered.
LEGIBLE_API Placement place_line(const LineProblem& problem, const std::stop_token& stop = {});

} // namespace legible::label
