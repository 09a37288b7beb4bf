#pragma once

#include "geometry/insets.hpp"
#include "placement/placer.hpp"

#include <map>

namespace legible::placement {

/// The labels of one panel at one size. Layout asks what room they want, has the marks drawn, and
/// then has them placed.
class PanelLabels {
public:
    /// Fits each set to its subject.
    PanelLabels(LabelSets sets, const PanelSpace& space);

    const PanelSpace& space() const { return space_; }
    std::size_t size() const { return labels_.size(); }
    /// Whether any may become a number of the key, and so depends on the panels before it.
    bool may_use_key() const;

    /// The room that they want between the frame and the area.
    Insets gutters() const;
    /// The room that they want within the frame, beyond the marks.
    Insets axis_room() const { return axis_room_; }
    /// What a mark's labels leave to it.
    MarkRoom room_for(std::size_t mark) const;

    /// Runs the strategies in turn, and drops the labels that none of theirs could place. Returns
    /// what is to be painted. `outcome` is this panel's own.
    std::vector<scene::Item> place(Obstacles& obstacles, Outcome& outcome, unsigned threads) &&;

private:
    PanelSpace space_;
    /// The labels point into these.
    LabelSets sets_;
    PendingLabels labels_;
    std::map<std::size_t, MarkRoom> rooms_;
    std::vector<Labeling> labelings_;
    Insets axis_room_;
};

/// The most height that labels ask for.
inline constexpr double tallest_for_labels = 8000;

/// The height of frame that a set needs, if its subject has one of its own. The space is as tall as
/// it may be.
std::optional<double> wanted_height(const LabelSet& set, const PanelSpace& space);

} // namespace legible::placement
