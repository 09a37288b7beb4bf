#include "label/scatter/moves/congestion.hpp"

namespace legible::label::scatter {
namespace {

/// Cells are half a line of text, unless that would make more than this many along a side.
constexpr double finest_congestion_cell = 6;
constexpr double most_congestion_cells = 1000;
/// A charge spreads this far beyond the labels that overlap the box, to clear a way past it.
constexpr float charge_spread = 3;

} // namespace

CongestionMap::CongestionMap(const Box& area)
    : origin_{area.x0, area.y0},
      cells_per_pixel_(static_cast<float>(
          1 / std::max(finest_congestion_cell,
                       std::max(area.width(), area.height()) / most_congestion_cells))),
      last_cell_(to_vec({area.width(), area.height()}) * cells_per_pixel_),
      columns_(static_cast<std::uint32_t>(last_cell_.x) + 1), shares_(columns_),
      costs_(std::size_t{columns_} * (static_cast<std::size_t>(last_cell_.y) + 1)) {}

void CongestionMap::add(const Box& box, float amount) {
    const Vec center = on_map(box.center());
    const float cell_side = 1 / cells_per_pixel_;
    const Vec reach = to_vec({box.width(), box.height()}) +
                      Vec{charge_spread + cell_side, charge_spread + cell_side};
    const auto share = [&](std::uint32_t cell, float offset, float radius) {
        const float middle = (static_cast<float>(cell) + 0.5F) * cell_side;
        return greater(0, 1 - std::abs(middle - offset) / radius);
    };
    const std::uint32_t left = column_of(center.x - reach.x);
    const std::uint32_t right = column_of(center.x + reach.x);
    for (std::uint32_t column = left; column <= right; ++column) {
        shares_[column] = share(column, center.x, reach.x);
    }
    for (std::uint32_t row = row_of(center.y - reach.y); row <= row_of(center.y + reach.y); ++row) {
        const float in_row = amount * share(row, center.y, reach.y);
        float* costs = &costs_[std::size_t{row} * columns_];
        for (std::uint32_t column = left; column <= right; ++column) {
            costs[column] += in_row * shares_[column];
        }
    }
}

void CongestionMap::fade(float factor) {
    // Far below this a float is slow to work with.
    constexpr float least_charge = 0.01F;
    for (float& cost : costs_) {
        cost = cost < least_charge ? 0 : cost * factor;
    }
}

} // namespace legible::label::scatter
