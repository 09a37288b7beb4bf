#pragma once

#include "geometry/box.hpp"
#include "label/checker.hpp"

#include <legible/label/line.hpp>

#include <optional>
#include <span>
#include <vector>

namespace legible::label::line {

/// How far a site may be from the line: what rounding to one decimal can do to it and to the two
/// sites that define the line.
constexpr double off_line_tolerance = 0.15;

using label::rounding_tolerance;

/// Sites in order along their line, mirrored if need be so that neither coordinate ever falls.
struct Track {
    std::vector<Point> points;
    /// The index in the problem of each point.
    std::vector<std::size_t> sites;
    /// What y was multiplied by: 1 or -1.
    double mirror = 1;

    std::size_t size() const { return points.size(); }
    Point run() const { return points.back() - points.front(); }

    /// A box beside the track, in the problem's coordinates.
    Box restored(const Box& box) const {
        return box_between({box.x0, box.y0 * mirror}, {box.x1, box.y1 * mirror});
    }
};

/// A box for each point of a track, in its coordinates; none where the label is left out.
using Boxes = std::vector<std::optional<Box>>;

/// Takes linear time when the sites come in order, from either end. There must be a site.
Track track_through(std::span<const LineSite> sites, const std::stop_token& stop = {});

/// A site that is not on the line that most others are on.
std::optional<std::size_t> find_stray(std::span<const LineSite> sites,
                                      double tolerance = off_line_tolerance);

/// Moves the sites onto the line through the outermost two.
void straighten(std::span<LineSite> sites);

} // namespace legible::label::line
