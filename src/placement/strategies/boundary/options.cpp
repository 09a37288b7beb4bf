#include "placement/strategies/boundary/options.hpp"

namespace legible::placement {
namespace {

constexpr double least_callout_margin = 10;
/// What each label adds to the margin: a fuller side moves labels farther from their points, and
/// each `opo` leader may need a track of its own.
constexpr double margin_for_slant = 0.8;
constexpr double margin_for_track = 2.5;
/// As shares of the panel's width.
constexpr double most_slant_margin = 0.05;
constexpr double most_track_margin = 0.1;

} // namespace

CalloutOptions::CalloutOptions(std::span<const PendingLabel> labels, const PanelSpace& space) {
    const double usual_angle = angle;
    for (const PendingLabel& label : labels) {
        const Label& options = label.options();
        leader = leader ? leader : options.leader;
        ports = ports ? ports : options.ports;
        objective = objective ? objective : options.objective;
        closeness = closeness ? closeness : options.closeness;
        angle = angle == usual_angle ? options.angle : angle;
        if (sides.empty()) {
            sides = options.sides;
        }
    }
    leader_was_asked = leader.has_value();
    if (!leader && space.has_backdrop()) {
        leader = label::Leader::opo; // It bends in the margin, where that can be seen.
    }
    std::ranges::sort(sides);
    sides.erase(std::ranges::unique(sides).begin(), sides.end());
}

double CalloutOptions::margin(std::size_t labels_a_side, const Box& area) const {
    const bool tracks = leader == label::Leader::opo;
    const double each = leader == label::Leader::po ? 0 : margin_for_slant;
    const double wanted = least_callout_margin +
                          (tracks ? margin_for_track : each) * static_cast<double>(labels_a_side);
    const double most = (tracks ? most_track_margin : most_slant_margin) * area.width();
    return std::ceil(std::min(wanted, std::max(most, 1.0)));
}

} // namespace legible::placement
