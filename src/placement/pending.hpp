#pragma once

#include "mark/context/context.hpp"
#include "mark/labels/request.hpp"
#include "scale/position_scale.hpp"

#include <span>

namespace legible::placement {

/// A position for a label.
struct Candidate {
    Box box;
    /// The colour of the bar, slice or cell under it, if it lies on one.
    std::optional<Color> ground{};
    /// From the marker's edge, or from its centre.
    std::vector<Point> leader{};
    /// Whether it may lie over dots, lines and bars.
    bool covers_marks = false;
    /// Degrees clockwise, where the place decides the angle and not the label.
    std::optional<double> rotate{};
    /// Whether it has a halo of its ground's colour, as it reaches beyond that ground.
    bool has_ground_halo = false;
    /// Whether it may lie in the panel's area beyond the frame.
    bool may_leave_frame = false;
    /// The label's text as it must be set to fit there, if that is not as it is.
    std::shared_ptr<const LabelText> text{};
};

inline bool names_one_dot(const LabelRequest& request) {
    return request.dot && request.options->per == LabelPer::row;
}

/// A point of a line at which it could be named.
struct LineSpot {
    Point at;
    /// From there to the nearest other line, up or down.
    double clearance = 0;
    /// The side with more room.
    label::Direction side = label::Direction::top;
};

/// A request on its way through the strategies, with what has been settled for it so far.
struct PendingLabel {
    const LabelRequest* request = nullptr;
    /// Its index among the labels of the panel.
    std::size_t id = 0;
    LabelText text;
    Point anchor;
    double radius = 0;
    /// The strategies still to try; the first is the current one.
    std::span<const StrategyKind> strategies;
    /// That of its set.
    const Subject* subject = nullptr;
    label::Direction direction = label::Direction::any;
    Side column = Side::right;
    /// What its subject offers, the best first.
    std::vector<Candidate> candidates{};
    /// Whether the scatter labeler is to honour its pin.
    bool keeps_pin = false;
    /// For the name of a line that may find no room at its end, the clearest first.
    std::vector<LineSpot> spots{};
    /// The one of those that is now its anchor. It is marked, and has a leader.
    std::optional<LineSpot> spot{};

    const Label& options() const { return *request->options; }
    double priority() const { return request->priority; }
    std::size_t item() const { return request->item; }
    bool is_unasked() const { return options().text.empty() && options().template_.empty(); }
    bool may_relax() const { return request->may_relax && options().relax; }
    Size size() const { return text.size(); }
    /// Whether it may lie within its own dot, and would fit there.
    bool fits_in_dot() const;
    bool is_for(StrategyKind kind) const { return !strategies.empty() && strategies[0] == kind; }
    bool will_try(StrategyKind kind) const { return std::ranges::count(strategies, kind) > 0; }
};

using PendingLabels = std::vector<PendingLabel>;

/// Where a panel's labels may go.
struct PanelSpace {
    const ChartContext& context;
    /// The marks' part of the area.
    Box frame;
    /// The frame and its gutters, which are for labels. Ticks stand outside it.
    Box area;
    bool has_y_axis = false;
    /// Null while the panel has no size.
    const PositionScale* x = nullptr;
    /// The panel's share of the chart's threads.
    unsigned threads = 1;

    /// Whether a heatmap or an image fills the frame.
    bool has_backdrop() const;
    /// From the leftmost position that any mark has to the rightmost, within the frame. On a map,
    /// all of it.
    Extent data_span() const;
};

} // namespace legible::placement
