#pragma once

#include <legible/by_name.hpp>
#include <legible/export.hpp>
#include <legible/geometry.hpp>
#include <legible/label/placement.hpp>

#include <limits>
#include <optional>
#include <stop_token>
#include <string>
#include <vector>

namespace legible::label {

/// How much work to spend. Budgets count steps, never time, so answers are repeatable.
enum class Effort {
    fast,
    // NOLINTNEXTLINE(readability-identifier-naming): "default", as in JSON, is a keyword.
    default_,
    best,
};

/// Which method places the labels.
enum class ScatterAlgorithm {
    automatic,        ///< Greedy rounds along rays, then a local search, as `effort` allows.
    iterative_greedy, ///< Theophil and Schödl's full method, unaided.
    no_lookahead,     ///< Their faster variant, unaided.
};

/// Where a label would rather sit, seen from its marker.
enum class Direction {
    any,
    right,
    top_right,
    top,
    top_left,
    left,
    bottom_left,
    bottom,
    bottom_right
};

/// A round marker, and the label that it may want. Lengths are in pixels.
struct ScatterSite {
    ByName by_name = ByName();
    /// The marker's centre.
    double x = 0;
    double y = 0;
    /// The marker's radius.
    double r = 0;
    /// The label's width and height. Without them the site is only something to avoid.
    std::optional<double> w{};
    std::optional<double> h{};
    /// When room runs out, labels of lower priority are left out first: none is left out while
    /// only labels of lower priority are in its way. Pins come before all others.
    double priority = 0;
    /// Fixes the label's top left corner. A pinned label that breaks a rule there is unplaced;
    /// of two that collide, the one of higher priority, then the earlier, stays.
    std::optional<Point> pin{};
    /// A region that the label must lie within.
    std::optional<Box> within{};
    /// The side to prefer when there is a choice.
    Direction direction = Direction::any;
    /// The greatest distance from the marker's edge to the label. Whatever it is, an unpinned
    /// label goes no more than about 200 (300 with `relax`), or six times its height if that is
    /// more, beyond the nearest point of its frame or region.
    double max_leader = std::numeric_limits<double>::infinity();
    /// Stands the label off its marker and draws a leader, even where it could sit beside it,
    /// unless `max_leader` leaves no room for one.
    bool always_leader = false;
    /// Lets the label lie inside its own marker, when it fits there and `always_leader` is off.
    bool inside = true;
    /// Not used in placing; it makes a stored problem readable.
    std::string text{};
};

/// Something for labels to keep off: give either a box or a line.
struct Obstacle {
    ByName by_name = ByName();
    /// A region that neither labels nor leaders enter.
    std::optional<Box> box{};
    /// A polyline that labels do not cover. Leaders may cross it.
    std::vector<Point> line{};
    /// For a box: leaders may pass through it, though labels still keep out.
    bool crossable = false;
    /// For a line, such as another labeling's leader: no label ever covers it, and leaders keep
    /// 1.5 from it.
    bool barrier = false;
};

/// Markers to label, anywhere in a frame.
struct ScatterProblem {
    ByName by_name = ByName();
    /// Every label lies within this. Leaving it out is an error.
    Box frame{};
    /// The markers, labelled or not.
    std::vector<ScatterSite> sites{};
    /// What else is in the way.
    std::vector<Obstacle> obstacles{};
    /// How hard `automatic` tries.
    Effort effort = Effort::default_;
    /// The method.
    ScatterAlgorithm algorithm = ScatterAlgorithm::automatic;
    /// The most threads to use; 0 is one for each core. The answer does not depend on it.
    unsigned threads = 0;
    /// Lets a label that has no clean place, or only a far worse one, be relaxed: its leader may
    /// pass over markers, and as a last resort it may cover lines that are not barriers, and
    /// markers that want no label. It still keeps off labels, leaders, boxes and labelled markers.
    bool relax = false;
};

/// Places as many labels as it can, each clear of every marker, obstacle, label and leader, and
/// as near its marker as it can be. With `relax`, it gives up some of that to place more.
///
/// Throws Error, naming the field, for a negative size, a number that is not finite (`max_leader`
/// may be infinite), or fields that do not go together; an Error of kind `limit` for a radius over
/// 50,000 or a frame beyond ±10⁹; and an Error of kind `cancelled` once `stop` is triggered.
LEGIBLE_API Placement place_scatter(const ScatterProblem& problem,
                                    const std::stop_token& stop = {});

} // namespace legible::label
