#include "mark/shapes/map_geometry.hpp"

#include "geometry/ring.hpp"
#include "support/cancel.hpp"
#include "support/messages.hpp"

namespace legible {
namespace {

using Path = std::vector<Point>;

/// The pieces into which an edge is divided, so that it bends as the projection does.
std::size_t steps_between(Point from, Point to, const MapProjection& map) {
    const double degrees = std::max(std::abs(to.x - from.x), std::abs(to.y - from.y));
    return degrees > map.longest_edge()
               ? static_cast<std::size_t>(std::ceil(degrees / map.longest_edge()))
               : 1;
}

/// An edge from one zone to another stays straight, as the map between them is not continuous.
Path projected_path(std::span<const Point> path, const MapProjection& map, Resampling resampling) {
    Path plane;
    plane.reserve(path.size());
    std::optional<MapZone> last_zone;
    for (std::size_t i = 0; i < path.size(); ++i) {
        const MapZone zone = map.zone_of(path[i]).value_or(MapZone::main);
        if (std::exchange(last_zone, zone) == zone && resampling == Resampling::long_edges) {
            const std::size_t steps = steps_between(path[i - 1], path[i], map);
            for (std::size_t step = 1; step < steps; ++step) {
                const double share = static_cast<double>(step) / static_cast<double>(steps);
                plane.push_back(map.project(path[i - 1] + (path[i] - path[i - 1]) * share, zone));
            }
        }
        plane.push_back(map.project(path[i], zone));
    }
    return plane;
}

bool lies_in_one_zone(std::span<const Point> ring, const MapProjection& map) {
    const std::optional<MapZone> zone = map.zone_of(ring.front());
    return zone && std::ranges::all_of(ring, [&](Point at) { return map.zone_of(at) == zone; });
}

/// Whether it comes in parts that meet at the antimeridian.
bool is_on_both_sides(const data::Geometry& geometry) {
    Extent longitudes;
    for (const Path& ring : geometry.rings) {
        const Box box = bounds(ring);
        longitudes.include(without_rounding({box.x0, 0}).x);
        longitudes.include(without_rounding({box.x1, 0}).x);
    }
    return longitudes.low == -half_turn && longitudes.high == half_turn;
}

/// The stretches of a ring between its edges along a pole, the antimeridian or the map's edge.
std::vector<Path> real_borders(std::span<const Point> ring, double west) {
    const auto is_cut = [&](Point a, Point b) {
        const bool is_on_seam =
            a.x == west || a.x == west + full_turn || std::abs(a.x) == half_turn;
        return (a.x == b.x && is_on_seam) || std::abs(a.y + b.y) == 2 * pole_latitude;
    };
    std::vector<Path> borders{{ring.front()}};
    for (std::size_t i = 1; i < ring.size(); ++i) {
        if (is_cut(ring[i - 1], ring[i])) {
            borders.emplace_back();
        }
        borders.back().push_back(ring[i]);
    }
    std::erase_if(borders, [](const Path& border) { return border.size() < 2; });
    return borders;
}

class FeatureProjector {
public:
    explicit FeatureProjector(const MarkContext& context)
        : context_(context), map_(context.x.hints().map) {}

    void add(const data::Geometry& geometry) {
        PlaneFeature& feature = made_.features.emplace_back();
        add_polygons(geometry, feature);
        for (const Path& line : geometry.lines) {
            add_line(line, feature);
        }
        for (Point point : geometry.points) {
            if (map_) {
                point = {map_->wrapped(without_rounding(point).x), without_rounding(point).y};
            }
            if (shows(point)) {
                feature.points.push_back(onto_plane({point}).front());
            } else {
                feature.lost_parts = true;
            }
        }
    }

    PlaneFeatures features() && { return std::move(made_); }

private:
    struct Piece {
        Path ring;
        bool is_hole = false;
    };

    bool shows(Point place) const { return !map_ || map_->zone_of(place); }

    std::vector<Path> pieces_of(const Path& ring) const {
        if (!map_) {
            return {ring};
        }
        auto pieces = cut_ring(unwrapped(ring, PathKind::ring), map_->west());
        if (!pieces) {
            throw Error(fmt::format("feature {} has a ring that winds round the globe more than "
                                    R"(once; if these are not degrees, use the projection "plain")",
                                    made_.features.size()),
                        context_.place("source"));
        }
        return std::move(*pieces);
    }

