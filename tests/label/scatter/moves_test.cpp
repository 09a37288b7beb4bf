#include "label/scatter/moves/move_finder.hpp"
#include "label/scatter/problems.hpp"

#include <doctest/doctest.h>

namespace legible::label::scatter {
namespace {

/// A crowd whose labels have been placed one by one.
struct Crowd {
    explicit Crowd(std::uint64_t seed)
        : problem(testing::cluster_problem(24, 25, seed)), obstacles(problem, {}),
          relaxed(obstacles), sets(candidate_sets(seed % 2 == 0)), solution(sets),
          finder(solution) {
        for (LabelId label = 0; label < solution.size(); ++label) {
            finder.place(label);
        }
    }

    std::vector<CandidateSet> candidate_sets(bool relax) {
        problem.relax = relax;
        std::vector<CandidateSet> all;
        all.reserve(problem.sites.size());
        for (SiteId id = 0; id < problem.sites.size(); ++id) {
            all.emplace_back(obstacles, id, 0, plan_for(Effort::default_),
                             relax ? &relaxed : nullptr);
        }
        return all;
    }

    /// By testing every other label, with no index and no reach.
    std::vector<LabelId> in_the_way(LabelId label, const Candidate& candidate) const {
        std::vector<LabelId> found;
        for (LabelId other = 0; other < solution.size(); ++other) {
            if (other != label && solution.at(other)) {
                const Footprint footprint =
                    obstacles.footprint(other, sets[other].position(*solution.at(other)));
                if (is_in_the_way(neighbour_of(sets[label].site(), sets[other].site(), footprint),
                                  candidate)) {
                    found.push_back(other);
                }
            }
        }
        return found;
    }

    ScatterProblem problem;
    ObstacleIndex obstacles;
    RelaxedObstacles relaxed;
    std::vector<CandidateSet> sets;
    Solution solution;
    MoveFinder finder;
};

void for_each_candidate(const RayPacket& packet, const auto& visit) {
    for (std::size_t port = 0; port < packet.ports.size(); ++port) {
        for_lanes([&](std::size_t lane) {
            for_each_bit(packet.ports[port].open[lane], [&](std::size_t sample) {
                visit(Candidate{&packet, static_cast<std::uint8_t>(port),
                                static_cast<std::uint8_t>(lane), static_cast<std::uint8_t>(sample),
                                packet.cost_at(packet.ports[port], lane, 1U << sample)});
            });
        });
    }
}

float least_free_cost(Crowd& crowd, LabelId label) {
    float least = infinity;
    std::size_t work = 0;
    for (const Level level : levels) {
        for (const RayPacket& packet : crowd.sets[label].tier(level, work).packets) {
            for_each_candidate(packet, [&](const Candidate& candidate) {
                if (candidate.cost < least && crowd.in_the_way(label, candidate).empty()) {
                    least = candidate.cost;
                }
            });
        }
    }
    return least;
}

TEST_CASE("the best free move is the cheapest candidate that no label blocks") {
    for (std::uint64_t seed = 0; seed < 2; ++seed) {
        Crowd crowd(seed);
        for (LabelId label = 0; label < crowd.solution.size(); label += 5) {
            const std::optional<Move> move = crowd.finder.best_move(label, {.is_thorough = true});
            const float least = least_free_cost(crowd, label);
            REQUIRE(move.has_value() == (least < infinity));
            CHECK((!move || std::abs(move->candidate.cost - least) < 0.01F));
        }
    }
}

TEST_CASE("a move pushes out just the labels in its way, each once") {
    std::size_t evictions = 0;
    for (std::uint64_t seed = 0; seed < 4; ++seed) {
        Crowd crowd(seed);
        const CongestionMap congestion(crowd.problem.frame);
        const Surcharges surcharges{&congestion, {}, {1, 0}, 100};
        for (LabelId label = 0; label < crowd.solution.size(); ++label) {
            const std::optional<Move> move = crowd.finder.best_move(
                label, {.terms = {.evictions = most_evictions,
                                  .cost_floor = static_cast<float>(label * 3),
                                  .surcharges = label % 2 == 0 ? &surcharges : nullptr},
                        .price = [](LabelId other) { return static_cast<float>(other % 5); }});
            if (move) {
                std::vector evicted(move->evicted.data(), move->evicted.data() + move->evictions);
                std::ranges::sort(evicted);
                CHECK(evicted == crowd.in_the_way(label, move->candidate));
                evictions += evicted.size();
            }
        }
    }
    CHECK(evictions > 50);
}

} // namespace
} // namespace legible::label::scatter
