#include "label/boundary/validate.hpp"

#include "label/boundary/sizes.hpp"
#include "label/boundary/task.hpp"

namespace legible::label::boundary {
namespace {

/// Beyond this, doubles no longer tell leaders that touch from those that do not.
constexpr double farthest_coordinate = 1e7;

void require(bool holds, const char* field, const char* cause,
             ErrorKind kind = ErrorKind::bad_input) {
    if (!holds) {
        throw Error(cause, field, kind);
    }
}

/// What is wrong with a coordinate, if anything.
const char* fault_of_number(double value) {
    if (!std::isfinite(value)) {
        return "must be a finite number";
    }
    return std::abs(value) > farthest_coordinate ? "must be at most 10,000,000" : nullptr;
}

const char* fault_of_size(double value) {
    return value < 0 ? "must not be negative" : fault_of_number(value);
}

void require_size(double value, const char* field) {
    require(fault_of_size(value) == nullptr, field, fault_of_size(value));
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
    // An opo leader needs some of the margin to turn in.
    return united(problem.frame, grown(free, problem.leader == Leader::opo ? -1 : 0));
}

[[noreturn]] void refuse_site(std::size_t index, const char* field, const char* cause) {
    throw Error(cause, "sites[" + std::to_string(index) + "]" + field);
}

void validate_sites(const BoundaryProblem& problem) {
    const Box free = grown(between_labels(problem), rounding);
    for (std::size_t i = 0; i < problem.sites.size(); ++i) {
        const BoundarySite& site = problem.sites[i];
        const auto check = [i](const char* field, const char* fault) {
            if (fault) {
                refuse_site(i, field, fault);
            }
        };
        check(".x", fault_of_number(site.x));
        check(".y", fault_of_number(site.y));
        check(".w", fault_of_size(site.w));
        check(".h", fault_of_size(site.h));
        if (!std::isfinite(site.priority)) {
            refuse_site(i, ".priority", "must be a finite number");
        }
        if (!contains(free, Point{site.x, site.y})) {
            refuse_site(i, "", "lies outside the frame, among the labels");
        }
        if (!problem.sides.empty() && (site.w == 0 || site.h == 0)) {
            refuse_site(i, "", "needs a w and an h above 0, because the problem gives sides");
        }
    }
}

void validate_combination(const BoundaryProblem& problem) {
    const bool counts_bends =
        problem.objective == Objective::bends || problem.objective == Objective::hybrid;
    require(problem.leader != Leader::s || !counts_bends, "objective",
            "has no algorithm for s leaders, which never bend; s leaders take length or legal, and "
            "po, do and opo leaders take length, bends, hybrid or legal");
    const auto is_across_first = [&](const Slot& slot) {
        return is_upright(slot.side) != is_upright(problem.slots.front().side);
    };
    require(problem.leader == Leader::s || problem.leader == Leader::opo ||
                std::ranges::none_of(problem.slots, is_across_first),
            "leader",
            "has no algorithm for slots on adjacent sides; po and do leaders take slots on one "
            "side or two opposite sides, s and opo leaders take slots on any sides, and all four "
            "take any `sides`");
}

} // namespace

void validate(const BoundaryProblem& problem) {
    const Box& frame = problem.frame;
    require(is_finite(frame), "frame", "must be four finite numbers");
    require(frame.width() >= 0 && frame.height() >= 0, "frame",
            "must be [x0, y0, x1, y1] with x0 <= x1 and y0 <= y1");
    require(contains(grown(Box{}, farthest_coordinate), frame), "frame",
            "must lie within 10,000,000 of the origin", ErrorKind::limit);
    require(problem.slots.empty() || problem.sides.empty(), "sides",
            "cannot be given together with slots");
    require(problem.sites.empty() || !problem.slots.empty() || !problem.sides.empty(), "slots",
            "is missing: give either slots or sides");
    require(problem.sites.size() <= most_sites, "sites", "must be at most 200,000",
            ErrorKind::limit);
    require(problem.slots.size() <= most_sites, "slots", "must be at most 200,000",
            ErrorKind::limit);
    require(problem.sides.empty() || problem.sites.size() <= most_quadratic_sites, "sites",
            "must be at most 10,000 when the problem gives sides", ErrorKind::limit);
    require(problem.angle > 0 && problem.angle <= 90, "angle", "must be above 0 and at most 90");
    require_size(problem.closeness, "closeness");
    require_size(problem.clearance, "clearance");
    require_size(problem.gap, "gap");
    require_size(problem.margin, "margin");
    require(problem.sides.empty() || problem.leader != Leader::opo || problem.margin >= 1, "margin",
            "must be at least 1, because opo leaders turn in it");
    validate_combination(problem);
    validate_sites(problem);
}

} // namespace legible::label::boundary
