#include "fuzz/targets.hpp"
#include "support/files.hpp"

#include <doctest/doctest.h>

namespace legible::testing {
namespace {

namespace fs = std::filesystem;

TEST_CASE("each seed, and each input that once found a fault, is accepted or refused cleanly") {
    for (const fs::path& target : fs::directory_iterator(LEGIBLE_SOURCE_DIR "/tests/fuzz/inputs")) {
        int accepted = 0;
        for (const fs::path& input : fs::directory_iterator(target)) {
            CAPTURE(input.native());
            CHECK_NOTHROW(accepted +=
                          feed(target.filename().native(), read_file(input, 1'000'000)) ? 1 : 0);
        }
        CAPTURE(target.native());
        CHECK(accepted > 0);
    }
}

} // namespace
} // namespace legible::testing
