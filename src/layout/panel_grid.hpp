#pragma once

#include "layout/axes.hpp"
#include "placement/panel_labels.hpp"

namespace legible {

/// Panels of one size in rows and columns, with the margins that their axes turn out to need and
/// the gutters that their labels want. No mark is drawn for it.
class PanelGrid {
public:
    /// Throws when there is no room.
    PanelGrid(const Plot& plot, const Room& room);

    /// One for each panel.
    const std::vector<Axes>& axes() const { return axes_; }
    /// For each panel, as declared for those axes.
    std::vector<placement::PanelLabels> take_labels() { return std::move(labels_); }
    /// Where the grid ends; the room's bottom, unless that may move.
    double bottom() const { return bottom_; }

    void paint_axis_titles(DisplayList& display) const;

private:
    void make_axis_titles();
    Size area_size() const;
    double wanted_height(double width, double available) const;
    PanelPlace place_of(std::size_t index, Size area) const;
    bool grow_margins();
    bool grow_gutters();

    const Plot* plot_;
    Room room_;
    /// Between each panel's area and its frame.
    Insets gutters_;
    int gutter_changes_ = 0;
    /// Between each panel's frame and its marks.
    Insets label_room_;
    int room_changes_ = 0;
    std::size_t columns_;
    std::size_t rows_;
    /// Left and right for each column; top and bottom for each row.
    std::vector<Insets> column_margins_;
    std::vector<Insets> row_margins_;
    Block y_titles_;
    Block x_title_;
    std::vector<Axes> axes_;
    std::vector<placement::PanelLabels> labels_;
    double bottom_ = 0;
};

} // namespace legible
