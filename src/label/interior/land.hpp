#pragma once

#include "label/interior/scanlines.hpp"

#include <cstdint>

namespace legible::label {

/// Which region of a map lies where, on a grid of small cells.
class Land {
public:
    using Region = std::uint32_t;
    static constexpr Region sea = UINT32_MAX;

    explicit Land(const Box& frame);

    /// It lies over those before it. However small or thin, it gets the cells of its corners.
    void add(Region region, Rings rings);

    const Box& frame() const { return frame_; }
    Region at(Point point) const { return cells_[row_of(point.y) * columns_ + column_of(point.x)]; }

    /// Shares of the cells that a box touches.
    struct Shares {
        double own = 0;
        double others = 0;
    };
    Shares shares_of(const Box& box, Region own) const;
    /// Those that the box touches, each once; the sea too.
    std::vector<Region> regions_in(const Box& box) const;

private:
    friend class LandMask;

    std::size_t index_of(double offset, std::size_t count) const {
        // By way of signed numbers, which convert in one instruction.
        const auto last = static_cast<double>(static_cast<std::int64_t>(count) - 1);
        return static_cast<std::size_t>(
            static_cast<std::int64_t>(std::clamp(offset * cells_a_pixel_, 0.0, last)));
    }
    std::size_t column_of(double x) const { return index_of(x - frame_.x0, columns_); }
    std::size_t row_of(double y) const { return index_of(y - frame_.y0, rows_); }

    Box frame_;
    double cells_a_pixel_;
    std::size_t columns_;
    std::size_t rows_;
    std::vector<Region> cells_;
};

/// Tells in constant time whether a box touches any of some regions.
class LandMask {
public:
    /// `chosen` has an entry for each region.
    LandMask(const Land& land, std::span<const std::uint8_t> chosen);

    bool holds(Land::Region region) const { return region != Land::sea && chosen_[region] != 0; }
    bool touches(const Box& box) const;

private:
    const Land* land_;
    std::vector<std::uint8_t> chosen_;
    /// For each corner of the grid, the chosen cells above and to the left of it.
    std::vector<std::uint32_t> sums_;
};

} // namespace legible::label
