#include "geometry/box_grid.hpp"

namespace legible {
namespace {

/// The side of a square cell. A thin area gets one row or column of them.
double cell_side(const Box& area, std::size_t cells) {
    const double count = std::max(1.0, static_cast<double>(cells));
    return std::max({std::sqrt(area.width() * area.height() / count), area.width() / count,
                     area.height() / count, 1.0});
}

} // namespace

BoxGrid::BoxGrid(const Box& area, std::size_t cells)
    : origin_{area.x0, area.y0}, cells_per_pixel_(1 / cell_side(area, cells)),
      columns_(static_cast<std::uint32_t>(area.width() * cells_per_pixel_) + 1),
      rows_(static_cast<std::uint32_t>(area.height() * cells_per_pixel_) + 1),
      cells_(std::size_t{columns_} * rows_) {}

void BoxGrid::insert(std::uint32_t id, const Box& box) {
    const Cells range = cells_of(box);
    for (std::uint32_t row = range.top; row <= range.bottom; ++row) {
        for (std::uint32_t column = range.left; column <= range.right; ++column) {
            cells_[row * columns_ + column].push_back({box, id, range.left, range.top});
        }
    }
}

void BoxGrid::erase(std::uint32_t id, const Box& box) {
    const Cells range = cells_of(box);
    for (std::uint32_t row = range.top; row <= range.bottom; ++row) {
        for (std::uint32_t column = range.left; column <= range.right; ++column) {
            std::vector<Entry>& cell = cells_[row * columns_ + column];
            *std::ranges::find(cell, id, &Entry::id) = cell.back();
            cell.pop_back();
        }
    }
}

BoxGrid::Cells BoxGrid::cells_of(const Box& box) const {
    const auto cell = [&](double offset, std::uint32_t count) {
        return static_cast<std::uint32_t>(std::clamp(offset * cells_per_pixel_, 0.0, count - 1.0));
    };
    return {cell(box.x0 - origin_.x, columns_), cell(box.y0 - origin_.y, rows_),
            cell(box.x1 - origin_.x, columns_), cell(box.y1 - origin_.y, rows_)};
}

} // namespace legible
