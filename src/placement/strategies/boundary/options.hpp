#pragma once

#include "placement/placer.hpp"

namespace legible::placement {

/// The boundary options of all the marks in a panel: of those that set one, the first counts.
struct CalloutOptions {
    CalloutOptions(std::span<const PendingLabel> labels, const PanelSpace& space);

    /// Between the frame and the labels, where leaders fan out or turn.
    double margin(std::size_t labels_a_side, const Box& area) const;

    std::optional<label::Leader> leader;
    /// Whether that is the user's choice, and not that of the chart.
    bool leader_was_asked = false;
    std::vector<Side> sides;
    double angle = Label().angle;
    std::optional<label::Ports> ports;
    std::optional<label::Objective> objective;
    std::optional<double> closeness;
};

} // namespace legible::placement
