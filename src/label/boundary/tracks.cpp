#include "label/boundary/tracks.hpp"

#include "label/boundary/sorting.hpp"

namespace legible::label::boundary {

// Bekos, Kaufmann, Symvonis and Wolff, "Boundary Labeling: Models and Efficient Algorithms for
// Rectangular Maps" (2007), Lemma 1. Neighbours whose middle segments overlap form a bundle, which
// has the whole margin to itself. The leader at the front of a bundle turns first.
std::vector<double> lay_tracks(const Task& task, const Links& links) {
    // Middle segments nearer than this, end to end, would read as one on a shared track.
    constexpr double wanted_distance = 3;
    std::vector<double> tracks(task.points().size());
    const auto height = [&](const Link& link) { return task.at(link.site, link.slot.side).y; };
    const auto in_one_bundle = [&](const Link& a, const Link& b) {
        return (a.port > height(a) && b.port > height(b) && height(b) < a.port + wanted_distance) ||
               (a.port < height(a) && b.port < height(b) && b.port < height(a) + wanted_distance);
    };
    for (const Links& side : by_side(links).values) {
        for (std::size_t first = 0, end = 0; first < side.size(); first = end) {
            double edge = side[first].slot.edge;
            for (++end; end < side.size() && in_one_bundle(side[end - 1], side[end]); ++end) {
                edge = std::min(edge, side[end].slot.edge);
            }
            const double rim = task.rim(side[first].slot.side);
            const double spacing = (edge - rim) / static_cast<double>(end - first + 1);
            for (std::size_t i = first; i < end; ++i) {
                const std::size_t place = side[i].port > height(side[i]) ? end - i : i - first + 1;
                tracks[side[i].site] = rim + spacing * static_cast<double>(place);
            }
        }
    }
    return tracks;
}

} // namespace legible::label::boundary
