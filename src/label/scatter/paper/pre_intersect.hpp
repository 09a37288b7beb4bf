#pragma once

#include "label/scatter/model/directions.hpp"

namespace legible::label::scatter {

/// PreIntersect: the rays on which a label of this size, centred on the ray, can meet the
/// rectangle. The paper wraps the label in a circle; its own box is tighter and needs no arcsine.
RayRange pre_intersect(const Rect& rect, Vec label_size);

} // namespace legible::label::scatter
