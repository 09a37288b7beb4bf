#pragma once

#include "render/device.hpp"

namespace legible::render {

/// Finds the dots, lines and rectangles of a scene that are too many for a medium to take one by
/// one.
class RasterFallback {
public:
    RasterFallback(const scene::Scene& scene, const Medium& medium);

    /// Neighbouring items of one kind, such as the series of a mark.
    struct Group {
        std::span<const scene::Item> items;
        bool as_picture = false;
    };

    /// The group with which these items start.
    Group first_group(std::span<const scene::Item> items) const;

private:
    double load_of(const scene::Item& item) const;

    Medium medium_;
    /// For each kind of item, as a share of what the medium can take.
    std::array<double, std::variant_size_v<scene::Item>> loads_{};
};

/// A box that holds all that dots, rectangles and lines paint. Other items count for nothing.
Box ink_bounds(std::span<const scene::Item> items);

} // namespace legible::render
