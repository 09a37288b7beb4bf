#pragma once

#include "geometry/insets.hpp"
#include "placement/placer.hpp"

namespace legible::placement {

/// A way of placing labels. Each function gets the labels whose turn it is, of all marks together.
struct Strategy {
    StrategyKind kind;
    /// The gutters that it wants round the frame. Null for a strategy that stays within it.
    Insets (*measure)(PendingLabels labels, const PanelSpace& space);
    /// Accepts the labels that it finds room for. The others go on to their next strategy, with
    /// their text as it left it.
    void (*place)(std::span<PendingLabel> labels, Placer& placer);
};

/// Pins and fixed text, over any marks. Only text displaces them, and then with a warning.
void place_fixed(std::span<PendingLabel> labels, Placer& placer);
/// Pins that cover nothing are scatter labels like any other, if no other strategy could get in
/// their way. This is given all of a panel's labels.
void leave_clean_pins_to_scatter(std::span<PendingLabel> labels, const Placer& placer);

/// In the top gutter, if some vertical rule has no room beside it. If not even that holds them, the
/// labels are turned to run up their rules.
Insets measure_stagger(PendingLabels labels, const PanelSpace& space);
void place_staggered(std::span<PendingLabel> labels, Placer& placer);

/// Gives each label, the most important first, the first of its candidates that is clear.
void place_at_candidates(std::span<PendingLabel> labels, Placer& placer);
/// For first candidates that may leave the frame, and lie beyond the area. Other strategies may use
/// these gutters too.
Insets measure_candidates(std::span<const PendingLabel> labels, const PanelSpace& space);

/// In the gutters, with leaders that do not cross.
Insets measure_boundary(PendingLabels labels, const PanelSpace& space);
void place_on_boundary(std::span<PendingLabel> labels, Placer& placer);

/// Above or below their points, on the side that no other line is close to.
void place_at_points(std::span<PendingLabel> labels, Placer& placer);

/// Stacked to the left and right of the lines, each as near to its end as the others allow.
Insets measure_columns(PendingLabels labels, const PanelSpace& space);
void place_in_columns(std::span<PendingLabel> labels, Placer& placer);

/// Beside their lines, where these are most alone. The rest are anchored there, for a leader.
void place_along_lines(std::span<PendingLabel> labels, Placer& placer);

/// Mark by mark. Throws, naming the row, when a mark's points are not on one line.
void place_on_line(std::span<PendingLabel> labels, Placer& placer);

/// Near their markers. Those that do not fit become numbers of the key, if they ask for it.
void place_by_scatter(std::span<PendingLabel> labels, Placer& placer);

} // namespace legible::placement
