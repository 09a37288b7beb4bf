#pragma once

#include "geometry/segment.hpp"
#include "label/boundary/view.hpp"
#include "label/cancel.hpp"

#include <legible/label/boundary.hpp>

#include <optional>

namespace legible::label::boundary {

/// Leaders nearer to each other than this many pixels meet.
constexpr double touch = 2e-6;
/// How far a port moves aside to break a tie. Sites nearer together than this are twins, whose
/// leaders may touch but not cross.
constexpr double tie_offset = 1e-3;
/// What sums of coordinates may be out by.
constexpr double rounding = 1e-9;

constexpr bool are_twins(Point a, Point b) {
    return dot_product(a - b, a - b) < tie_offset * tie_offset;
}

/// Whether a leader's badness depends on what it passes.
inline bool minds_surroundings(const BoundaryProblem& problem) {
    return problem.closeness > 0 || problem.badness;
}

/// Whether every labeling without crossings is as good as any other.
inline bool takes_any_labeling(const BoundaryProblem& problem) {
    return problem.objective == Objective::legal && !minds_surroundings(problem);
}

/// A label's inner edge, seen from its side.
struct SlotEdge {
    double edge = 0;
    /// Where a leader may arrive: one point when ports are fixed.
    Span ports{};
    /// Its index in the problem's slots, if it has any.
    std::size_t index = 0;
    Side side = Side::right;
    /// It shares a corner with a neighbour, so bent leaders keep off its corners.
    bool abuts = false;
};

/// One leader.
struct Link {
    std::size_t site = 0;
    SlotEdge slot{};
    double port = 0;
};

using Sites = std::vector<std::size_t>;
using SlotEdges = std::vector<SlotEdge>;
using Links = std::vector<Link>;

/// What an algorithm found. A site without a link has no label.
struct Draft {
    Links links{};
    /// No two leaders meet. Unless an algorithm can vouch for that, it remains to be checked.
    bool clean = false;
    bool optimal = false;
    /// Why sites are left out or, if none is, why the links are not proven optimal.
    std::string remark{};
};

/// A leader's points on the canvas.
struct Path {
    std::array<Point, 4> points{};
    std::size_t count = 0;

    std::span<const Point> span() const { return {points.data(), count}; }
};

inline Segment segment_of(const Path& path, std::size_t i) {
    return {path.points[i], path.points[i + 1]};
}

/// A problem, and the geometry of its leaders.
class Task {
public:
    Task(const BoundaryProblem& problem, Leader leader, std::stop_token stop);

    const BoundaryProblem& problem() const { return *problem_; }
    Leader leader() const { return leader_; }
    /// How far a hand runs towards the side for each pixel along it.
    double lean() const { return lean_; }
    /// Where the tracks of `opo` leaders may begin: beyond the frame and every site.
    double rim(Side side) const { return seen_from(side, hull_).x1; }
    void check_stop() const { throw_if_cancelled(stop_); }

    Sites all_sites() const;
    std::span<const Point> points() const { return points_; }
    Point at(std::size_t site, Side side) const { return seen_from(side, points_[site]); }
    bool are_twins(std::size_t a, std::size_t b) const;

    /// The ports that the leader's shape lets a site reach.
    Span reach(std::size_t site, const SlotEdge& slot) const;
    /// The shortest leader to a slot, whether or not it is within reach.
    Link link(std::size_t site, const SlotEdge& slot) const;
    bool is_in_reach(const Link& link) const;
    double length(const Link& link) const;
    /// `track` is where an `opo` leader turns; by default half-way across the margin.
    Path path(const Link& link, std::optional<double> track = {}) const;

private:
    const BoundaryProblem* problem_;
    Leader leader_;
    double lean_ = 0;
    /// The length of a hand for each pixel along the side.
    double slant_ = 1;
    std::stop_token stop_;
    std::vector<Point> points_;
    Box hull_;
};

/// The ports of a slot at which a bent leader may arrive.
inline Span bent_ports(const SlotEdge& slot) {
    const double inset = slot.abuts ? std::min(tie_offset, slot.ports.extent() / 2) : 0;
    return {slot.ports.low + inset, slot.ports.high - inset};
}

inline Link Task::link(std::size_t site, const SlotEdge& slot) const {
    const double height = at(site, slot.side).y;
    const bool direct = std::abs(slot.ports.nearest(height) - height) <= rounding;
    return {site, slot, direct ? height : bent_ports(slot).nearest(height)};
}

Sites sites_of(const Links& links);

} // namespace legible::label::boundary
