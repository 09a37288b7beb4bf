#include "mark/shapes/map_line.hpp"

#include "mark/encoding/position.hpp"
#include "mark/shapes/curve.hpp"
#include "mark/shapes/map_geometry.hpp"
#include "support/messages.hpp"

namespace legible {
namespace {

/// Calls `visit` with the places from each gap to the next.
void for_each_stretch(std::span<const Sample> samples, const auto& visit) {
    std::vector<Point> places;
    for (std::size_t i = 0; i <= samples.size(); ++i) {
        if (i < samples.size() && !std::isnan(samples[i].value)) {
            places.push_back({samples[i].position, samples[i].value});
        } else if (!places.empty()) {
            visit(places);
            places.clear();
        }
    }
}

} // namespace

void admit_to_map(std::span<Sample> samples, const Field& x, const MarkContext& context) {
    const std::optional<MapProjection>& map = context.x.hints().map;
    if (!map) {
        return;
    }
    for (Sample& sample : samples) {
        if (!std::isnan(sample.value) &&
            !admit_place({sample.position, sample.value}, x, context)) {
            sample.value = no_value;
        }
    }
    for_each_stretch(samples, [&](std::span<const Point> places) {
        check_limit(added_points(places, *map), context.chart.limits.shape_points, "shape_points",
                    context.place(""));
        for (const std::vector<Point>& piece :
             line_on_plane(places, *map, Resampling::long_edges)) {
            for (const Point point : piece) {
                if (map->is_curved()) {
                    include_on_plane(point, context);
                } else {
                    context.x.include(point.x);
                }
            }
        }
    });
}

std::vector<std::vector<Point>> runs_on_map(std::span<const Sample> samples, Curve curve,
                                            const Viewport& view) {
    // A curve of the user's own goes through the rows' places alone.
    const Resampling resampling =
        curve == Curve::linear ? Resampling::long_edges : Resampling::none;
    std::vector<std::vector<Point>> runs;
    ThinnedLine run(finest_column);
    for_each_stretch(samples, [&](std::span<const Point> places) {
        for (const std::vector<Point>& piece : line_on_plane(places, *view.map(), resampling)) {
            for (const Point point : piece) {
                run.add(view.from_plane(point));
            }
            runs.push_back(run.take());
            if (runs.back().size() > 1) {
                runs.back() = along_curve(std::move(runs.back()), curve);
            }
        }
    });
    return runs;
}

} // namespace legible
