#pragma once

#include "geometry/box.hpp"
#include "geometry/extent.hpp"

namespace legible {

/// Lets code be written once for both ways that a mark can run: `along` is the direction of its
/// values, and `across` that of its categories.
struct ResolvedOrientation {
    bool horizontal = false;

    template <class Thing>
    Thing& along(Thing& x, Thing& y) const {
        return horizontal ? x : y;
    }
    template <class Thing>
    Thing& across(Thing& x, Thing& y) const {
        return horizontal ? y : x;
    }

    Point point(double across, double along) const {
        return horizontal ? Point{along, across} : Point{across, along};
    }
    /// The pixels that a box spans along the values, and across them.
    Extent span_along(const Box& box) const {
        return horizontal ? Extent{box.x0, box.x1} : Extent{box.y0, box.y1};
    }
    Extent span_across(const Box& box) const {
        return ResolvedOrientation{!horizontal}.span_along(box);
    }

    Box box(double center, double thickness, double from, double to) const {
        return box_between(point(center - thickness / 2, from), point(center + thickness / 2, to));
    }
};

} // namespace legible
