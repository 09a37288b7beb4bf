#pragma once

#include "geometry/box.hpp"

#include <cstdint>
#include <vector>

namespace legible {

/// Numbered boxes that come and go, found through a uniform grid.
class BoxGrid {
public:
    /// A grid of about `cells` cells over `area`. Boxes may stray outside the area.
    BoxGrid(const Box& area, std::size_t cells);

    void insert(std::uint32_t id, const Box& box);

    /// `box` must be the one that `id` was inserted with.
    void erase(std::uint32_t id, const Box& box);

    /// Calls `visit(id)` once for each box that overlaps the region.
    void for_each_in(const Box& region, const auto& visit) const {
        any_in(region, [&](std::uint32_t id) {
            visit(id);
            return false;
        });
    }

    /// The same, but only until `test(id)` holds. Returns whether it did.
    bool any_in(const Box& region, const auto& test) const {
        const Cells range = cells_of(region);
        for (std::uint32_t row = range.top; row <= range.bottom; ++row) {
            for (std::uint32_t column = range.left; column <= range.right; ++column) {
                for (const Entry& entry : cells_[row * columns_ + column]) {
                    // Only the first cell that a box shares with the region reports it.
                    if (std::max(entry.top, range.top) == row &&
                        std::max(entry.left, range.left) == column && overlap(entry.box, region) &&
                        test(entry.id)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

private:
    struct Cells {
        std::uint32_t left = 0;
        std::uint32_t top = 0;
        std::uint32_t right = 0;
        std::uint32_t bottom = 0;
    };

    struct Entry {
        Box box;
        std::uint32_t id = 0;
        std::uint32_t left = 0;
        std::uint32_t top = 0;
    };

    Cells cells_of(const Box& box) const;

    Point origin_;
    double cells_per_pixel_;
    std::uint32_t columns_;
    std::uint32_t rows_;
    std::vector<std::vector<Entry>> cells_;
};

} // namespace legible
