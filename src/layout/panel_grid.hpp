#pragma once

#include "layout/axes.hpp"

namespace legible {

/// Panels of one size in rows and columns, with the margins that their axes turn out to need.
class PanelGrid {
public:
    /// `gutters` are kept inside each panel's area, for labels. Throws when there is no room.
    PanelGrid(const Plot& plot, const Room& room, const Insets& gutters);

    /// One for each panel.
    const std::vector<Axes>& axes() const { return axes_; }
    /// Where the grid ends; the room's bottom, unless that may move.
    double bottom() const { return bottom_; }

    void paint_axis_titles(Sheet& sheet) const;

private:
    void make_axis_titles();
    Size area_size() const;
    double wanted_height(double width, double available) const;
    PanelPlace place_of(std::size_t index, Size area) const;
    bool lay_out_axes();

    const Plot* plot_;
    Room room_;
    Insets gutters_;
    std::size_t columns_;
    std::size_t rows_;
    /// Left and right for each column; top and bottom for each row.
    std::vector<Insets> column_margins_;
    std::vector<Insets> row_margins_;
    Block y_titles_;
    Block x_title_;
    std::vector<Axes> axes_;
    double bottom_ = 0;
};

} // namespace legible
