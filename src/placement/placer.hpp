#pragma once

#include "placement/obstacles.hpp"
#include "placement/outcome.hpp"
#include "placement/paint.hpp"
#include "placement/pending.hpp"

#include <legible/report.hpp>

#include <set>

namespace legible::placement {

/// What a strategy places labels with.
class Placer {
public:
    Placer(const PanelSpace& space, Obstacles& obstacles, Outcome& outcome, std::size_t labels)
        : space_(space), obstacles_(obstacles), outcome_(outcome), placed_(labels) {}

    const PanelSpace& space() const { return space_; }
    const ChartContext& context() const { return space_.context; }
    Obstacles& obstacles() const { return obstacles_; }
    Outcome& outcome() const { return outcome_; }

    /// Whether the box and the leader meet nothing that they must keep off.
    bool is_clear(const Candidate& place) const;
    /// The same, for the label's own shape, which is less than the box when it is turned.
    bool is_clear(const PendingLabel& label, const Candidate& place) const;
    /// Puts a label there. It and its leader are obstacles from now on.
    void accept(const PendingLabel& label, const Candidate& place);
    /// For a label that says the same of the same point as one that is placed.
    void share_place(const PendingLabel& label) { placed_[label.id] = true; }
    bool is_placed(const PendingLabel& label) const { return placed_[label.id]; }
    /// The pinned label that covers a point, if one does.
    const LabelRequest* pin_over(Point point) const;

    /// Draws an outline round labels that share a leader, and keeps others out of it.
    void enclose(const Box& box);
    /// Draws the part of a mark's rule that leads out of the frame to its label.
    void extend_rule(const scene::Rule& rule);
    /// Adds a labeling to the report, if it holds any label.
    void report(Labeling labeling);

    /// What to paint, once all strategies have run.
    std::vector<scene::Item> items() const { return paint_labels(accepted_, obstacles_, space_); }

private:
    const PanelSpace& space_;
    Obstacles& obstacles_;
    Outcome& outcome_;
    std::vector<bool> placed_;
    Accepted accepted_;
};

DroppedText dropped_label(const PendingLabel& label);

/// The label as a site, for the scatter labeler or for the report.
label::ScatterSite scatter_site(const PendingLabel& label);

/// Lists a label in the report of a method that has no problem of its own kind. `place` is null if
/// it was left out.
void record(Labeling& labeling, const PendingLabel& label, const Candidate* place);
Labeling empty_labeling(std::string_view method, const Box& frame);

} // namespace legible::placement
