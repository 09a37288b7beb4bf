#pragma once

#include "geometry/box.hpp"

#include <legible/label/line.hpp>

#include <doctest/doctest.h>

namespace legible::testing {

inline bool near(double a, double b) {
    return std::abs(a - b) <= 1e-6 * (1 + std::abs(b));
}

inline bool collide(const Box& a, const Box& b) {
    return overlap(grown(a, -1e-7), grown(b, -1e-7));
}

inline bool is_attached(const Box& box, const label::LineSite& site, label::LineModel model) {
    const bool at_end = near(box.x0, site.x) || near(box.x1, site.x);
    const bool slid = model == label::LineModel::sliding && box.x0 < site.x && site.x < box.x1;
    return (at_end || slid) && (near(box.y0, site.y) || near(box.y1, site.y));
}

/// Checks every rule of the problem's model but that the answer is the best.
inline void check_legal(const label::LineProblem& problem, const label::Placement& placement) {
    REQUIRE(placement.labels.size() + placement.unplaced.size() == problem.sites.size());
    CHECK(placement.feasible == placement.unplaced.empty());
    const double scale = placement.scale;
    for (const label::PlacedLabel& label : placement.labels) {
        const label::LineSite& site = problem.sites[label.site];
        CHECK(is_attached(label.box, site, problem.model));
        CHECK(near(label.box.width() * label.box.height(), site.w * site.h * scale * scale));
        CHECK((problem.model == label::LineModel::elastic ||
               near(label.box.width(), site.w * scale)));
        CHECK(std::ranges::none_of(placement.labels, [&](const label::PlacedLabel& other) {
            return other.site != label.site && collide(other.box, label.box);
        }));
    }
}

} // namespace legible::testing
