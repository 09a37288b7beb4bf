#include "harness/errors.hpp"
#include "label/line/line.hpp"
#include "label/line/rules.hpp"

namespace legible::label {
namespace {

using testing::mentions;

LineProblem evenly_along(Point step, LineModel model = LineModel::corners) {
    LineProblem problem{.model = model};
    for (int i = 0; i < 8; ++i) {
        problem.sites.push_back({.x = step.x * i, .y = step.y * i, .w = 30, .h = 10});
    }
    return problem;
}

doctest::String complaint(const LineProblem& problem) {
    return testing::error_of([&] { place_line(problem); });
}

TEST_CASE("a site off the line is named, even at an end") {
    for (std::size_t stray = 0; stray < 8; ++stray) {
        LineProblem problem = evenly_along({20, -9});
        problem.sites[stray].y += 1;
        CHECK(complaint(problem) == mentions("sites[" + std::to_string(stray) + "]: is not on"));
    }
}

TEST_CASE("sites rounded to a decimal are still on their line") {
    LineProblem problem = evenly_along({20.0 / 3, 50.0 / 7});
    for (LineSite& site : problem.sites) {
        site.x = std::round(site.x * 10) / 10;
        site.y = std::round(site.y * 10) / 10;
    }
    testing::check_legal(problem, place_line(problem));
}

TEST_CASE("noise in the last digits neither tilts a horizontal line nor parts labels that touch") {
    LineProblem problem;
    for (int i = 0; i < 40; ++i) {
        const int pair = i / 2;
        problem.sites.push_back({.x = 0.1 * pair, .y = 5 + (i % 3) * 1e-13, .w = 0.1, .h = 1});
    }
    CHECK(place_line(problem).feasible);
}

TEST_CASE("sliding labels do not overlap where rounding has tilted their line") {
    LineProblem problem = evenly_along({16, 0}, LineModel::sliding);
    problem.sites[1].y = -0.01;
    problem.sites[4].y = 0.01;
    const Placement placement = place_line(problem);
    REQUIRE(placement.feasible);
    for (std::size_t i = 1; i < placement.labels.size(); ++i) {
        CHECK_FALSE(testing::collide(placement.labels[i - 1].box, placement.labels[i].box));
    }
}

TEST_CASE("a size that the model forbids is named") {
    LineProblem corners = evenly_along({20, 5});
    corners.sites[2].w = 31;
    corners.sites[5].w = 32;
    corners.sites[0].h = 11;
    CHECK(complaint(corners) == mentions("sites[0].h: differs"));
    corners.sites[3].w = 0;
    CHECK(complaint(corners) == mentions("sites[3].w: must be a number above 0"));
    corners.sites[1].x = std::nan("");
    CHECK(complaint(corners) == mentions("sites[1].x"));

    LineProblem sliding = evenly_along({20, 0}, LineModel::sliding);
    sliding.sites[4].w = 31;
    CHECK(complaint(sliding) == mentions("sites[4].w: differs"));
    CHECK(complaint(evenly_along({20, 5}, LineModel::sliding)) == mentions("horizontal line"));
    sliding.min_width = 3;
    CHECK(complaint(sliding) == mentions("min_width: applies only to the elastic model"));

    LineProblem elastic = evenly_along({20, 0}, LineModel::elastic);
    elastic.min_height = 12;
    CHECK(complaint(elastic) == mentions("sites[0].h: is less than min_height"));
    elastic.min_height = 1e-310;
    CHECK(complaint(elastic) == "min_height: must be at least 0.000000001");
}

TEST_CASE("an answer says when there is no largest scale") {
    LineProblem problem = evenly_along({0, 0});
    problem.maximize = true;
    CHECK(place_line(problem).reason ==
          "more than four sites coincide, so no scale fits them all: 4 of 8 are placed");
    problem.sites.resize(4);
    CHECK(place_line(problem).reason == "the labels fit at every scale, so they keep their size");
    problem.sites.clear();
    CHECK(place_line(problem).feasible);
}

TEST_CASE("placing along a line can be cancelled") {
    std::stop_source source;
    source.request_stop();
    CHECK(testing::error_of([&] { place_line(evenly_along({9, 9}), source.get_token()); }) ==
          mentions("cancelled"));
}

TEST_CASE("a stop ends the work at the next point, in every model") {
    for (const LineModel model : {LineModel::corners, LineModel::elastic, LineModel::sliding}) {
        const std::stop_source source;
        std::size_t last_asked = 0;
        const auto permit = [&](std::size_t site, const Box&) {
            source.request_stop();
            last_asked = site;
            return true;
        };
        CHECK(testing::error_of([&] {
                  line::place_permitted(evenly_along({40, 0}, model), permit, source.get_token());
              }) == mentions("cancelled"));
        CHECK(last_asked == 0);
    }
}

} // namespace
} // namespace legible::label
