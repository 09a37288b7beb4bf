#pragma once

#include "geometry/box.hpp"
#include "style/color.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace legible::render {

/// The pixels from (x0, y0) up to, and not including, (x1, y1).
struct PixelBox {
    int x0 = 0;
    int y0 = 0;
    int x1 = 0;
    int y1 = 0;

    int width() const { return x1 - x0; }
    int height() const { return y1 - y0; }
    bool empty() const { return x1 <= x0 || y1 <= y0; }

    friend bool operator==(const PixelBox&, const PixelBox&) = default;
};

inline PixelBox common_part(const PixelBox& a, const PixelBox& b) {
    return {std::max(a.x0, b.x0), std::max(a.y0, b.y0), std::min(a.x1, b.x1), std::min(a.y1, b.y1)};
}

inline int nearest_pixel(double at) {
    return static_cast<int>(std::floor(at + 0.5));
}

inline PixelBox pixels_around(const Box& box) {
    return {static_cast<int>(std::floor(box.x0)), static_cast<int>(std::floor(box.y0)),
            static_cast<int>(std::ceil(box.x1)), static_cast<int>(std::ceil(box.y1))};
}

/// The least box round the pixels of `area` for which `is_inked(x, y)`; empty when there are none.
PixelBox inked_box(const PixelBox& area, const auto& is_inked) {
    PixelBox ink{area.x1, area.y1, area.x0, area.y0};
    for (int y = area.y0; y < area.y1; ++y) {
        for (int x = area.x0; x < area.x1; ++x) {
            if (is_inked(x, y)) {
                ink = {std::min(ink.x0, x), std::min(ink.y0, y), std::max(ink.x1, x + 1), y + 1};
            }
        }
    }
    return ink;
}

/// How much of each pixel a shape covers, laid out so that it blends eight pixels at a time.
class Mask {
public:
    static constexpr int lanes = 8;

    Mask() = default;
    /// Covers nothing yet. The box is relative to the point at which it will be stamped.
    explicit Mask(const PixelBox& box)
        : box_(box), stride_(static_cast<std::size_t>((box.width() + lanes - 1) / lanes * lanes)),
          cells_(stride_ * static_cast<std::size_t>(box.height())) {}

    const PixelBox& box() const { return box_; }
    std::size_t stride() const { return stride_; }
    /// Each holds its coverage, from 0 to 255, in both halves.
    const std::uint32_t* cells() const { return cells_.data(); }
    std::size_t bytes() const { return sizeof(*this) + cells_.size() * sizeof(std::uint32_t); }

    unsigned at(int x, int y) const { return cells_[index(x, y)] & 0xFFU; }
    void set(int x, int y, unsigned coverage) { cells_[index(x, y)] = coverage * 0x10001U; }

    /// Without the empty rows and columns around it.
    Mask trimmed() const;

private:
    std::size_t index(int x, int y) const {
        return static_cast<std::size_t>(y - box_.y0) * stride_ +
               static_cast<std::size_t>(x - box_.x0);
    }

    PixelBox box_;
    std::size_t stride_ = 0;
    std::vector<std::uint32_t> cells_;
};

/// Premultiplied 0xAARRGGBB pixels, transparent at first, and the fast ways of painting them.
class Raster {
public:
    /// Cairo's limit.
    static constexpr int largest_side = 32'767;

    Raster(int width, int height);
    Raster(const Raster&) = delete;
    Raster& operator=(const Raster&) = delete;
    ~Raster();

    int width() const { return width_; }
    int height() const { return height_; }
    /// In pixels. Spare ones follow each row, and precede the first.
    std::size_t stride() const { return stride_; }
    std::uint32_t* row(int y) { return memory_ + spare + static_cast<std::size_t>(y) * stride_; }

    PixelBox whole() const { return {0, 0, width_, height_}; }
    const PixelBox& clip() const { return clip_; }
    void set_clip(const PixelBox& clip) { clip_ = common_part(clip, whole()); }

    void fill(const PixelBox& box, Color color);
    void stamp(const Mask& mask, int x, int y, Color color);
    /// The part of a disc that lies outside a smaller one, which may have no size. Coverage is
    /// taken from the distance to the edge, so `outer` should be well over a pixel.
    void fill_ring(Point center, double inner, double outer, Color color);
    /// One pixel, which must be within the clip.
    void blend(int x, int y, unsigned coverage, Color color);

private:
    /// Room for the zeros that pad a mask's rows.
    static constexpr std::size_t spare = Mask::lanes;

    int width_;
    int height_;
    std::size_t stride_;
    PixelBox clip_;
    void* mapping_ = nullptr;
    std::size_t mapped_bytes_ = 0;
    std::uint32_t* memory_ = nullptr;
};

} // namespace legible::render
