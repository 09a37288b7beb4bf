#pragma once

#include "label/scatter/model/directions.hpp"

namespace legible::label::scatter {

/// Consecutive rays of a site, clockwise, which may wrap round past the last.
struct RayRange {
    std::size_t first = 0;
    std::size_t count = ray_count;

    void for_each(const auto& visit) const {
        for (std::size_t i = 0; i < count; ++i) {
            visit((first + i) % ray_count);
        }
    }
};

/// PreIntersect: the rays on which a label of this size, centred on the ray, can meet the
/// rectangle. The paper wraps the label in a circle; its own box is tighter and needs no arcsine.
RayRange pre_intersect(const Rect& rect, Vec label_size);

} // namespace legible::label::scatter
