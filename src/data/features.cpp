#include "data/features.hpp"

#include "data/json_table.hpp"
#include "support/messages.hpp"
#include "support/reading_stop.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace legible::data {
namespace {

constexpr std::array<std::pair<std::string_view, GeometryType>, 7> geometry_types{{
    {"Point", {PartKind::point}},
    {"MultiPoint", {PartKind::point, true}},
    {"LineString", {PartKind::line}},
    {"MultiLineString", {PartKind::line, true}},
    {"Polygon", {PartKind::polygon}},
    {"MultiPolygon", {PartKind::polygon, true}},
    {"GeometryCollection", {PartKind::collection}},
}};

bool is_cell(const json::Value& value) {
    return !value.is_list() && value.object() == nullptr;
}

json::Value row_of(const json::Node& feature) {
    json::Value row{json::Object()};
    const auto add = [&](const json::Member& member) {
        if (is_cell(member.value)) {
            std::get<json::Object>(row.content).push_back(member);
        }
    };
    if (feature.has("properties")) {
        const json::Node properties = feature["properties"];
        std::ranges::for_each(properties.object(), add);
    }
    if (!row.find("id")) {
        const json::Value* id = feature.value().find("id");
        add({"id", id != nullptr && is_cell(*id) ? *id : json::Value()});
    }
    return row;
}

} // namespace

void FeatureList::expect(const json::Node& owners) {
    const std::size_t count = std::min(owners.list().size(), options_->limits.rows);
    geometries_.reserve(count);
    rows_.reserve(count);
}

Geometry& FeatureList::add(const json::Node& owner) {
    check_reading_stop(options_->stop);
    check_limit(rows_.size() + 1, options_->limits.rows, "rows");
    rows_.push_back(row_of(owner));
    return geometries_.emplace_back();
}

Features FeatureList::finish(const json::Node& whole) && {
    Features features{std::move(geometries_), {}, {std::move(rows_)}};
    features.properties = table_from_json(features.rows, *options_, "properties");
    if (features.properties.rows() != features.geometries.size()) {
        whole.fail("the features' properties do not make a table");
    }
    return features;
}

GeometryType read_geometry_type(const json::Node& type) {
    std::vector<std::string> known;
    for (const auto& [name, meaning] : geometry_types) {
        if (name == type.string()) {
            return meaning;
        }
        known.emplace_back(name);
    }
    type.fail("unknown geometry " + in_quotes(type.string()) + suggestion(type.string(), known));
}

Point read_position(const json::Node& node) {
    if (!node.value().array() || node.array().size() < 2) {
        node.fail_expecting("a position, [x, y]");
    }
    return checked_position({json::Node(node, 0).number(), json::Node(node, 1).number()}, node);
}

Point checked_position(Point position, const json::Node& node) {
    constexpr double farthest = 1e15; // Metres of any projection, with room to spare.
    if (std::abs(position.x) > farthest || std::abs(position.y) > farthest) {
        node.fail("this position is too far out to be on any map");
    }
    return position;
}

} // namespace legible::data
