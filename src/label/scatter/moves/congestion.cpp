#include "label/scatter/moves/congestion.hpp"

namespace legible::label::scatter {
namespace {

/// Cells are half a line of text, unless that would make more than this many along a side.
constexpr double finest_congestion_cell = 6;
constexpr double most_congestion_cells = 1000;
/// A charge spreads this far beyond the labels that overlap the box, to clear a way past it.
constexpr double charge_spread = 5;

} // namespace

CongestionMap::CongestionMap(const Box& area)
    : origin_{area.x0, area.y0},
      cells_per_pixel_(1 / std::max(finest_congestion_cell,
                                    std::max(area.width(), area.height()) / most_congestion_cells)),
      columns_(static_cast<std::size_t>(area.width() * cells_per_pixel_) + 1),
      rows_(static_cast<std::size_t>(area.height() * cells_per_pixel_) + 1),
      costs_(columns_ * rows_) {}

void CongestionMap::add(const Box& box, float amount) {
    const Point center = box.center();
    const double margin = charge_spread + 1 / cells_per_pixel_;
    const Point reach{box.width() + margin, box.height() + margin};
    const auto share = [&](std::size_t cell, double offset, double radius) {
        const double middle = (static_cast<double>(cell) + 0.5) / cells_per_pixel_;
        return static_cast<float>(std::max(0.0, 1 - std::abs(middle - offset) / radius));
    };
    const std::size_t left = column_of(center.x - reach.x);
    const std::size_t right = column_of(center.x + reach.x);
    for (std::size_t row = row_of(center.y - reach.y); row <= row_of(center.y + reach.y); ++row) {
        const float in_row = amount * share(row, center.y - origin_.y, reach.y);
        for (std::size_t column = left; column <= right; ++column) {
            costs_[row * columns_ + column] +=
                in_row * share(column, center.x - origin_.x, reach.x);
        }
    }
}

} // namespace legible::label::scatter
