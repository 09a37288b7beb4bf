#include "geometry/segment.hpp"
#include "label/boundary/oracle.hpp"

#include <numbers>

namespace legible::testing {
namespace {

constexpr double tolerance = 0.002;

std::optional<Side> side_of(const BoundaryProblem& problem, const label::PlacedLabel& label) {
    for (const label::Slot& slot : problem.slots) {
        if (slot.box == label.box) {
            return slot.side;
        }
    }
    const label::BoundarySite& site = problem.sites[label.site];
    for (const Side side : problem.sides) {
        const Box box = turned_to(side, label.box);
        const Box frame = grown(turned_to(side, problem.frame), problem.margin, tolerance);
        if (std::abs(box.x0 - frame.x1) < tolerance && box.y0 >= frame.y0 && box.y1 <= frame.y1 &&
            distance({site.w, site.h}, Point{label.box.width(), label.box.height()}) < tolerance) {
            return side;
        }
    }
    return std::nullopt;
}

char letter_of(const BoundaryProblem& problem, Point step) {
    const double lean = 1 / std::tan(problem.angle * std::numbers::pi / 180);
    if (step.x < -1e-6) {
        return '!';
    }
    if (problem.leader == Leader::s || step.y == 0) {
        return 'o';
    }
    if (step.x == 0) {
        return 'p';
    }
    return std::abs(step.x - std::abs(step.y) * lean) < tolerance ? 'd' : '!';
}

bool has_its_shape(const BoundaryProblem& problem, Side side, const Polyline& leader) {
    std::string word;
    for (std::size_t i = 1; i < leader.size(); ++i) {
        word += letter_of(problem, turned_to(side, leader[i] - leader[i - 1]));
    }
    if (word == "opo") {
        return problem.leader == Leader::opo &&
               turned_to(side, leader[1]).x > turned_to(side, problem.frame).x1;
    }
    return word == "o" || word == (problem.leader == Leader::do_ ? "do" : "po");
}

std::string fault_of_label(const BoundaryProblem& problem, const label::PlacedLabel& label) {
    const std::optional<Side> side = side_of(problem, label);
    if (!side) {
        return "a label is out of place";
    }
    const Box box = turned_to(*side, label.box);
    const Point port = turned_to(*side, label.leader.back());
    const double play = problem.ports == Ports::fixed ? 0 : box.height() / 2;
    const label::BoundarySite& site = problem.sites[label.site];
    if (label.leader.front() != Point{site.x, site.y} || std::abs(port.x - box.x0) > tolerance ||
        std::abs(port.y - box.center().y) > play + tolerance) {
        return "a leader is detached";
    }
    return has_its_shape(problem, *side, label.leader) ? "" : "a leader has the wrong shape";
}

} // namespace

Point turned_to(Side side, Point point) {
    const double sign = side == Side::left || side == Side::top ? -1 : 1;
    return is_vertical_side(side) ? Point{sign * point.x, point.y} : Point{sign * point.y, point.x};
}

Box turned_to(Side side, const Box& box) {
    return box_between(turned_to(side, Point{box.x0, box.y0}),
                       turned_to(side, Point{box.x1, box.y1}));
}

bool leaders_meet(const Polyline& a, const Polyline& b) {
    for (std::size_t i = 1; i < a.size(); ++i) {
        for (std::size_t j = 1; j < b.size(); ++j) {
            const Segment s{a[i - 1], a[i]};
            const Segment t{b[j - 1], b[j]};
            if (!overlap(grown(bounds(s), tolerance), bounds(t))) {
                continue;
            }
            const double nearest_end = std::min(
                {distance(s.from, t), distance(s.to, t), distance(t.from, s), distance(t.to, s)});
            // Leaders from one spot may touch.
            if (nearest_end < 1e-6 ? a[0] != b[0] : cross(s, t)) {
                return true;
            }
        }
    }
    return false;
}

std::string fault_in(const BoundaryProblem& problem, const Placement& placement) {
    std::vector<int> seen(problem.sites.size());
    for (const std::size_t site : placement.unplaced) {
        ++seen.at(site);
    }
    for (const label::PlacedLabel& label : placement.labels) {
        ++seen.at(label.site);
        if (std::string fault = fault_of_label(problem, label); !fault.empty()) {
            return fault;
        }
        for (const label::PlacedLabel* other = placement.labels.data(); other != &label; ++other) {
            if (overlap(grown(label.box, -tolerance), other->box)) {
                return "labels overlap";
            }
            if (leaders_meet(label.leader, other->leader)) {
                return "leaders meet";
            }
        }
    }
    if (placement.feasible != placement.unplaced.empty() ||
        placement.optimal != placement.reason.empty()) {
        return "the answer misstates itself";
    }
    return std::ranges::count(seen, 1) == std::ssize(seen) ? "" : "a site is not accounted for";
}

} // namespace legible::testing
