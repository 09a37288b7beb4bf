#pragma once

#include "text/clusters.hpp"
#include "text/shaper.hpp"

#include <span>

namespace legible::typeset {

/// A line whose ink starts at x = 0, on a baseline at y = 0.
struct ShapedLine {
    TextLine line;
    /// How far each cluster moves the pen. A ligature counts for its first.
    std::vector<double> advances;
    /// How far the ink reaches from the baseline.
    double above = 0;
    double below = 0;
};

/// Turns clusters that have their fonts into glyphs.
class LineShaper {
public:
    ShapedLine shape(std::span<const Cluster> clusters, const TextStyle& style);

private:
    GlyphRun shape_run(std::span<const Cluster> clusters, const TextStyle& style,
                       std::span<double> advances);

    Handle<hb_buffer_t, hb_buffer_destroy> buffer_{hb_buffer_create()};
};

void move_line(TextLine& line, Point by);

} // namespace legible::typeset
