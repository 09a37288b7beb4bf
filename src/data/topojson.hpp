#pragma once

#include "data/features.hpp"

namespace legible::data {

/// Reads every object of a topology. A collection's geometries are its features, and any other
/// object is one feature.
Shapes::Contents read_topojson(const json::Node& root, const ReadOptions& options);

} // namespace legible::data
