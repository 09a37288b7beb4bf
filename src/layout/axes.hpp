#pragma once

#include "geometry/insets.hpp"
#include "layout/display_list.hpp"
#include "layout/plot.hpp"
#include "layout/tick_labels.hpp"

namespace legible {

/// Where a panel is, and which of its shared axes it labels.
struct PanelPlace {
    /// Tick labels stand outside this.
    Box area;
    /// The marks' part of the area. The rest is for labels in the margins.
    Box frame;
    /// About how much room the panel has with its axes, which bounds long names.
    Size cell;
    /// Within the frame: what labels need between its sides and the marks.
    Insets label_room{};
    bool labels_x = true;
    bool labels_y = true;
    bool labels_y2 = true;
};

bool is_visible(const AxisDomain& domain);

/// A panel's scales at a size, with their ticks, grid and the panel's title.
class Axes {
public:
    Axes(const Panel& panel, const PanelPlace& place, const ChartContext& context);

    const PanelPlace& place() const { return place_; }
    const PositionScale& x() const { return x_; }
    const PositionScale& y(YAxis axis) const { return axis == YAxis::y2 ? y2_ : y_; }

    Viewport viewport(YAxis axis) const { return {place_.frame, x_, y(axis)}; }

    /// How far the text reaches beyond the area.
    Insets overhang() const;

    void paint_below_marks(DisplayList& display) const;
    void paint_above_marks(DisplayList& display) const;

private:
    std::vector<const TickLabels*> shown_labels() const;
    void warn_of_ticks_beyond(const PositionScale& scale) const;
    void paint_x_base(DisplayList& display) const;

    const ChartContext* context_;
    PanelPlace place_;
    PositionScale x_;
    PositionScale y_;
    PositionScale y2_;
    TickLabels x_ticks_;
    TickLabels y_ticks_;
    TickLabels y2_ticks_;
    std::optional<scene::Text> title_;
};

} // namespace legible
