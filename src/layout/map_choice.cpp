#include "layout/map_choice.hpp"

#include "data/features.hpp"
#include "mark/definition.hpp"
#include "scale/field.hpp"

#include <legible/error.hpp>

#include <fmt/core.h>

namespace legible {
namespace {

/// Shapes are centred across the antimeridian if that makes the map at most this share as wide.
/// The world without Antarctica has gaps too, and must stay as readers know it.
constexpr double most_width_when_centred = 2.0 / 3;
/// Up to this many degrees wide, a curved map is centred on its shapes, where it bends them least.
constexpr double widest_region = 240;
/// A world that comes in cells reaches a little past the antimeridian.
constexpr double world_overlap = 1;

/// The longitudes of all the shapes in a chart.
struct Longitudes {
    Extent written{};
    /// Of each ring, line and point, unwrapped.
    std::vector<Extent> parts{};
    /// The first mark whose shapes are not in degrees.
    std::optional<std::size_t> planar_mark{};

    void add(std::span<const Point> path, PathKind kind, std::size_t mark) {
        if (!std::ranges::all_of(path, is_in_degrees)) {
            planar_mark = planar_mark.value_or(mark);
            return;
        }
        for (const Point point : path) {
            written.include(point.x);
        }
        Extent& part = parts.emplace_back();
        for (const Point point : unwrapped(path, kind)) {
            part.include(point.x);
        }
    }
};

Longitudes longitudes_of_shapes(const Chart& chart, const std::stop_token& stop) {
    Longitudes longitudes;
    for (std::size_t mark = 0; mark < chart.marks.size(); ++mark) {
        const auto* input = std::any_cast<ShapeInput>(&chart.marks[mark].definition().options);
        if (!input) {
            continue;
        }
        for (const data::Geometry& geometry :
             data::features_of(input->source, input->options.object).geometries) {
            check_not_cancelled(stop);
            for (const std::vector<Point>& ring : geometry.rings) {
                longitudes.add(ring, PathKind::ring, mark);
            }
            for (const std::vector<Point>& line : geometry.lines) {
                longitudes.add(line, PathKind::line, mark);
            }
            for (const Point& point : geometry.points) {
                longitudes.add({&point, 1}, PathKind::line, mark);
            }
        }
    }
    return longitudes;
}

double meridian_for(Longitudes longitudes, Projection kind) {
    const Extent written = longitudes.written;
    if (written.empty()) {
        return 0;
    }
    const Extent cover = shortest_cover(std::move(longitudes.parts));
    if (cover.span() < most_width_when_centred * written.span()) {
        return wrapped_longitude((cover.low + cover.high) / 2, -half_turn);
    }
    const double beyond = std::max(-written.low, written.high) - half_turn;
    const bool is_world = written.span() > widest_region;
    const bool keeps_greenwich =
        is_world ? beyond <= world_overlap : beyond <= 0 && !is_curved(kind);
    return keeps_greenwich ? 0 : (written.low + written.high) / 2;
}

/// The middle of the longitudes that the user chose, if they are such, and need a centre.
std::optional<double> meridian_of_domain(const Axis& x, Projection kind) {
    if (x.domain.size() != 2) {
        return std::nullopt;
    }
    Extent ends;
    for (const Value& end : x.domain) {
        const Field field(end, "x.domain");
        if (end.empty() || field.is_text() || std::abs(field.number(0)) > full_turn) {
            return std::nullopt;
        }
        ends.include(field.number(0));
    }
    const bool crosses = ends.low < -half_turn || ends.high > half_turn;
    return crosses || is_curved(kind) ? (ends.low + ends.high) / 2 : 0;
}

void check_suits_curved_map(const Chart& chart) {
    const std::string name = curved_projection_name(chart.projection);
    for (std::size_t i = 0; i < chart.marks.size(); ++i) {
        const Mark::Definition& mark = chart.marks[i].definition();
        if (!mark.traits.follows_curved_maps) {
            throw Error(fmt::format("the projection {} is curved, and takes only shape, dot, line "
                                    "and text marks, not \"{}\"",
                                    name, mark.traits.type),
                        fmt::format("marks[{}]", i));
        }
        if (mark.axis == YAxis::y2) {
            throw Error(fmt::format("the projection {} has no second axis", name),
                        fmt::format("marks[{}].axis", i));
        }
    }
    for (const auto& [axis, place] : {std::pair(&chart.x, "x"), std::pair(&chart.y, "y")}) {
        if (axis->visible.value_or(false) || axis->grid.value_or(false)) {
            throw Error(
                fmt::format("the projection {} is curved, so no straight axis or grid "
                            R"(shows its degrees; "equirectangular" and "mercator" can)",
                            name),
                fmt::format("{}.{}", place, axis->grid.value_or(false) ? "grid" : "visible"));
        }
        if (axis->type == ScaleType::mercator) {
            throw Error(fmt::format("does not go with the projection {}", name),
                        fmt::format("{}.type", place));
        }
    }
}

} // namespace

std::optional<MapProjection> map_projection_for(const Chart& chart, const std::stop_token& stop) {
    const Projection kind = chart.projection;
    if (kind == Projection::plain) {
        return std::nullopt;
    }
    Longitudes longitudes = longitudes_of_shapes(chart, stop);
    const std::optional<double> chosen = meridian_of_domain(chart.x, kind);
    if (is_curved(kind)) {
        check_suits_curved_map(chart);
        if (longitudes.planar_mark) {
            throw Error(fmt::format("the projection {} needs longitudes and latitudes; for shapes "
                                    R"(that are projected already, use "plain")",
                                    curved_projection_name(kind)),
                        fmt::format("marks[{}].source", *longitudes.planar_mark));
        }
        return MapProjection(kind, chosen ? *chosen : meridian_for(std::move(longitudes), kind));
    }
    // A picture cannot be cut, so shapes and dots over it keep their coordinates.
    const bool has_image = std::ranges::any_of(chart.marks, [](const Mark& mark) {
        return std::any_cast<ImageInput>(&mark.definition().options) != nullptr;
    });
    const bool has_degrees = !longitudes.parts.empty() || kind != Projection::automatic;
    if (!has_degrees || has_image || longitudes.planar_mark ||
        longitudes.written.span() > full_turn + 2 * world_overlap) {
        return std::nullopt;
    }
    return MapProjection(kind == Projection::automatic ? Projection::equirectangular : kind,
                         chosen ? *chosen : meridian_for(std::move(longitudes), kind));
}

} // namespace legible
