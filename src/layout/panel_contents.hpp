#pragma once

#include "layout/axes.hpp"
#include "placement/panel_labels.hpp"

namespace legible {

/// One panel's marks, drawn at their final size, with their labels still to be placed.
class PanelContents {
public:
    PanelContents(const Panel& panel, const Axes& axes, placement::PanelLabels labels);

    /// Finds a corner of the frame where a box covers nothing, and keeps labels off it.
    std::optional<Point> claim_empty_corner(Size size);

    const placement::PanelLabels& labels() const { return labels_; }
    /// Once. Other panels may do the same meanwhile, on other threads.
    void place_labels(placement::Outcome& outcome, unsigned threads);

    /// Paints the grid, the marks, the axes and the labels.
    void paint(DisplayList& display) &&;

private:
    /// Gathered when first needed, as a million dots without labels never are.
    placement::Obstacles& obstacles();

    const Axes* axes_;
    placement::PanelLabels labels_;
    std::vector<MarkContents> marks_;
    std::vector<std::optional<Box>> clips_;
    std::optional<placement::Obstacles> obstacles_;
    std::vector<scene::Item> label_items_;
};

} // namespace legible
