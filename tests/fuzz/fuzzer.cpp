// libFuzzer's entry points. LEGIBLE_FUZZ_TARGET names the target; see `./run fuzz`.
#include "fuzz/targets.hpp"
#include "harness/random.hpp"

#include <array>
#include <cstdlib>
#include <string>

// NOLINTBEGIN(readability-identifier-naming): libFuzzer chose these names.
extern "C" std::size_t LLVMFuzzerMutate(char* bytes, std::size_t size, std::size_t most);

extern "C" int LLVMFuzzerTestOneInput(const char* bytes, std::size_t size) {
    // NOLINTNEXTLINE(concurrency-mt-unsafe): read once, on the only thread.
    static const char* const target = std::getenv("LEGIBLE_FUZZ_TARGET");
    legible::testing::feed(target ? target : "chart", {bytes, size});
    return 0;
}

// Changing bytes mostly gives malformed JSON. Half the time, swap a number for an awkward one.
extern "C" std::size_t LLVMFuzzerCustomMutator(char* bytes, std::size_t size, std::size_t most,
                                               unsigned seed) {
    constexpr std::array awkward{"0",    "1",      "-1",    "0.5",    "2",       "7",
                                 "40",   "90",     "300",   "1e-9",   "1e9",     "-1e9",
                                 "1e15", "1e-300", "1e299", "-1e299", "1.7e308", "null"};
    legible::testing::Random random(seed);
    std::string text(bytes, size);
    const std::size_t digit = text.find_first_of("0123456789", random.below(size + 1));
    if (digit == std::string::npos || random.chance(0.5)) {
        return LLVMFuzzerMutate(bytes, size, most);
    }
    constexpr const char* in_number = "0123456789.e-";
    const std::size_t start = text.find_last_not_of(in_number, digit) + 1;
    text.replace(start, text.find_first_not_of(in_number, digit) - start,
                 awkward.at(random.below(awkward.size())));
    return text.copy(bytes, most);
}
// NOLINTEND(readability-identifier-naming)
