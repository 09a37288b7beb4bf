#pragma once

#include "data/features.hpp"

namespace legible::data {

/// Reads RFC 7946's feature collections, features and geometries.
Features read_geojson(const json::Node& root, const ReadOptions& options);

/// A feature collection that reads back as the same features.
json::Value to_geojson(const Features& features);

} // namespace legible::data
