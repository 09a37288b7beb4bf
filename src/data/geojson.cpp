#include "data/geojson.hpp"

#include "data/json_table.hpp"
#include "json/node.hpp"
#include "support/files.hpp"
#include "support/messages.hpp"

#include <legible/error.hpp>

#include <algorithm>
#include <cmath>

namespace legible {
namespace data {
namespace {

using json::for_each_item;
using json::Node;

Point read_position(const Node& node) {
    constexpr double farthest = 1e15; // Metres of any projection, with room to spare.
    if (!node.value().array() || node.array().size() < 2) {
        node.fail_expecting("a position, [x, y]");
    }
    const Point point{Node(node, 0).number(), Node(node, 1).number()};
    if (std::abs(point.x) > farthest || std::abs(point.y) > farthest) {
        node.fail("this position is too far out to be on any map");
    }
    return point;
}

std::vector<Point> read_path(const Node& node, std::size_t least_points) {
    std::vector<Point> points;
    for_each_item(node, [&](const Node& position) { points.push_back(read_position(position)); });
    if (points.size() < least_points) {
        node.fail_expecting("at least " + counted(least_points, "position"));
    }
    return points;
}

void read_part(const Node& coordinates, std::string_view type, Geometry& geometry) {
    if (coordinates.array().empty()) {
        return;
    }
    if (type == "Point") {
        geometry.points.push_back(read_position(coordinates));
    } else if (type == "LineString") {
        geometry.lines.push_back(read_path(coordinates, 2));
    } else {
        for_each_item(coordinates,
                      [&](const Node& ring) { geometry.rings.push_back(read_path(ring, 3)); });
        geometry.polygon_sizes.push_back(coordinates.array().size());
    }
}

void read_geometry(const Node& node, Geometry& geometry) {
    const std::string& type = node["type"].string();
    const std::vector<std::string> known{
        "Point",   "MultiPoint",   "LineString",        "MultiLineString",
        "Polygon", "MultiPolygon", "GeometryCollection"};
    if (type == "Topology") {
        node.fail("this is TopoJSON; convert it to GeoJSON first, with topo2geo for example");
    }
    if (std::ranges::find(known, type) == known.end()) {
        node["type"].fail("unknown geometry " + in_quotes(type) + suggestion(type, known));
    }
    constexpr std::string_view many = "Multi";
    if (type == "GeometryCollection") {
        for_each_item(node["geometries"], [&](const Node& part) { read_geometry(part, geometry); });
    } else if (type.starts_with(many)) {
        for_each_item(node["coordinates"], [&](const Node& part) {
            read_part(part, std::string_view(type).substr(many.size()), geometry);
        });
    } else {
        read_part(node["coordinates"], type, geometry);
    }
}

json::Value row_of(const Node& feature) {
    json::Value row{json::Object()};
    const auto add = [&](const json::Member& member) {
        if (!member.value.array() && !member.value.object()) {
            std::get<json::Object>(row.content).push_back(member);
        }
    };
    if (feature.has("properties")) {
        const Node properties = feature["properties"];
        std::ranges::for_each(properties.object(), add);
    }
    if (!row.find("id")) {
        add({"id", feature.has("id") ? feature["id"].value() : json::Value()});
    }
    return row;
}

Shapes read_document(const Node& root, const Limits& limits) {
    auto contents = std::make_shared<Shapes::Contents>();
    json::Array rows;
    const auto add_feature = [&](const Node& feature) {
        check_limit(rows.size() + 1, limits.rows, "rows");
        Geometry& geometry = contents->geometries.emplace_back();
        if (feature["type"].string() != "Feature") {
            read_geometry(feature, geometry);
        } else if (!feature["geometry"].value().is_null()) {
            read_geometry(feature["geometry"], geometry);
        }
        rows.push_back(row_of(feature));
    };
    if (root["type"].string() == "FeatureCollection") {
        for_each_item(root["features"], add_feature);
    } else {
        add_feature(root);
    }
    contents->rows = {std::move(rows)};
    contents->properties = table_from_json(contents->rows, {.limits = limits}, "properties");
    if (contents->properties.rows() != contents->geometries.size()) {
        root.fail("the features' properties do not make a table");
    }
    return Shapes(std::move(contents));
}

} // namespace

Shapes shapes_from_json(const json::Value& value, const Limits& limits, const std::string& place) {
    try {
        return read_document(Node(value), limits);
    } catch (const Error& error) {
        throw Error(error.cause(),
                    place + (place.empty() || error.place().empty() ? "" : ": ") + error.place(),
                    error.kind());
    }
}

} // namespace data

const Table& Shapes::properties() const {
    return contents_->properties;
}

Shapes read_shapes(const std::filesystem::path& file, const Limits& limits) {
    const std::string name = file_name_for_message(file);
    return data::shapes_from_json(
        json::parse(read_file(file, limits.file_bytes), limits.json_depth, name), limits, name);
}

Shapes parse_shapes(std::string_view geojson, const Limits& limits) {
    check_limit(geojson.size(), limits.file_bytes, "file_bytes");
    return data::shapes_from_json(json::parse(geojson, limits.json_depth), limits, {});
}

} // namespace legible
