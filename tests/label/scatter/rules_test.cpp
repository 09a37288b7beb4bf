#include "harness/errors.hpp"
#include "label/scatter/rules.hpp"

namespace legible::label {
namespace {

TEST_CASE("the checker finds each kind of fault") {
    ScatterProblem problem{
        .frame = {0, 0, 200, 200},
        .sites = {{.x = 50, .y = 50, .r = 3, .w = 40, .h = 10},
                  {.x = 50, .y = 100, .r = 3, .w = 40, .h = 10}},
        .obstacles = {{.box = Box{0, 150, 60, 160}}, {.line = {{0, 20}, {30, 0}}}}};
    const PlacedLabel second{1, {100, 95, 140, 105}, {{53, 100}, {100, 100}}};
    const auto faults_with = [&](Point corner, const std::vector<Point>& leader) {
        const PlacedLabel first{0, {corner.x, corner.y, corner.x + 40, corner.y + 10}, leader};
        return doctest::String(
            testing::scatter_faults(problem, {.labels = {first, second}}).c_str());
    };
    using testing::mentions;
    CHECK(faults_with({55, 45}, {}) == "");
    CHECK(faults_with({60, 45}, {}) == mentions("lacks a leader"));
    CHECK(faults_with({52, 45}, {}) == mentions("covers its marker"));
    CHECK(faults_with({20, 90}, {}) == mentions("covers another marker"));
    CHECK(faults_with({170, 45}, {}) == mentions("leaves the frame"));
    CHECK(faults_with({10, 5}, {}) == mentions("covers a line"));
    CHECK(faults_with({10, 145}, {}) == mentions("covers an obstacle"));
    CHECK(faults_with({110, 90}, {}) == mentions("covers label 1"));
    CHECK(faults_with({142, 95}, {}) == mentions("runs together"));
    CHECK(faults_with({55, 95}, {}) == mentions("leads through label 0"));
    CHECK(faults_with({30, 120}, {{50, 53}, {50, 120}}) == mentions("leads through a marker"));
    CHECK(faults_with({70, 120}, {{52, 52}, {90, 120}}) == mentions("meets that of label 1"));
    CHECK(faults_with({100, 84}, {{53, 52}, {99, 93}}) == mentions("ends at label 1"));
    problem.obstacles.push_back({.line = {{40, 30}, {49, 30}}, .barrier = true});
    CHECK(faults_with({45, 10}, {{50, 47}, {50, 20}}) == mentions("leads up to a barrier"));
    problem.obstacles.back() = {.box = Box{40, 28, 60, 32}};
    CHECK(faults_with({45, 10}, {{50, 47}, {50, 20}}) == mentions("leads through an obstacle"));
    problem.obstacles.back().crossable = true;
    CHECK(faults_with({45, 10}, {{50, 47}, {50, 20}}) == "");
    problem.sites.push_back({.x = 100, .y = 50, .r = 4});
    CHECK(faults_with({55, 45}, {}) == mentions("nearer to another marker"));
    CHECK(testing::scatter_faults(problem, {}) == "sites are not accounted for\n");
}

TEST_CASE("the checker excuses a relaxed label only what it may do") {
    ScatterProblem problem{.frame = {0, 0, 200, 200},
                           .sites = {{.x = 20, .y = 50, .r = 3, .w = 40, .h = 10},
                                     {.x = 60, .y = 50, .r = 3},
                                     {.x = 120, .y = 50, .r = 3}},
                           .obstacles = {{.line = {{110, 0}, {110, 99}}}},
                           .relax = true};
    Placement placement{.labels = {{0, {100, 45, 140, 55}, {{23, 50}, {99, 50}}, true}}};
    const auto faults = [&] {
        return doctest::String(testing::scatter_faults(problem, placement).c_str());
    };
    using testing::mentions;
    CHECK(faults() == "");
    problem.obstacles[0].barrier = true;
    CHECK(faults() == mentions("covers a line"));
    problem.sites[2].w = 20;
    problem.sites[2].h = 10;
    CHECK(faults() == mentions("covers another marker"));
    placement.labels.push_back({2, {30, 38, 50, 48}});
    CHECK(faults() == mentions("underlines label 2"));
    problem.relax = false;
    CHECK(faults() == mentions("is relaxed unasked"));
    placement.labels[0].relaxed = false;
    CHECK(faults() == mentions("leads through a marker"));
}

} // namespace
} // namespace legible::label
