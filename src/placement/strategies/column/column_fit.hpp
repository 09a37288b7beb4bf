#pragma once

#include "label/column/column.hpp"
#include "placement/text_fit.hpp"

namespace legible::placement {

/// Where a column to the right of its lines may stand.
struct ColumnRoom {
    /// The part of the panel that the marks take.
    Box marks;
    /// From there to the end of the gutter.
    double width = 0;
    /// Names wrap to this at first.
    double wrap_width = HUGE_VAL;
};

/// With the lone ones marked.
std::vector<label::ColumnLabel> column_labels(std::span<const PendingLabel> labels);

/// Names set to fit a gutter, and the places of those that do.
class ColumnFit {
public:
    ColumnFit(PendingLabels names, const ColumnRoom& room, const PanelSpace& space);

    const PendingLabels& names() const { return names_; }
    const std::vector<label::PlacedLabel>& placed() const { return placed_; }

    /// The width in which the same names would fit again.
    double wanted_width() const;

private:
    std::optional<std::vector<label::PlacedLabel>> place(std::span<const label::ColumnLabel> labels,
                                                         label::Columns columns) const;
    bool place_all(std::span<const label::ColumnLabel> labels, label::Columns columns);
    bool fit(const TextForms& forms, label::Columns columns, const ChartContext& context);
    bool fit_by_moving_lone_names(const TextForms& forms, const ChartContext& context);
    void place_most_important();

    PendingLabels names_;
    ColumnRoom room_;
    double indent_;
    std::vector<label::PlacedLabel> placed_;
};

} // namespace legible::placement
