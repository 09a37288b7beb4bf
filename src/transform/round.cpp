#include "transform/round.hpp"

#include <array>
#include <cmath>

namespace legible {

double round_step(double rough) {
    const double power = std::pow(10, std::floor(std::log10(rough)));
    // The geometric means of neighbouring choices: √2, √10 and √50.
    constexpr std::array<std::array<double, 2>, 3> choices{{{1.414, 1}, {3.162, 2}, {7.071, 5}}};
    for (const auto& [below, factor] : choices) {
        if (rough < below * power) {
            return factor * power;
        }
    }
    return 10 * power;
}

double multiple_of(double step, double index) {
    const double inverse = std::round(1 / step);
    const bool divides_one = step < 1 && std::abs(inverse * step - 1) < 1e-12;
    return (divides_one ? index / inverse : index * step) + 0.0; // Adding 0 turns -0 into 0.
}

} // namespace legible
