#include "layout/tick_fan.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace legible {
namespace {

/// Never one of the two ends, which give the axis its scale, until only they are left.
std::ptrdiff_t most_crowded(std::span<const label::StackItem> labels,
                            std::span<const std::size_t> indices) {
    constexpr double tie = 1e-3;
    std::size_t found = labels.size() - 1;
    double least = HUGE_VAL;
    for (std::size_t i = 1; i + 1 < labels.size(); ++i) {
        // Multiples of the golden ratio spread the losses of even ticks along the whole axis.
        const double turn = std::fmod(static_cast<double>(indices[i]) * std::numbers::phi, 1);
        const double around =
            labels[i + 1].wanted_center - labels[i - 1].wanted_center + tie * turn;
        if (around < least) {
            least = around;
            found = i;
        }
    }
    return static_cast<std::ptrdiff_t>(found);
}

} // namespace

TickFan fan_out(std::span<const label::StackItem> labels, const label::StackRoom& room) {
    std::vector<label::StackItem> items(labels.begin(), labels.end());
    TickFan fan{.kept = std::vector<std::size_t>(items.size())};
    std::iota(fan.kept.begin(), fan.kept.end(), std::size_t{0});
    while (!items.empty() && !label::stack_fits(items, room)) {
        const std::ptrdiff_t crowded = most_crowded(items, fan.kept);
        items.erase(items.begin() + crowded);
        fan.kept.erase(fan.kept.begin() + crowded);
    }
    fan.centers = label::stack_in_order(items, room);
    for (std::size_t i = 0; i < items.size(); ++i) {
        fan.most_shift =
            std::max(fan.most_shift, std::abs(fan.centers[i] - items[i].wanted_center));
    }
    return fan;
}

} // namespace legible
