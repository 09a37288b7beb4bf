#pragma once

#include "mark/labels/subject.hpp"
#include "mark/labels/text.hpp"
#include "scene/symbol.hpp"

#include <legible/labels.hpp>

#include <optional>
#include <vector>

namespace legible {

/// The ways of placing a label. They run in this order, from the least freedom to the most.
enum class StrategyKind {
    fixed,      ///< Where its author put it.
    stagger,    ///< Above the frame, each against its own vertical rule, if the rules are close.
    candidates, ///< At one of the places that its subject offers, such as inside a bar.
    boundary,
    points, ///< Above or below a point of a line, away from the other lines.
    column, ///< Stacked beyond the ends of lines.
    along,  ///< Beside a line, and turned with it.
    line,
    scatter,
};

using Strategies = std::vector<StrategyKind>;

/// Where the author put a label's centre, by a pin or as fixed text, in pixels.
struct PinnedAt {
    /// Each is the anchor's, if unset.
    std::optional<double> x{};
    std::optional<double> y{};
    Point offset{};
    /// A pin has a leader to its marker if it is far from it; fixed text has neither.
    bool is_fixed_text = false;

    Point center(Point anchor) const {
        return Point{x.value_or(anchor.x), y.value_or(anchor.y)} + offset;
    }
};

/// How a label's own dot is painted, so that it can be brought to the top of a cloud.
struct NamedDot {
    Color fill;
    Symbol symbol = Symbol::circle;
    /// Whether its size shows a value, and so may not change.
    bool is_bubble = false;
    /// Whether a highlight leaves it in the background.
    bool is_muted = false;
};

/// A label that a mark wants. Placement reads it and never changes it.
struct LabelRequest {
    const Label* options = nullptr;
    std::size_t mark = 0;
    std::size_t row = 0;
    /// The index of the dot, bar or series that is named, in the mark and in its subject.
    std::size_t item = 0;
    double priority = 0;
    /// To try in turn. With none, the label is dropped.
    Strategies strategies{};

    LabelText text{};
    /// The user's colour, which overrides the mark's `ink`.
    std::optional<Color> color{};
    Color ink{};
    Color fill = transparent;
    bool halo = true;

    /// The marker that the label names, unless its subject tells where that is.
    Point anchor{};
    double radius = 0;
    std::optional<NamedDot> dot{};
    /// The colour of what is named, when the label may lie on it.
    std::optional<Color> ground{};
    label::Direction direction = label::Direction::any;
    /// The side of its column: left or right.
    Side column = Side::right;
    double max_leader = HUGE_VAL;
    bool always_leader = false;
    /// False where a label on the mark's own lines would mislead, whatever the user allows.
    bool may_relax = true;
    /// A value at a point of a line, for whose loss no legend would make up.
    bool is_value = false;
    /// Runs the leader on to the anchor, and ends it in an arrowhead.
    bool arrow = false;
    /// Nothing is drawn at the anchor, so a leader gets a small dot to start from.
    bool marks_anchor = false;
    std::optional<PinnedAt> pin{};
    std::optional<Box> within{};
};

/// Labels of one mark that are fitted together, and what they name.
struct LabelSet {
    std::size_t mark = 0;
    std::vector<LabelRequest> requests{};
    Subject subject{};
    /// Regions that the labels of all marks keep out of.
    std::vector<Box> avoid{};
};

using LabelSets = std::vector<LabelSet>;

/// Braces would copy it.
inline LabelSets one_set(LabelSet set) {
    LabelSets sets;
    sets.push_back(std::move(set));
    return sets;
}

} // namespace legible
