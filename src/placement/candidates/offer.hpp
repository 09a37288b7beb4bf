#pragma once

#include "geometry/insets.hpp"
#include "placement/pending.hpp"

#include <legible/report.hpp>

namespace legible::placement {

/// What comes of fitting a mark's labels to their subject, besides their candidates.
struct Fitted {
    MarkRoom room{};
    /// A problem that was solved on the way, for the report.
    std::optional<Labeling> labeling{};
    /// What the labels lack room for between the marks and the frame's sides.
    Insets axis_room{};
};

// For each kind of subject: anchors the labels if the mark could not, fits their text, and gives
// them candidates. This needs the frame, but not the other marks.

Fitted offer(const Bars& bars, std::span<PendingLabel> labels, const PanelSpace& space);
Fitted offer(const Guides& guides, std::span<PendingLabel> labels, const PanelSpace& space);
Fitted offer(const Cells& cells, std::span<PendingLabel> labels, const PanelSpace& space);
Fitted offer(const Lines& lines, std::span<PendingLabel> labels, const PanelSpace& space);
Fitted offer(const Areas& areas, std::span<PendingLabel> labels, const PanelSpace& space);
Fitted offer(const MapFeatures& map, std::span<PendingLabel> labels, const PanelSpace& space);
Fitted offer(const Groups& groups, std::span<PendingLabel> labels, const PanelSpace& space);
Fitted offer(const Pie& pie, std::span<PendingLabel> labels, const PanelSpace& space);
Fitted offer(const Timeline& timeline, std::span<PendingLabel> labels, const PanelSpace& space);

inline Fitted offer(std::monostate /*points*/, std::span<PendingLabel> /*labels*/,
                    const PanelSpace& /*space*/) {
    return {};
}

/// The height that a timeline's labels need in a frame of that width, up to the frame's own.
double height_for(const Timeline& timeline, std::span<PendingLabel> labels,
                  const PanelSpace& space);

} // namespace legible::placement
