#pragma once

#include "layout/labels/label_job.hpp"

namespace legible {

/// The boundary options of all the marks in a panel: of those that set one, the first counts.
struct CalloutStyle {
    explicit CalloutStyle(const LabelRequests& requests);

    /// Between the frame and the labels, where leaders fan out or turn.
    double margin(std::size_t labels_a_side, const Box& area) const;

    std::optional<label::Leader> leader;
    std::vector<Side> sides;
    double angle = Label().angle;
    std::optional<label::Ports> ports;
    std::optional<label::Objective> objective;
    std::optional<double> closeness;
};

} // namespace legible
