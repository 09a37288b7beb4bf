#include "scale/precision.hpp"

#include "geometry/extent.hpp"

#include <algorithm>
#include <cmath>

namespace legible {
namespace {

/// The most that it can take to tell two doubles apart.
constexpr int most_needed_digits = 305;
/// The share of a number that rounding errors may come to.
constexpr double arithmetic_noise = 1e-12;

} // namespace

int order_of_magnitude(double number) {
    const double size = std::abs(number);
    return size > 0 && std::isfinite(size) ? static_cast<int>(std::floor(std::log10(size) + 1e-12))
                                           : 0;
}

double shifted(double number, int exponent) {
    const double power = std::pow(10, std::min(std::abs(exponent), 308));
    return exponent < 0 ? number * power : number / power;
}

int decimals_within(double number, double tolerance) {
    int digits = 0;
    for (double power = 1; digits < most_needed_digits; power *= 10) {
        if (std::abs(std::round(number * power) / power - number) <= tolerance) {
            break;
        }
        ++digits;
    }
    return digits;
}

int exact_decimals(double number) {
    return decimals_within(number, std::abs(number) * arithmetic_noise);
}

int rounded_decimals(double number) {
    const int digits = std::clamp(2 - order_of_magnitude(number), 0, most_digits);
    return std::min(digits, exact_decimals(number));
}

double to_three_digits(double number) {
    const int last = order_of_magnitude(number) - 2;
    return shifted(std::round(shifted(std::abs(number), last)), -last);
}

Magnitudes::Magnitudes(std::span<const double> numbers) {
    Extent all;
    for (const double number : numbers) {
        all.include(std::isfinite(number) ? number : NAN);
    }
    if (all.empty()) {
        return;
    }
    smallest = largest = std::max(-all.low, all.high);
    spread = all.span();
    for (const double number : numbers) {
        smallest = is_noise(number) ? smallest : std::min(smallest, std::abs(number));
    }
}

bool Magnitudes::is_noise(double number) const {
    return std::abs(number) <= largest * arithmetic_noise;
}

int Magnitudes::decimals(int exponent) const {
    const auto for_digits = [&](int digits, double number) {
        return digits - 1 - order_of_magnitude(number) + exponent;
    };
    const int for_smallest =
        std::min({for_digits(2, smallest), for_digits(4, largest), everyday_decimals});
    // The two furthest apart differ by three or more in their last digit.
    const int for_spread =
        is_noise(spread) ? 0 : std::min(for_digits(1, spread / 3), for_digits(6, largest));
    return std::max({0, for_digits(3, to_three_digits(largest)), for_smallest, for_spread});
}

} // namespace legible
