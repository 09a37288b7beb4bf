#include "label/boundary/validate.hpp"

#include "label/boundary/sizes.hpp"
#include "label/boundary/task.hpp"
#include "label/checker.hpp"

namespace legible::label::boundary {
namespace {

/// Beyond this, doubles no longer tell leaders that touch from those that do not.
constexpr double farthest_coordinate = 1e7;

/// An `opo` leader needs this much of the margin to turn in.
constexpr double least_opo_margin = 1;

void validate_coordinate(double value, std::string_view field, const Checker& check) {
    check.number(value, field);
    check.require(std::abs(value) <= farthest_coordinate, field, "must be at most 10,000,000");
}

void validate_size(double value, std::string_view field, const Checker& check) {
    check.size(value, field);
    validate_coordinate(value, field, check);
}

void validate_box(const Box& box, std::string_view field, const Checker& check) {
    check.box(box, field);
    check.require(contains(grown(Box{}, farthest_coordinate), box), field,
                  "must lie within 10,000,000 of the origin", ErrorKind::limit);
}

/// The region that the labels leave free.
Box between_labels(const BoundaryProblem& problem) {
    BySide<double> edges{{infinity, infinity, infinity, infinity}};
    for (const Slot& slot : problem.slots) {
        edges[slot.side] = std::min(edges[slot.side], seen_from(slot.side, slot.box).x0);
    }
    for (const Side side : problem.sides) {
        edges[side] = seen_from(side, problem.frame).x1 + problem.margin;
    }
    const Box free{-edges[Side::left], -edges[Side::top], edges[Side::right], edges[Side::bottom]};
    return united(problem.frame,
                  grown(free, problem.leader == Leader::opo ? -least_opo_margin : 0));
}

void validate_sites(const BoundaryProblem& problem) {
    const Box free = grown(between_labels(problem), rounding);
    for (std::size_t i = 0; i < problem.sites.size(); ++i) {
        const BoundarySite& site = problem.sites[i];
        const Checker check{"sites", i};
        validate_coordinate(site.x, "x", check);
        validate_coordinate(site.y, "y", check);
        validate_size(site.w, "w", check);
        validate_size(site.h, "h", check);
        check.number(site.priority, "priority");
        check.require(contains(free, Point{site.x, site.y}), "",
                      "lies outside the frame, among the labels");
        check.require(problem.sides.empty() || (site.w > 0 && site.h > 0), "",
                      "needs a w and an h above 0, because the problem gives sides");
    }
}

void validate_lists(const BoundaryProblem& problem) {
    const Checker check;
    check.require(problem.slots.empty() || problem.sides.empty(), "sides",
                  "cannot be given together with slots");
    check.require(problem.sites.empty() || !problem.slots.empty() || !problem.sides.empty(),
                  "slots", "is missing: give either slots or sides");
    check.require(problem.sites.size() <= most_sites, "sites", "must be at most 200,000",
                  ErrorKind::limit);
    check.require(problem.slots.size() <= most_sites, "slots", "must be at most 200,000",
                  ErrorKind::limit);
    check.require(problem.sides.empty() || problem.sites.size() <= most_quadratic_sites, "sites",
                  "must be at most 10,000 when the problem gives sides", ErrorKind::limit);
}

void validate_options(const BoundaryProblem& problem) {
    const Checker check;
    check.require(problem.angle > 0 && problem.angle <= 90, "angle",
                  "must be above 0 and at most 90");
    validate_size(problem.closeness, "closeness", check);
    validate_size(problem.clearance, "clearance", check);
    validate_size(problem.gap, "gap", check);
    validate_size(problem.margin, "margin", check);
    check.require(problem.sides.empty() || problem.leader != Leader::opo ||
                      problem.margin >= least_opo_margin,
                  "margin", "must be at least 1, because opo leaders turn in it");
}

void validate_combination(const BoundaryProblem& problem) {
    const Checker check;
    const bool counts_bends =
        problem.objective == Objective::bends || problem.objective == Objective::hybrid;
    check.require(
        problem.leader != Leader::s || !counts_bends, "objective",
        "has no algorithm for s leaders, which never bend; s leaders take length or legal, and "
        "po, do and opo leaders take length, bends, hybrid or legal");
    const auto is_across_first = [&](const Slot& slot) {
        return is_vertical(slot.side) != is_vertical(problem.slots.front().side);
    };
    check.require(
        problem.leader == Leader::s || problem.leader == Leader::opo ||
            std::ranges::none_of(problem.slots, is_across_first),
        "leader",
        "has no algorithm for slots on adjacent sides; po and do leaders take slots on one "
        "side or two opposite sides, s and opo leaders take slots on any sides, and all four "
        "take any `sides`");
}

} // namespace

void validate(const BoundaryProblem& problem) {
    validate_box(problem.frame, "frame", {});
    validate_lists(problem);
    validate_options(problem);
    validate_combination(problem);
    for (std::size_t i = 0; i < problem.slots.size(); ++i) {
        validate_box(problem.slots[i].box, "box", {"slots", i});
    }
    validate_sites(problem);
}

} // namespace legible::label::boundary
