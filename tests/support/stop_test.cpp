#include "harness/errors.hpp"
#include "support/abandon.hpp"
#include "support/cancel.hpp"

#include <latch>
#include <vector>

namespace legible::testing {
namespace {

TEST_CASE("a long loop or sort ends part of the way through at a stop") {
    std::stop_source source;
    std::size_t visited = 0;
    CHECK(error_of([&] {
              for_each_below(1'000'000, source.get_token(), [&](std::size_t i) {
                  visited = i + 1;
                  source.request_stop();
              });
          }) == mentions("cancelled"));
    CHECK(visited < 10'000);

    std::vector numbers{3, 1, 2};
    const std::stop_token stop = source.get_token();
    CHECK(error_of([&] { std::ranges::sort(numbers, until_cancelled(stop)); }) ==
          mentions("cancelled"));
}

TEST_CASE("a job that may be abandoned gives its result or its error") {
    const std::stop_source idle;
    CHECK(run_or_abandon([] { return 7; }, idle.get_token()) == 7);
    CHECK(error_of([&] {
              run_or_abandon([]() -> int { throw Error("no good"); }, idle.get_token());
          }) == mentions("no good"));
}

TEST_CASE("a job that heeds no stop is left to end alone") {
    std::stop_source source;
    const auto gate = std::make_shared<std::latch>(1);
    const auto stubborn = [source, gate] {
        source.request_stop();
        gate->wait();
        return 7;
    };
    CHECK_FALSE(run_or_abandon(stubborn, source.get_token()).has_value());
    gate->count_down();
}

} // namespace
} // namespace legible::testing
