#include "data/geojson.hpp"

#include "support/messages.hpp"

namespace legible::data {
namespace {

using json::for_each_item;
using json::Node;

std::vector<Point> read_path(const Node& node, std::size_t least_points) {
    std::vector<Point> points;
    points.reserve(node.list().size());
    for_each_item(node, [&](const Node& position) { points.push_back(read_position(position)); });
    if (points.size() < least_points) {
        node.fail_expecting("at least " + counted(least_points, "position"));
    }
    return points;
}

void read_part(const Node& coordinates, PartKind kind, Geometry& geometry) {
    if (coordinates.list().empty()) {
        return;
    }
    if (kind == PartKind::point) {
        geometry.points.push_back(read_position(coordinates));
    } else if (kind == PartKind::line) {
        geometry.lines.push_back(read_path(coordinates, 2));
    } else {
        for_each_item(coordinates,
                      [&](const Node& ring) { geometry.rings.push_back(read_path(ring, 3)); });
        geometry.polygon_sizes.push_back(coordinates.list().size());
    }
}

void read_geometry(const Node& node, Geometry& geometry) {
    const GeometryType type = read_geometry_type(node["type"]);
    if (type.kind == PartKind::collection) {
        for_each_item(node["geometries"], [&](const Node& part) { read_geometry(part, geometry); });
    } else if (type.is_list) {
        for_each_item(node["coordinates"],
                      [&](const Node& part) { read_part(part, type.kind, geometry); });
    } else {
        read_part(node["coordinates"], type.kind, geometry);
    }
}

} // namespace

Features read_geojson(const Node& root, const ReadOptions& options) {
    FeatureList features(options);
    const auto add_feature = [&](const Node& feature) {
        Geometry& geometry = features.add(feature);
        if (feature["type"].string() != "Feature") {
            read_geometry(feature, geometry);
        } else if (!feature["geometry"].value().is_null()) {
            read_geometry(feature["geometry"], geometry);
        }
    };
    if (root["type"].string() == "FeatureCollection") {
        features.expect(root["features"]);
        for_each_item(root["features"], add_feature);
    } else {
        add_feature(root);
    }
    return std::move(features).finish(root);
}

} // namespace legible::data
