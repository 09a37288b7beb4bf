#pragma once

#include <legible/by_name.hpp>
#include <legible/export.hpp>
#include <legible/geometry.hpp>
#include <legible/label/placement.hpp>

#include <cstddef>
#include <functional>
#include <span>
#include <stop_token>
#include <string>
#include <vector>

namespace legible::label {

/// The shape of a leader, from its site to its label.
enum class Leader {
    s,   ///< One straight line.
    po,  ///< Parallel to the labelled side, then orthogonal to it.
    do_, ///< Diagonal, then orthogonal; "do" in JSON. NOLINT(readability-identifier-naming)
    opo, ///< Orthogonal, parallel between the frame and the labels, and orthogonal again.
};

/// Where a leader may meet its label.
enum class Ports {
    sliding, ///< Anywhere on the label's inner edge.
    fixed,   ///< At the middle of that edge.
};

/// What to have the least of. Straight leaders take only `length` and `legal`.
enum class Objective {
    length, ///< The leaders' total length.
    bends,  ///< Their bends.
    hybrid, ///< Bends, and hands that are long beside their arms.
    legal,  ///< Nothing: any labeling without crossings, found fastest.
};

/// A point to call out. Lengths are in pixels.
struct BoundarySite {
    ByName by_name = ByName();
    /// The point: within the frame, or between it and the labels.
    double x = 0;
    double y = 0;
    /// The label's width and height; used with `sides`, not with `slots`.
    double w = 0;
    double h = 0;
    /// When the sides or slots cannot hold every label, those of lower priority are left out first.
    double priority = 0;
    /// Not used in placing; it makes a stored problem readable.
    std::string text{};
};

/// A place for one label, outside the frame.
struct Slot {
    ByName by_name = ByName();
    /// The side of the frame that it lies beyond.
    Side side = Side::right;
    /// The label's rectangle.
    Box box{};
};

/// A cost of the caller's own for one leader: finite, and not negative, or an Error is thrown. It
/// is called on the caller's thread, also for leaders that are not chosen. What it throws ends
/// `place_boundary`, and reaches the caller unchanged.
using Badness = std::function<double(std::size_t site, std::span<const Point> leader)>;

/// Points in a frame, to be labelled around it. Give either `slots` or `sides`.
struct BoundaryProblem {
    ByName by_name = ByName();
    /// The picture that the sites lie in, and the labels around.
    Box frame{};
    /// The points to label.
    std::vector<BoundarySite> sites{};
    /// Fixed places for labels; there may be more than sites.
    std::vector<Slot> slots{};
    /// The sides along which the labeler positions labels of the sites' own sizes.
    std::vector<Side> sides{};
    /// The leaders' shape. When `opo` sites hide each other and `po` leaders label more of them,
    /// the answer has those.
    Leader leader = Leader::po;
    /// Degrees between the hand and the arm of a `do` leader: above 0, at most 90.
    double angle = 45;
    /// Where leaders meet labels.
    Ports ports = Ports::sliding;
    /// What to minimise. In a problem too large for that, the answer is not `optimal`.
    Objective objective = Objective::length;
    /// The weight of the penalty for passing near other sites; 0 is none.
    double closeness = 0;
    /// The pixels from a leader within which a site adds `closeness` × (1 − distance ÷ this)².
    double clearance = 12;
    /// With `sides`: pixels between neighbouring labels.
    double gap = 2;
    /// With `sides`: pixels between the frame and the labels, where `opo` leaders turn.
    double margin = 20;
    /// Added to each leader's cost, when set.
    Badness badness{};
};

/// Assigns labels to sites so that no two leaders meet, though those from one spot may touch. When
/// not every site can be labelled, the answer is not `feasible`, gives the reason, and holds the
/// labels that were found room for.
///
/// Throws Error, naming the field, for a number that is not finite or is out of range, overlapping
/// slots, or a combination that has no algorithm (listing those that do); an Error of kind `limit`
/// for a frame or slot beyond ±10⁷, or for more sites than the algorithm takes (docs/boundary.md);
/// and an Error of kind `cancelled` once `stop` is triggered.
LEGIBLE_API Placement place_boundary(const BoundaryProblem& problem,
                                     const std::stop_token& stop = {});

} // namespace legible::label
