#pragma once

#include "render/device.hpp"
#include "render/raster.hpp"

#include <array>

namespace legible::render {

/// Paints many dots of one style from masks, which is far faster than from paths.
/// A small dot's centre is rounded to a quarter of a pixel, and its radius to a sixteenth.
class Stamps {
public:
    /// In pixels. Larger dots are few, and their masks would be large.
    static constexpr double largest_reach = 64;

    Stamps(DotStyle style, double scale);

    bool is_for(const DotStyle& style) const;
    /// The largest radius in CSS pixels that `paint` takes.
    double largest_radius() const;

    /// `origin` is the point of the scene at the raster's corner.
    void paint(Raster& raster, std::span<const scene::Dot> dots, Point origin);

private:
    static constexpr int phases = 4;
    static constexpr double radius_steps = 16;

    struct Stamp {
        Mask fill;
        Mask outline;
    };
    using Phases = std::array<std::unique_ptr<Stamp>, std::size_t{phases} * phases>;

    Mask make_mask(double radius, Point center, Color fill, const scene::Stroke& stroke) const;
    std::unique_ptr<Stamp> make_stamp(double radius, Point center) const;

    DotStyle style_;
    double scale_;
    std::vector<Phases> by_radius_;
};

} // namespace legible::render
