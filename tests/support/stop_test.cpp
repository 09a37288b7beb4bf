#include "harness/errors.hpp"
#include "support/cancel.hpp"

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

} // namespace
} // namespace legible::testing
