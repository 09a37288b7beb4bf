#pragma once

#include "label/column/column.hpp"
#include "placement/pending.hpp"

namespace legible::placement {

/// From a row to the names beside it, and at the least from those to the next row.
inline constexpr Extent from_row = label::reach_beside_stack;
inline constexpr double to_next_row = 3;

/// Offers places in the gaps on the two sides of a row of bars, each with a leader from the row.
class RowSides {
public:
    /// `side`, 1 or -1, is tried first. `step` is the distance from one row to the next.
    RowSides(const BarShape& row, double side, double step, const Box& frame)
        : row_(row), side_(side), gap_(step - row.thickness),
          along_(row.orientation.span_along(frame)) {}

    /// One place each, in a line on one side. If that is crowded and the gap holds two lines, they
    /// take turns on the two sides. The labels are in the order of their anchors.
    void line_up(std::span<PendingLabel* const> labels) const;
    /// For when something takes its place in the line: any place with a straight leader.
    void offer_others(PendingLabel& label) const;

private:
    double anchor_of(const PendingLabel& label) const;
    double length_of(const PendingLabel& label) const;
    double breadth_of(const PendingLabel& label) const;
    std::vector<double> centers_of(std::span<PendingLabel* const> labels) const;
    bool is_crowded(std::span<PendingLabel* const> labels) const;
    void line_up_on(double side, double room, std::span<PendingLabel* const> labels) const;
    void offer_at(PendingLabel& label, double side, double out, double center) const;

    BarShape row_;
    double side_;
    double gap_;
    Extent along_;
};

} // namespace legible::placement
