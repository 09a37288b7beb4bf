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
};

/// Reads RFC 7946's feature collections, features and geometries. Errors are placed under `place`.
Shapes shapes_from_json(const json::Value& value, const Limits& limits, const std::string& place);

} // namespace data

struct Shapes::Contents {
    std::vector<data::Geometry> geometries;
    Table properties;
};

} // namespace legible
