#pragma once

#include "json/value.hpp"

#include <legible/geometry.hpp>
#include <legible/shapes.hpp>

namespace legible {
namespace data {

/// All the parts of one feature, in its own coordinates.
struct Geometry {
    /// Outlines and holes alike, to be filled by the even-odd rule.
    std::vector<std::vector<Point>> rings;
    std::vector<std::vector<Point>> lines;
    std::vector<Point> points;
    /// How many of the rings each polygon has: its outline and its holes.
    std::vector<std::size_t> polygon_sizes{};
};

/// Reads RFC 7946's feature collections, features and geometries. Errors are placed under `place`.
Shapes shapes_from_json(const json::Value& value, const Limits& limits, const std::string& place);

/// A feature collection that reads back as the same shapes.
json::Value shapes_to_json(const Shapes& shapes);

} // namespace data

struct Shapes::Contents {
    std::vector<data::Geometry> geometries;
    Table properties;
    /// The list of rows that `properties` was read from.
    json::Value rows;
};

} // namespace legible
