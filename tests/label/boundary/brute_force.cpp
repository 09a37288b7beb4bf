#include "geometry/segment.hpp"
#include "label/boundary/oracle.hpp"

#include <numbers>
#include <set>

namespace legible::testing {
namespace {

double closeness_of(const BoundaryProblem& problem, std::size_t site, const Polyline& leader) {
    double sum = 0;
    for (std::size_t other = 0; other < problem.sites.size(); ++other) {
        const Point point{problem.sites[other].x, problem.sites[other].y};
        double nearest = problem.clearance;
        for (std::size_t i = 1; i < leader.size() && other != site; ++i) {
            nearest = std::min(nearest, distance(point, Segment{leader[i - 1], leader[i]}));
        }
        sum += std::pow(1 - nearest / problem.clearance, 2);
    }
    return problem.closeness * sum;
}

double badness_of(const BoundaryProblem& problem, std::size_t site, const Polyline& leader) {
    double length = 0;
    for (std::size_t i = 1; i < leader.size(); ++i) {
        length += distance(leader[i - 1], leader[i]);
    }
    const auto bends = static_cast<double>(leader.size() - 2);
    const double hand = bends == 0 ? 0 : distance(leader.end()[-3], leader.end()[-2]);
    const std::array by_objective{length, bends, bends + hand / std::max(1.0, length - hand), 0.0};
    return by_objective.at(static_cast<std::size_t>(problem.objective)) +
           closeness_of(problem, site, leader) +
           (problem.badness ? problem.badness(site, leader) : 0);
}

struct Candidate {
    std::size_t slot = 0;
    double badness = 0;
    /// For `opo`, straight across the margin: such lines cross just when no tracks can be found.
    Polyline line;
};

std::set<double> ports_to_try(const BoundaryProblem& problem, Side side, Point from,
                              const Box& box) {
    if (problem.ports == Ports::fixed) {
        return {box.center().y};
    }
    std::set<double> ports{box.y0, box.y1, from.y};
    for (const label::BoundarySite& site : problem.sites) {
        const Point to = turned_to(side, Point{site.x, site.y}) - from;
        const double stretch =
            problem.leader == Leader::s && to.x > 0 ? (box.x0 - from.x) / to.x : 1;
        for (const double aside : {-0.002, -0.001, 0.001, 0.002}) {
            ports.insert(from.y + to.y * stretch + aside);
        }
    }
    std::erase_if(ports, [&](double port) { return port < box.y0 || port > box.y1; });
    return ports;
}

Polyline leader_through(const BoundaryProblem& problem, Side side, Point from, Point port) {
    const double rim = turned_to(side, problem.frame).x1;
    const double lean =
        problem.leader == Leader::do_ ? 1 / std::tan(problem.angle * std::numbers::pi / 180) : 0;
    const Point bend{from.x + std::abs(port.y - from.y) * lean, port.y};
    Polyline leader{from, port};
    if (from.y != port.y && problem.leader == Leader::opo) {
        leader = {from, {rim, from.y}, {rim, port.y}, port};
    } else if (from.y != port.y && problem.leader != Leader::s) {
        leader = bend.x > port.x + 1e-9 ? Polyline() : Polyline{from, bend, port};
    }
    for (Point& point : leader) {
        point = turned_to(side, side == Side::top ? point * -1 : point);
    }
    return leader;
}

std::vector<Candidate> candidates_of(const BoundaryProblem& problem, std::size_t site) {
    std::vector<Candidate> candidates;
    for (std::size_t slot = 0; slot < problem.slots.size(); ++slot) {
        const Side side = problem.slots[slot].side;
        const Box box = turned_to(side, problem.slots[slot].box);
        const Point from = turned_to(side, Point{problem.sites[site].x, problem.sites[site].y});
        for (const double port : ports_to_try(problem, side, from, box)) {
            Polyline leader = leader_through(problem, side, from, {box.x0, port});
            if (!leader.empty()) {
                const double badness = badness_of(problem, site, leader);
                if (leader.size() == 4) {
                    leader.erase(leader.begin() + 2);
                }
                candidates.push_back({slot, badness, leader});
            }
        }
    }
    std::ranges::sort(candidates, {}, &Candidate::badness);
    return candidates;
}

using Choices = std::vector<std::vector<const Candidate*>>;

void try_all(Choices choices, double so_far, std::optional<double>& least) {
    double at_least = so_far;
    for (const auto& own : choices) {
        at_least += own.empty() ? HUGE_VAL : own.front()->badness;
    }
    if (at_least >= least.value_or(HUGE_VAL) - 1e-6) {
        return;
    }
    if (choices.empty()) {
        least = so_far;
        return;
    }
    const std::vector<const Candidate*> own = std::move(choices.back());
    choices.pop_back();
    for (const Candidate* chosen : own) {
        if (at_least - own.front()->badness + chosen->badness >= least.value_or(HUGE_VAL) - 1e-6) {
            return;
        }
        Choices rest = choices;
        for (auto& others : rest) {
            std::erase_if(others, [&](const Candidate* other) {
                return other->slot == chosen->slot || leaders_meet(other->line, chosen->line);
            });
        }
        try_all(std::move(rest), so_far + chosen->badness, least);
    }
}

} // namespace

double total_badness(const BoundaryProblem& problem, const Placement& placement) {
    double sum = 0;
    for (const label::PlacedLabel& label : placement.labels) {
        sum += badness_of(problem, label.site, label.leader);
    }
    return sum;
}

std::optional<double> least_badness(const BoundaryProblem& problem) {
    std::vector<std::vector<Candidate>> candidates(problem.sites.size());
    Choices choices(candidates.size());
    for (std::size_t site = 0; site < candidates.size(); ++site) {
        candidates[site] = candidates_of(problem, site);
        for (const Candidate& candidate : candidates[site]) {
            choices[site].push_back(&candidate);
        }
    }
    std::optional<double> least;
    try_all(std::move(choices), 0, least);
    return least;
}

} // namespace legible::testing
