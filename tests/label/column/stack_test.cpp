#include "harness/random.hpp"
#include "label/column/stack.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <limits>

namespace legible::label {
namespace {

/// The least cost over all positions on a grid of half pixels.
double least_cost(std::span<const StackItem> items, double low, const StackRoom& room) {
    if (items.empty()) {
        return 0;
    }
    double least = std::numeric_limits<double>::infinity();
    const StackItem& item = items.front();
    for (int step = 0; low + step * 0.5 + item.extent <= room.high; ++step) {
        const double start = low + step * 0.5;
        const double move = start + item.extent / 2 - item.wanted_center;
        least = std::min(least, move * move + least_cost(items.subspan(1),
                                                         start + item.extent + room.gap, room));
    }
    return least;
}

TEST_CASE("labels that want one spot spread evenly around it") {
    const std::vector<StackItem> items{{50, 10}, {50, 10}, {50, 10}};
    CHECK(stack_in_order(items, {0, 100, 2}) == std::vector<double>{38, 50, 62});
    CHECK(stack_in_order(items, {0, 60, 2}) == std::vector<double>{31, 43, 55});
    CHECK(stack_fits(items, {0, 34, 2}));
    CHECK_FALSE(stack_fits(items, {0, 33, 2}));
}

TEST_CASE("no legal stack moves its labels less") {
    testing::Random random(3);
    const StackRoom room{0, 20, 1};
    for (int round = 0; round < 200; ++round) {
        std::vector<StackItem> items(1 + random.below(4));
        for (StackItem& item : items) {
            item = {random.uniform(-5, 25), static_cast<double>(1 + random.below(4))};
        }
        const std::vector<double> centers = stack_in_order(items, room);
        double cost = 0;
        double free_from = room.low;
        for (std::size_t i = 0; i < items.size(); ++i) {
            CHECK(centers[i] - items[i].extent / 2 >= free_from - 1e-9);
            free_from = centers[i] + items[i].extent / 2 + room.gap;
            cost += std::pow(centers[i] - items[i].wanted_center, 2);
        }
        CHECK(free_from - room.gap <= room.high + 1e-9);
        CHECK(cost <= least_cost(items, room.low, room) + 1e-9);
    }
}

} // namespace
} // namespace legible::label
