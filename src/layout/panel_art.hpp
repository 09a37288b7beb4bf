#pragma once

#include "layout/labels/label_job.hpp"

namespace legible {

/// One panel's marks at a size, with the labels that they want still to be placed.
class PanelArt {
public:
    PanelArt(const Panel& panel, const Axes& axes, const ChartContext& context);

    /// The room that the labels want between the frame and the area.
    Insets wanted_gutters() const;

    /// Finds a corner of the frame where a box covers nothing, and keeps labels off it.
    std::optional<Point> claim_empty_corner(Size size);

    /// Paints the grid, the marks and the axes, and places and paints the labels.
    void paint(Sheet& sheet, std::vector<KeyEntry>& key) &&;

private:
    Clutter& clutter();
    void place_labels(const LabelJob& job);

    const Axes* axes_;
    const ChartContext* context_;
    std::vector<scene::Layer> layers_;
    std::vector<std::vector<Point>> edges_;
    std::vector<Solid> solids_;
    LabelRequests labels_;
    std::vector<Labeling> labelings_;
    std::optional<Clutter> clutter_;
};

} // namespace legible
