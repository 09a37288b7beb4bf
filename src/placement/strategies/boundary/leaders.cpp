#include "placement/strategies/boundary/leaders.hpp"

#include "placement/strategies/boundary/leader_field.hpp"

#include <fmt/core.h>

#include <array>

namespace legible::placement {
namespace {

using label::Leader;
using label::Objective;

// The costs are in pixels of a leader's length.
constexpr double usual_closeness = 60;
constexpr double closeness_reach = 9;
constexpr double cost_on_marker = 8;
constexpr double cost_of_bend = 10;
/// A bend that moves a leader less than this past its marker looks like a flaw.
constexpr double least_jog = 4;
constexpr double cost_of_jog = 15;
/// Times the square of the way along the side, so that labels share their moves.
constexpr double cost_of_straying = 0.01;
/// The objectives other than length count in bends.
constexpr double pixels_a_bend = 60;

/// Leaders nearer together than this read as one.
constexpr double visibly_apart = 2.5;

struct LeaderKind {
    Leader leader;
    std::string_view name;
    /// In blemishes for each label: what it takes for this kind to win over the most readable.
    double handicap = 0;
};

// Gentle bends are the easiest to follow, and many slopes the most restless (Benkert, Haverkort,
// Kroll and Nöllenburg, "Algorithms for Multi-Criteria Boundary Labeling", 2009).
constexpr std::array<LeaderKind, 3> leader_kinds{
    {{Leader::do_, "do", 0}, {Leader::po, "po", 0.08}, {Leader::s, "s", 0.3}}};

std::string_view name_of(Leader leader) {
    const auto* kind = std::ranges::find(leader_kinds, leader, &LeaderKind::leader);
    return kind == leader_kinds.end() ? "opo" : kind->name;
}

double cost_of_form(std::span<const Point> leader, double radius) {
    if (leader.size() == 2) {
        return 0;
    }
    const Point arm = leader.back() - leader[leader.size() - 2];
    const Point way = leader.back() - leader.front();
    const double aside = std::abs(std::abs(arm.x) > std::abs(arm.y) ? way.y : way.x);
    return cost_of_bend + (aside < radius + least_jog ? cost_of_jog : 0) +
           cost_of_straying * aside * aside;
}

bool run_together(const std::vector<Point>& a, const std::vector<Point>& b) {
    const Box near = grown(box_between(a.front(), a.back()), visibly_apart);
    if (!overlap(near, box_between(b.front(), b.back()))) {
        return false;
    }
    for (std::size_t i = 1; i < a.size(); ++i) {
        for (std::size_t j = 1; j < b.size(); ++j) {
            if (distance(Segment{a[i - 1], a[i]}, Segment{b[j - 1], b[j]}) < visibly_apart) {
                return true;
            }
        }
    }
    return false;
}

class LeaderChoice {
public:
    LeaderChoice(label::BoundaryProblem problem, std::span<const PendingLabel> labels,
                 const CalloutOptions& options, Placer& placer)
        : problem_(std::move(problem)), labels_(labels), options_(options), placer_(placer),
          field_(placer.space().frame, placer.obstacles()) {
        problem_.angle = options.angle;
        problem_.ports = options.ports.value_or(label::Ports::fixed);
        problem_.clearance = closeness_reach;
    }

    Labeling most_readable() const {
        std::optional<Labeling> best;
        std::pair least{labels_.size() + 1, 0.0};
        for (const LeaderKind& kind : leader_kinds) {
            const double handicap = kind.handicap * static_cast<double>(labels_.size());
            if (least.first == 0 && least.second <= handicap) {
                break;
            }
            Labeling tried = solve(kind.leader);
            const std::pair flaws{tried.placement.unplaced.size(),
                                  handicap + blemishes(tried.placement)};
            if (flaws < least) {
                least = flaws;
                best = std::move(tried);
            }
        }
        return std::move(*best);
    }

    Labeling as_asked(Leader asked) const {
        Labeling best = solve(asked);
        const std::string reason = best.placement.reason;
        for (const Leader leader : {Leader::po, Leader::do_, Leader::s}) {
            if (leader != asked && !best.placement.feasible) {
                Labeling tried = solve(leader);
                if (tried.placement.labels.size() > best.placement.labels.size()) {
                    best = std::move(tried);
                }
            }
        }
        const auto turns_once = [](const label::PlacedLabel& one) {
            return one.leader.size() == 3;
        };
        if (best.boundary->leader == Leader::opo &&
            std::ranges::any_of(best.placement.labels, turns_once)) {
            best.boundary->leader = Leader::po;
        }
        if (best.boundary->leader != asked && options_.leader_was_asked) {
            placer_.outcome().warnings.push_back(
                fmt::format(R"(callouts have "{}" leaders in place of "{}": {})",
                            name_of(best.boundary->leader), name_of(asked), reason));
        }
        return best;
    }

private:
    Labeling solve(Leader leader) const {
        label::BoundaryProblem problem = problem_;
        problem.leader = leader;
        const bool cannot_bend = leader == Leader::s && options_.leader != Leader::s;
        problem.objective =
            cannot_bend ? Objective::length : options_.objective.value_or(Objective::length);
        const double unit = problem.objective == Objective::length ? 1 : 1 / pixels_a_bend;
        problem.closeness = options_.closeness.value_or(usual_closeness * unit);
        const double on_marker = cost_on_marker * problem.closeness / usual_closeness;
        const LeaderCost& own = placer_.obstacles().leader_cost();
        if (on_marker > 0 || !options_.objective || own) {
            problem.badness = [&](std::size_t site, std::span<const Point> path) {
                return on_marker * field_.along(path) +
                       unit * ((options_.objective ? 0 : cost_of_form(path, labels_[site].radius)) +
                               (own ? own(path) : 0));
            };
        }
        label::Placement placement = label::place_boundary(problem, placer_.context().stop);
        problem.badness = {};
        return {.method = "boundary",
                .boundary = std::move(problem),
                .placement = std::move(placement)};
    }

    /// Pairs of leaders that run together, and leaders that run over about a marker's width.
    double blemishes(const label::Placement& placement) const {
        constexpr double marker_width = 11;
        double count = 0;
        for (auto one = placement.labels.begin(); one != placement.labels.end(); ++one) {
            const double on_own = labels_[one->site].radius + 2;
            count += std::max(0.0, field_.along(one->leader) - on_own) / marker_width;
            for (auto other = placement.labels.begin(); other != one; ++other) {
                count += run_together(one->leader, other->leader) ? 1 : 0;
            }
        }
        return count;
    }

    label::BoundaryProblem problem_;
    std::span<const PendingLabel> labels_;
    const CalloutOptions& options_;
    Placer& placer_;
    LeaderField field_;
};

} // namespace

Labeling lead_callouts(label::BoundaryProblem problem, std::span<const PendingLabel> labels,
                       const CalloutOptions& options, Placer& placer) {
    const LeaderChoice choice(std::move(problem), labels, options, placer);
    try {
        return options.leader ? choice.as_asked(*options.leader) : choice.most_readable();
    } catch (const Error& error) {
        if (error.kind() != ErrorKind::bad_input) {
            throw;
        }
        // The labeler's fields have the names of the label's options.
        throw Error(error.cause(),
                    fmt::format("marks[{}].label.{}", labels.front().request->mark, error.place()));
    }
}

} // namespace legible::placement
