#pragma once

#include "json/node.hpp"

#include <legible/geometry.hpp>
#include <legible/read.hpp>
#include <legible/shapes.hpp>

// What GeoJSON and TopoJSON are both read into, and the parts that the two formats share.
namespace legible {
namespace data {

/// All the parts of one feature, in its own coordinates.
struct Geometry {
    /// Polygon by polygon: its outline, and then its holes. They may run either way round.
    std::vector<std::vector<Point>> rings;
    std::vector<std::vector<Point>> lines;
    std::vector<Point> points;
    /// How many of the rings each polygon has.
    std::vector<std::size_t> polygon_sizes{};
};

/// A GeoJSON document, or one object of a topology.
struct Features {
    std::vector<Geometry> geometries;
    Table properties;
    /// The list of rows that `properties` was read from.
    json::Value rows;
};

/// Gathers features one by one. Of the options, only the limits and the stop are set.
class FeatureList {
public:
    explicit FeatureList(const ReadOptions& options) : options_(&options) {}

    /// Makes room for the items of a list.
    void expect(const json::Node& owners);
    /// Takes the "properties" and the "id" of `owner`, and returns its geometry to be filled in.
    Geometry& add(const json::Node& owner);
    /// An error is placed at `whole`.
    Features finish(const json::Node& whole) &&;

private:
    const ReadOptions* options_;
    std::vector<Geometry> geometries_;
    json::Array rows_;
};

enum class PartKind { point, line, polygon, collection };

struct GeometryType {
    PartKind kind = PartKind::point;
    /// Whether it holds a list of such parts, as a MultiPolygon does.
    bool is_list = false;
};

// Each throws at the node's path.
GeometryType read_geometry_type(const json::Node& type);
Point read_position(const json::Node& node);
Point checked_position(Point position, const json::Node& node);

/// The features of the object with that name, which may be empty if there is only one. Throws at
/// `place`, with the names that there are.
const Features& features_of(const Shapes& shapes, std::string_view object,
                            const std::string& place = "object");

/// Reads GeoJSON or TopoJSON. Errors are placed under `place`.
Shapes shapes_from_json(const json::Value& value, const Limits& limits, const std::string& place,
                        const std::stop_token& stop);

} // namespace data

struct Shapes::Contents {
    /// At least one.
    std::vector<data::Features> objects;
    /// For each object of a topology; none for GeoJSON.
    std::vector<std::string> names;
};

} // namespace legible
