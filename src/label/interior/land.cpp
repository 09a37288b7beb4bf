// A mask is a summed-area table (Crow, "Summed-Area Tables for Texture Mapping", 1984).
#include "label/interior/land.hpp"

namespace legible::label {
namespace {

/// A label's place needs no finer grid, and a poster's gets coarser.
constexpr double least_land_cell = 2;
constexpr double most_land_cells = 500'000;

} // namespace

Land::Land(const Box& frame)
    : frame_(frame),
      cells_a_pixel_(1 / std::max(least_land_cell,
                                  std::sqrt(frame.width() * frame.height() / most_land_cells))),
      columns_(static_cast<std::size_t>(frame.width() * cells_a_pixel_) + 1),
      rows_(static_cast<std::size_t>(frame.height() * cells_a_pixel_) + 1),
      cells_(columns_ * rows_, sea) {}

void Land::add(Region region, Rings rings) {
    Extent heights;
    for (const std::vector<Point>& ring : rings) {
        for (const Point corner : ring) {
            heights.include(corner.y);
            if (contains(frame_, corner)) {
                cells_[row_of(corner.y) * columns_ + column_of(corner.x)] = region;
            }
        }
    }
    if (heights.high < frame_.y0 || heights.low > frame_.y1) {
        return;
    }
    const std::size_t top = row_of(heights.low);
    const std::size_t end = row_of(heights.high) + 1;
    const auto y_of = [&](std::size_t row) {
        return frame_.y0 + static_cast<double>(row) / cells_a_pixel_;
    };
    const Scanlines lines(rings, {frame_.x0, y_of(top), frame_.x1, y_of(end)}, end - top);
    for (std::size_t row = top; row < end; ++row) {
        for (const Extent& stretch : lines.stretches(row - top)) {
            const std::size_t left = column_of(stretch.low);
            std::fill_n(&cells_[row * columns_ + left], column_of(stretch.high) - left + 1, region);
        }
    }
}

Land::Shares Land::shares_of(const Box& box, Region own) const {
    const std::size_t left = column_of(box.x0);
    const std::size_t width = column_of(box.x1) - left + 1;
    const std::size_t end = row_of(box.y1) + 1;
    std::size_t all = 0;
    std::size_t owned = 0;
    std::size_t at_sea = 0;
    for (std::size_t row = row_of(box.y0); row < end; ++row) {
        for (const Region cell : std::span(cells_).subspan(row * columns_ + left, width)) {
            owned += cell == own ? 1 : 0;
            at_sea += cell == sea ? 1 : 0;
        }
        all += width;
    }
    return {static_cast<double>(owned) / static_cast<double>(all),
            static_cast<double>(all - owned - at_sea) / static_cast<double>(all)};
}

std::vector<Land::Region> Land::regions_in(const Box& box) const {
    std::vector<Region> found;
    const std::size_t left = column_of(box.x0);
    const std::size_t width = column_of(box.x1) - left + 1;
    for (std::size_t row = row_of(box.y0); row <= row_of(box.y1); ++row) {
        for (const Region cell : std::span(cells_).subspan(row * columns_ + left, width)) {
            if (std::ranges::find(found, cell) == found.end()) {
                found.push_back(cell);
            }
        }
    }
    return found;
}

LandMask::LandMask(const Land& land, std::span<const std::uint8_t> chosen)
    : land_(&land), chosen_(chosen.begin(), chosen.end()),
      sums_((land.columns_ + 1) * (land.rows_ + 1)) {
    const std::size_t stride = land.columns_ + 1;
    for (std::size_t row = 0; row < land.rows_; ++row) {
        std::uint32_t in_row = 0;
        for (std::size_t column = 0; column < land.columns_; ++column) {
            const Land::Region cell = land.cells_[row * land.columns_ + column];
            in_row += cell == Land::sea ? 0U : chosen[cell];
            sums_[(row + 1) * stride + column + 1] = sums_[row * stride + column + 1] + in_row;
        }
    }
}

bool LandMask::touches(const Box& box) const {
    const std::size_t stride = land_->columns_ + 1;
    const std::size_t left = land_->column_of(box.x0);
    const std::size_t right = land_->column_of(box.x1) + 1;
    const std::size_t top = land_->row_of(box.y0) * stride;
    const std::size_t bottom = (land_->row_of(box.y1) + 1) * stride;
    return sums_[bottom + right] + sums_[top + left] != sums_[bottom + left] + sums_[top + right];
}

} // namespace legible::label
