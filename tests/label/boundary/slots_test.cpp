#include "harness/errors.hpp"
#include "label/boundary/oracle.hpp"

namespace legible::testing {
namespace {

constexpr std::array every_leader{Leader::s, Leader::po, Leader::do_, Leader::opo};

double whim(std::size_t site, std::span<const Point> leader) {
    return std::abs(std::sin(static_cast<double>(site + 1) * leader.back().y + leader.back().x)) *
           200;
}

BoundaryProblem small_problem(Random& random, Leader leader, std::size_t sides, bool ties) {
    BoundaryProblem problem{.frame = boundary_frame, .leader = leader};
    problem.angle = ties || random.chance(0.3) ? 45 : random.uniform(25, 85);
    problem.ports = random.chance(0.4) ? Ports::fixed : Ports::sliding;
    const std::size_t count = 1 + random.below(5);
    (ties ? put_sites_on_grid : scatter_sites)(problem, random, count);
    const std::size_t spare = random.chance(0.3) ? random.below(3) : 0;
    const double margin = leader == Leader::opo || random.chance(0.5) ? 20 : 0;
    add_slots(problem, some_sides(random, sides), count + spare, margin);
    return problem;
}

void check_against_brute_force(const BoundaryProblem& problem) {
    const Placement placement = label::place_boundary(problem);
    REQUIRE(fault_in(problem, placement) == "");
    const std::optional<double> least = least_badness(problem);
    if (!least) {
        // Only by turning at their sites can opo leaders do better than brute force.
        REQUIRE_FALSE((problem.leader == Leader::opo ? placement.optimal : placement.feasible));
        return;
    }
    REQUIRE(placement.feasible);
    REQUIRE(placement.optimal);
    if (problem.objective != Objective::legal) {
        REQUIRE(std::abs(total_badness(problem, placement) - *least) < 0.02);
    }
}

void check_small_problems(bool ties, std::uint64_t rounds, const auto& adjust) {
    for (const Leader leader : every_leader) {
        const std::size_t most_sides = leader == Leader::s || leader == Leader::opo ? 4 : 2;
        for (std::uint64_t seed = 0; seed < rounds; ++seed) {
            CAPTURE(leader);
            CAPTURE(seed);
            Random random(seed);
            BoundaryProblem problem = small_problem(random, leader, 1 + seed % most_sides, ties);
            if (adjust(problem, random)) {
                check_against_brute_force(problem);
            }
        }
    }
}

bool ask_for_any_objective(BoundaryProblem& problem, Random& random) {
    constexpr std::array objectives{Objective::length, Objective::legal, Objective::bends,
                                    Objective::hybrid};
    problem.objective = objectives.at(random.below(problem.leader == Leader::s ? 2 : 4));
    return true;
}

BoundaryProblem large_problem(Random& random, Leader leader, std::size_t sides, std::size_t count) {
    BoundaryProblem problem{.frame = boundary_frame, .leader = leader, .angle = 75};
    problem.ports = random.chance(0.5) ? Ports::fixed : Ports::sliding;
    scatter_sites(problem, random, count);
    add_slots(problem, some_sides(random, sides), count, 20, random.chance(0.5) ? 1 : 0.75);
    return problem;
}

} // namespace

TEST_CASE("every objective is as good as brute force") {
    check_small_problems(false, 1500, ask_for_any_objective);
}

TEST_CASE("so it is with grids, duplicates and sites on the frame") {
    check_small_problems(true, 1000, ask_for_any_objective);
}

TEST_CASE("closeness and the caller's badness are as good as brute force") {
    check_small_problems(false, 500, [](BoundaryProblem& problem, Random& random) {
        problem.ports = Ports::fixed;
        problem.closeness = random.chance(0.5) ? 300 : 0;
        problem.clearance = 60;
        problem.badness = problem.closeness > 0 ? label::Badness() : whim;
        return problem.leader != Leader::opo;
    });
}

TEST_CASE("the sweeps and matchings agree with the program for any badness") {
    for (std::uint64_t seed = 0; seed < 150; ++seed) {
        CAPTURE(seed);
        Random random(seed);
        BoundaryProblem problem = large_problem(random, every_leader.at(seed % 3), 1, 30);
        const Placement fast = label::place_boundary(problem);
        problem.badness = [](std::size_t, std::span<const Point>) { return 0.0; };
        const Placement general = label::place_boundary(problem);
        REQUIRE(fault_in(problem, fast) == "");
        REQUIRE(fault_in(problem, general) == "");
        REQUIRE(fast.unplaced == general.unplaced);
        REQUIRE(std::abs(total_badness(problem, fast) - total_badness(problem, general)) < 0.1);
    }
}

TEST_CASE("larger problems have no fault") {
    for (std::uint64_t seed = 0; seed < 240; ++seed) {
        CAPTURE(seed);
        Random random(seed);
        const Leader leader = every_leader.at(seed % 4);
        const std::size_t sides =
            1 + random.below(leader == Leader::s || leader == Leader::opo ? 4 : 2);
        BoundaryProblem problem = large_problem(random, leader, sides, 21 + random.below(30));
        ask_for_any_objective(problem, random);
        problem.closeness = random.chance(0.2) ? 10 : 0;
        const Placement placement = label::place_boundary(problem);
        REQUIRE(fault_in(problem, placement) == "");
        REQUIRE((placement.feasible || leader == Leader::do_));
        // The shortest do leaders to opposite sides may cross beyond repair.
        const bool is_solved_exactly = leader != Leader::do_ || sides == 1;
        if (problem.objective == Objective::length && problem.closeness == 0 && is_solved_exactly) {
            REQUIRE(placement.optimal == placement.feasible);
        }
    }
}

TEST_CASE("a full grid is labelled on four sides") {
    for (const Leader leader : {Leader::s, Leader::opo}) {
        BoundaryProblem problem{.frame = boundary_frame, .leader = leader};
        for (int column = 1; column <= 4; ++column) {
            for (int row = 1; row <= 3; ++row) {
                problem.sites.push_back({.x = 120.0 * column, .y = 120.0 * row});
            }
        }
        add_slots(problem, {Side::left, Side::right, Side::top, Side::bottom}, 12);
        const Placement placement = label::place_boundary(problem);
        CHECK(fault_in(problem, placement) == "");
        CHECK(placement.feasible);
    }
}

TEST_CASE("when do leaders cannot reach, the answer says why and keeps the highest priorities") {
    BoundaryProblem problem{.frame = boundary_frame, .leader = Leader::do_};
    problem.sites = {{.x = 10, .y = 50}, {.x = 15, .y = 60, .priority = 1}, {.x = 400, .y = 300}};
    add_slots(problem, Side::left, 3, 0);
    const Placement placement = label::place_boundary(problem);
    CHECK(fault_in(problem, placement) == "");
    CHECK(placement.unplaced == std::vector<std::size_t>{0});
    CHECK(doctest::String(placement.reason.c_str()) ==
          mentions("site 0 and 1 other can reach only 1 slot"));
}

TEST_CASE("too few slots go to the highest priorities") {
    BoundaryProblem problem{.frame = boundary_frame};
    problem.sites = {{.x = 10, .y = 50}, {.x = 15, .y = 60, .priority = 1}};
    add_slots(problem, Side::top, 1);
    const Placement placement = label::place_boundary(problem);
    CHECK(placement.unplaced == std::vector<std::size_t>{0});
    CHECK(placement.reason == "there are 2 sites, and slots for only 1");
}

TEST_CASE("closeness moves a sliding port away from a site, without claiming the optimum") {
    BoundaryProblem problem{.frame = boundary_frame, .closeness = 100};
    problem.sites = {{.x = 100, .y = 150}, {.x = 300, .y = 151}};
    add_slots(problem, Side::right, 2);
    const Placement placement = label::place_boundary(problem);
    CHECK(std::abs(placement.labels[0].leader.back().y - 151) > problem.clearance);
    CHECK_FALSE(placement.optimal);
}

TEST_CASE("a badness as great as a double can be still gives every site a label") {
    for (const Leader leader : {Leader::s, Leader::po, Leader::opo}) {
        for (const std::size_t sides : {1U, 2U}) {
            Random random(sides);
            BoundaryProblem problem{.frame = boundary_frame, .leader = leader};
            scatter_sites(problem, random, 6);
            add_slots(problem, some_sides(random, sides), 8);
            problem.badness = [](std::size_t, std::span<const Point>) { return 1.7e308; };
            const Placement placement = label::place_boundary(problem);
            CHECK(fault_in(problem, placement) == "");
            CHECK(placement.feasible);
        }
    }
}

TEST_CASE("where ties leave sites out, a great badness leaves out no more") {
    for (std::uint64_t seed = 0; seed < 20; ++seed) {
        CAPTURE(seed);
        Random random(seed);
        BoundaryProblem problem{.frame = boundary_frame, .leader = Leader::do_};
        put_sites_on_grid(problem, random, 12);
        for (label::BoundarySite& site : problem.sites) {
            site.w = 12;
            site.h = 12;
        }
        problem.sides = {Side::left};
        problem.margin = 0;
        const auto placed_at = [&](double badness) {
            problem.badness = [=](std::size_t, std::span<const Point>) { return badness; };
            return label::place_boundary(problem).labels.size();
        };
        CHECK(placed_at(1e12) == placed_at(1));
    }
}

TEST_CASE("a few sites among very many slots get the shortest leaders") {
    for (const Leader leader : {Leader::po, Leader::opo}) {
        for (const std::size_t on_the_left : {1U, 500U}) {
            Random random(on_the_left);
            BoundaryProblem problem{.frame = boundary_frame, .leader = leader};
            scatter_sites(problem, random, 10);
            add_slots(problem, Side::left, on_the_left);
            add_slots(problem, Side::right, 7000);
            const Placement placement = label::place_boundary(problem);
            CHECK(fault_in(problem, placement) == "");
            CHECK(placement.optimal);
        }
    }
}

TEST_CASE("past its size a badness gives way to length, and length to any labeling") {
    Random random(1);
    BoundaryProblem problem = large_problem(random, Leader::po, 1, 501);
    problem.objective = Objective::bends;
    Placement placement = label::place_boundary(problem);
    CHECK(fault_in(problem, placement) == "");
    CHECK(doctest::String(placement.reason.c_str()) == mentions("too large for its badness"));

    problem = large_problem(random, Leader::s, 4, 1001);
    placement = label::place_boundary(problem);
    CHECK(fault_in(problem, placement) == "");
    CHECK(placement.feasible);
    CHECK(doctest::String(placement.reason.c_str()) == mentions("too large to find the shortest"));
}

} // namespace legible::testing
