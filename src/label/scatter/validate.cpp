#include "label/scatter/validate.hpp"

#include "label/cancel.hpp"
#include "label/checker.hpp"
#include "label/scatter/model/spacing.hpp"

namespace legible::label::scatter {
namespace {

/// Beyond this, doubles no longer resolve a small part of a pixel.
constexpr double farthest_frame = 1e9;

void validate_site(const ScatterSite& site, const Checker& check) {
    check.number(site.x, "x");
    check.number(site.y, "y");
    check.size(site.r, "r");
    check.require(site.r <= longest_length, "r", "must be at most 50,000", ErrorKind::limit);
    check.require(site.w.has_value() == site.h.has_value(), site.w ? "h" : "w",
                  "is missing: a label needs both a width and a height");
    check.size(site.w.value_or(0), "w");
    check.size(site.h.value_or(0), "h");
    check.number(site.priority, "priority");
    check.require(site.max_leader >= 0, "max_leader", "must be a number, and not negative");
    if (site.pin) {
        check.require(is_finite(*site.pin), "pin", "must be two finite numbers");
        check.require(site.w.has_value(), "pin",
                      "needs a label: give the site a width and a height");
    }
    if (site.within) {
        check.box(*site.within, "within");
    }
}

} // namespace

void validate(const ScatterProblem& problem, const std::stop_token& stop) {
    throw_if_cancelled(stop);
    Checker{}.box(problem.frame, "frame");
    Checker{}.require(problem.sites.empty() || problem.frame != Box{}, "frame",
                      "is missing: give the box that labels stay in");
    Checker{}.require(contains(grown(Box{}, farthest_frame), problem.frame), "frame",
                      "must lie within 1,000,000,000 of the origin", ErrorKind::limit);
    for (std::size_t i = 0; i < problem.sites.size(); ++i) {
        throw_if_cancelled(stop);
        validate_site(problem.sites[i], {"sites", i});
    }
    for (std::size_t i = 0; i < problem.obstacles.size(); ++i) {
        throw_if_cancelled(stop);
        const Obstacle& obstacle = problem.obstacles[i];
        const Checker check{"obstacles", i};
        if (obstacle.box) {
            check.box(*obstacle.box, "box");
            check.require(obstacle.line.empty(), "line", "cannot be given together with a box");
            check.require(!obstacle.barrier, "barrier", "is only for a line, not for a box");
        }
        check.require(!obstacle.crossable || obstacle.line.empty(), "crossable",
                      "is only for a box, not for a line");
        for (const Point point : obstacle.line) {
            throw_if_cancelled(stop);
            check.require(is_finite(point), "line", "must hold only finite numbers");
        }
    }
}

} // namespace legible::label::scatter
