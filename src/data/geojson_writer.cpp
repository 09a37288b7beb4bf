#include "data/geojson.hpp"

#include <span>

namespace legible::data {
namespace {

json::Value coordinates_of(Point point) {
    return {json::Array{{point.x}, {point.y}}};
}

json::Value coordinates_of(const std::ranges::range auto& parts) {
    json::Array list;
    list.reserve(parts.size());
    for (const auto& part : parts) {
        list.push_back(coordinates_of(part));
    }
    return {std::move(list)};
}

json::Value geojson_object(std::string type, std::string key, json::Value content) {
    json::Object members{{"type", {std::move(type)}}};
    members.push_back({std::move(key), std::move(content)});
    return {std::move(members)};
}

std::vector<std::span<const std::vector<Point>>> polygons_of(const Geometry& geometry) {
    std::vector<std::span<const std::vector<Point>>> polygons;
    std::size_t first = 0;
    for (const std::size_t size : geometry.polygon_sizes) {
        polygons.push_back(std::span(geometry.rings).subspan(first, size));
        first += size;
    }
    return polygons;
}

json::Value geometry_to_json(const Geometry& geometry) {
    json::Array kinds;
    const auto add = [&](const std::string& type, const auto& parts) {
        if (parts.size() == 1) {
            kinds.push_back(geojson_object(type, "coordinates", coordinates_of(parts.front())));
        } else if (!parts.empty()) {
            kinds.push_back(geojson_object("Multi" + type, "coordinates", coordinates_of(parts)));
        }
    };
    add("Polygon", polygons_of(geometry));
    add("LineString", geometry.lines);
    add("Point", geometry.points);
    if (kinds.size() > 1) {
        return geojson_object("GeometryCollection", "geometries", {std::move(kinds)});
    }
    return kinds.empty() ? json::Value() : std::move(kinds.front());
}

json::Value feature_to_json(json::Object properties, const Geometry& geometry) {
    // The reader adds this to a feature that has no id.
    if (properties.back() == json::Member{"id", {}}) {
        properties.pop_back();
    }
    json::Value feature = geojson_object("Feature", "properties", {std::move(properties)});
    std::get<json::Object>(feature.content).push_back({"geometry", geometry_to_json(geometry)});
    return feature;
}

} // namespace

json::Value to_geojson(const Features& features) {
    const json::Array& rows = *features.rows.array();
    json::Array written;
    written.reserve(rows.size());
    for (std::size_t i = 0; i < rows.size(); ++i) {
        written.push_back(feature_to_json(*rows[i].object(), features.geometries[i]));
    }
    return geojson_object("FeatureCollection", "features", {std::move(written)});
}

} // namespace legible::data
