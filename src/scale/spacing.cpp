#include "scale/spacing.hpp"

#include <cmath>

namespace legible {

Spacing spacing_of(const Field& field) {
    std::vector<double> numbers;
    if (field.column()) {
        std::ranges::copy_if(field.column()->numbers(), std::back_inserter(numbers),
                             [](double number) { return std::isfinite(number); });
    }
    if (!std::ranges::is_sorted(numbers)) {
        std::ranges::sort(numbers, until_cancelled(field.stop()));
    }
    numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
    Spacing spacing{numbers.size()};
    for (std::size_t i = 1; i < numbers.size(); ++i) {
        spacing.least_gap =
            std::min(spacing.least_gap.value_or(HUGE_VAL), numbers[i] - numbers[i - 1]);
    }
    return spacing;
}

} // namespace legible
