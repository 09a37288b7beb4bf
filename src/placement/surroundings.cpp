#include "placement/surroundings.hpp"

#include "support/cancel.hpp"

namespace legible::placement {
namespace {

/// Markers this near to each other's edges read as one crowd.
constexpr double crowd_gap = 6;
/// A leader or a label that goes no deeper into a marker than this only grazes it.
constexpr double graze = 0.5;
/// Small cells pay only where many markers ask.
constexpr std::size_t most_cells_a_label = 16;

Box reach_of(const PlacedLabel& label) {
    Box reach = united(label.place.box, square_around(label.anchor, label.radius + crowd_gap));
    for (const Point point : label.place.leader) {
        reach = united(reach, box_between(point, point));
    }
    return reach;
}

void note_marker(const Obstacle& marker, bool is_named, const PlacedLabel& label,
                 Surroundings& seen) {
    const Point center = marker.ends.from;
    const double apart = distance(center, label.anchor) - marker.radius - label.radius;
    if (!is_named && apart < crowd_gap) {
        ++seen.unnamed_neighbours;
    }
    const double core = marker.radius - graze;
    const auto passes_over = [&](Point from, Point to) {
        return distance(center, Segment{from, to}) < core;
    };
    const std::vector<Point>& leader = label.place.leader;
    seen.leader_on_markers =
        seen.leader_on_markers ||
        (!is_named && apart > 0 && std::ranges::adjacent_find(leader, passes_over) != leader.end());
    seen.text_on_markers =
        seen.text_on_markers || (!label.place.ground && distance(center, label.place.box) < core &&
                                 distance(center, label.text.shape_in(label.place.box)) < core);
}

} // namespace

std::vector<Surroundings> surroundings_of(std::span<const PlacedLabel> labels,
                                          const Obstacles& obstacles, const PanelSpace& space) {
    std::vector<Surroundings> seen(labels.size());
    const auto markers = static_cast<std::size_t>(
        std::ranges::count_if(obstacles.all(), &Obstacle::is_plain_marker));
    if (markers == 0) {
        return seen;
    }
    BoxGrid grid(space.frame, std::min(markers, most_cells_a_label * labels.size() + 1));
    for (std::uint32_t i = 0; i < labels.size(); ++i) {
        check_not_cancelled(space.context.stop);
        grid.insert(i, reach_of(labels[i]));
    }
    std::vector<std::uint32_t> near;
    for (const Obstacle& marker : obstacles.all()) {
        if (!marker.is_plain_marker()) {
            continue;
        }
        check_not_cancelled(space.context.stop);
        near.clear();
        grid.for_each_in(marker.box(), [&](std::uint32_t i) { near.push_back(i); });
        const bool is_named = std::ranges::any_of(near, [&](std::uint32_t i) {
            return distance(labels[i].anchor, marker.ends.from) < graze;
        });
        for (const std::uint32_t i : near) {
            note_marker(marker, is_named, labels[i], seen[i]);
        }
    }
    return seen;
}

} // namespace legible::placement