    void add_polygons(const data::Geometry& geometry, PlaneFeature& feature) {
        bool is_cut = map_ && is_on_both_sides(geometry);
        std::vector<Piece> pieces;
        auto ring = geometry.rings.begin();
        for (const std::size_t size : geometry.polygon_sizes) {
            bool is_shown = false;
            for (std::size_t i = 0; i < size; ++i, ++ring) {
                std::vector<Path> cut = pieces_of(*ring);
                is_cut = is_cut || cut.size() > 1;
                for (Path& piece : cut) {
                    if (!map_ || lies_in_one_zone(piece, *map_)) {
                        is_shown = is_shown || i == 0;
                    } else {
                        feature.lost_parts = true;
                        continue;
                    }
                    if (is_shown) {
                        pieces.push_back({std::move(piece), i > 0});
                    }
                }
            }
        }
        if (is_cut) {
            add_borders(pieces, feature);
        }
        add_rings(std::move(pieces), feature);
    }

    void add_borders(std::span<const Piece> pieces, PlaneFeature& feature) {
        feature.borders.emplace();
        for (const Piece& piece : pieces) {
            for (Path& border : real_borders(piece.ring, map_->west())) {
                feature.borders->push_back(onto_plane(std::move(border)));
            }
        }
    }

    /// Files wind their rings either way, so all outlines are made to follow the first.
    void add_rings(std::vector<Piece> pieces, PlaneFeature& feature) {
        const bool is_positive = !pieces.empty() && signed_area(pieces.front().ring) > 0;
        for (Piece& piece : pieces) {
            if ((signed_area(piece.ring) > 0) != (is_positive != piece.is_hole)) {
                std::ranges::reverse(piece.ring);
            }
            feature.rings.push_back(onto_plane(std::move(piece.ring)));
        }
    }

    void add_line(const Path& line, PlaneFeature& feature) {
        const auto is_shown = [&](Point place) { return shows(place); };
        for (const Path& piece : map_ ? cut_line(unwrapped(line, PathKind::line), map_->west())
                                      : std::vector<Path>{line}) {
            feature.lost_parts = feature.lost_parts || !std::ranges::all_of(piece, is_shown);
            for (auto end = piece.begin(); end != piece.end();) {
                const auto start = std::find_if(end, piece.end(), is_shown);
                end = std::find_if_not(start, piece.end(), is_shown);
                if (end - start > 1) {
                    feature.lines.push_back(onto_plane({start, end}));
                }
            }
        }
    }

    Path onto_plane(Path path) {
        check_not_cancelled(context_.chart.stop);
        extend(made_.given_bounds, path);
        if (map_ && map_->is_curved()) {
            resampled_points_ += added_points(path, *map_);
            check_limit(resampled_points_, context_.chart.limits.shape_points, "shape_points",
                        context_.place("source"));
            path = projected_path(path, *map_, Resampling::long_edges);
        }
        extend(made_.plane_bounds, path);
        return path;
    }

    static void extend(std::optional<Box>& all, std::span<const Point> path) {
        const Box box = bounds(path);
        all = united(all.value_or(box), box);
    }

    const MarkContext& context_;
    std::optional<MapProjection> map_;
    PlaneFeatures made_;
    std::size_t resampled_points_ = 0;
};

} // namespace

PlaneFeatures features_on_plane(std::span<const data::Geometry> geometries,
                                const MarkContext& context) {
    FeatureProjector projector(context);
    for (const data::Geometry& geometry : geometries) {
        projector.add(geometry);
    }
    return std::move(projector).features();
}

std::size_t added_points(std::span<const Point> path, const MapProjection& map) {
    std::size_t count = 0;
    for (std::size_t i = 1; i < path.size(); ++i) {
        count += steps_between(path[i - 1], path[i], map) - 1;
    }
    return count;
}

std::vector<Path> line_on_plane(std::span<const Point> places, const MapProjection& map,
                                Resampling resampling) {
    if (!std::ranges::all_of(places, [&](Point place) { return map.is_on_globe(place); })) {
        return {Path(places.begin(), places.end())};
    }
    std::vector<Path> pieces = cut_line(unwrapped(places, PathKind::line), map.west());
    for (Path& piece : pieces) {
        piece = projected_path(piece, map, resampling);
    }
    return pieces;
}

} // namespace legible
