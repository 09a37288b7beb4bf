// A topology stores each stretch of border once, as an arc, and its lines and rings are lists of
// arcs' indexes; -1 - i is arc i backwards. With a "transform", positions are whole numbers on a
// grid, and those of an arc are steps from the one before (Bostock and Metcalf, "The TopoJSON
// Format Specification"). A few bytes can name a long arc again, so the points that the indexes
// stand for are counted before any is copied.
#include "data/topojson.hpp"

#include "support/messages.hpp"

#include <cmath>
#include <optional>

namespace legible::data {
namespace {

class Topology {
public:
    explicit Topology(const json::Node& root) {
        if (root.has("transform")) {
            const json::Node transform = root["transform"];
            grid_ = {read_position(transform["scale"]), read_position(transform["translate"])};
        }
        json::for_each_item(root["arcs"], [&](const json::Node& arc) { read_arc(arc); });
    }

    /// No fewer than the points of its lines and rings. What is malformed counts for none.
    std::size_t points_in(const json::Value& geometry) const {
        const json::Value* indexes = geometry.find("arcs");
        std::size_t count = indexes ? points_of_arcs(*indexes) : 0;
        const json::Value* parts = geometry.find("geometries");
        if (parts) {
            json::List(*parts).for_each(
                [&](const json::Value& part, std::size_t /*index*/) { count += points_in(part); });
        }
        return count;
    }

    void read_geometry(const json::Node& node, Geometry& geometry) const {
        if (node["type"].value().is_null()) {
            return;
        }
        const GeometryType type = read_geometry_type(node["type"]);
        if (type.kind == PartKind::collection) {
            json::for_each_item(node["geometries"],
                                [&](const json::Node& part) { read_geometry(part, geometry); });
            return;
        }
        const json::Node parts = node[type.kind == PartKind::point ? "coordinates" : "arcs"];
        const auto read = [&](const json::Node& part) { read_part(part, type.kind, geometry); };
        if (type.is_list) {
            json::for_each_item(parts, read);
        } else {
            read(parts);
        }
    }

private:
    struct Grid {
        Point scale;
        Point translate;
    };

    Point off_grid(Point position, const json::Node& node) const {
        if (!grid_) {
            return position;
        }
        const auto& [scale, translate] = *grid_;
        return checked_position(
            {position.x * scale.x + translate.x, position.y * scale.y + translate.y}, node);
    }

    void read_arc(const json::Node& node) {
        if (node.list().size() < 2) {
            node.fail_expecting("at least 2 positions");
        }
        std::vector<Point>& arc = arcs_.emplace_back();
        arc.reserve(node.list().size());
        Point last;
        json::for_each_item(node, [&](const json::Node& position) {
            const Point read = read_position(position);
            last = grid_ ? Point{last.x + read.x, last.y + read.y} : read;
            arc.push_back(off_grid(last, position));
        });
    }

    /// Null if the value is not the index of an arc.
    const std::vector<Point>* arc_of(const json::Value& index) const {
        const double* number = index.number();
        if (!number || *number != std::trunc(*number)) {
            return nullptr;
        }
        const double forwards = *number < 0 ? -1 - *number : *number;
        return forwards < static_cast<double>(arcs_.size())
                   ? &arcs_[static_cast<std::size_t>(forwards)]
                   : nullptr;
    }

    std::size_t points_of_arcs(const json::Value& indexes) const {
        if (!indexes.is_list()) {
            const std::vector<Point>* arc = arc_of(indexes);
            return arc ? arc->size() : 0;
        }
        std::size_t count = 0;
        json::List(indexes).for_each(
            [&](const json::Value& item, std::size_t /*index*/) { count += points_of_arcs(item); });
        return count;
    }

    std::vector<Point> joined_arcs(const json::Node& indexes) const {
        if (indexes.list().empty()) {
            indexes.fail_expecting("at least 1 arc");
        }
        std::vector<Point> path;
        path.reserve(points_of_arcs(indexes.value()));
        json::for_each_item(indexes, [&](const json::Node& index) {
            const std::vector<Point>* arc = arc_of(index.value());
            if (!arc) {
                index.fail_expecting("the index of an arc, of which the topology has " +
                                     std::to_string(arcs_.size()));
            }
            // Each arc starts where the one before it ends.
            const std::ptrdiff_t shared = path.empty() ? 0 : 1;
            if (index.number() < 0) {
                path.insert(path.end(), arc->rbegin() + shared, arc->rend());
            } else {
                path.insert(path.end(), arc->begin() + shared, arc->end());
            }
        });
        return path;
    }

    void read_part(const json::Node& part, PartKind kind, Geometry& geometry) const {
        if (part.list().empty()) {
            return;
        }
        if (kind == PartKind::point) {
            geometry.points.push_back(off_grid(read_position(part), part));
        } else if (kind == PartKind::line) {
            geometry.lines.push_back(joined_arcs(part));
        } else {
            json::for_each_item(part, [&](const json::Node& indexes) {
                std::vector<Point>& ring = geometry.rings.emplace_back(joined_arcs(indexes));
                // The grid may have shrunk an island to two points.
                if (ring.size() == 2) {
                    ring.push_back(ring.front());
                }
            });
            geometry.polygon_sizes.push_back(part.list().size());
        }
    }

    std::optional<Grid> grid_;
    std::vector<std::vector<Point>> arcs_;
};

Features read_object(const json::Node& object, const Topology& topology,
                     const ReadOptions& options) {
    FeatureList features(options);
    const auto add_feature = [&](const json::Node& geometry) {
        topology.read_geometry(geometry, features.add(geometry));
    };
    if (object.has("type") && read_geometry_type(object["type"]).kind == PartKind::collection) {
        features.expect(object["geometries"]);
        json::for_each_item(object["geometries"], add_feature);
    } else {
        add_feature(object);
    }
    return std::move(features).finish(object);
}

} // namespace

Shapes::Contents read_topojson(const json::Node& root, const ReadOptions& options) {
    const json::Node objects = root["objects"];
    if (objects.object().empty()) {
        objects.fail("a topology needs at least one object");
    }
    const Topology topology(root);
    std::size_t points = 0;
    for (const json::Member& object : objects.object()) {
        points += topology.points_in(object.value);
        check_limit(points, options.limits.shape_points, "shape_points",
                    json::Node(objects, object).path());
    }
    Shapes::Contents contents;
    for (const json::Member& object : objects.object()) {
        contents.objects.push_back(read_object(json::Node(objects, object), topology, options));
        contents.names.push_back(object.key);
    }
    return contents;
}

} // namespace legible::data
