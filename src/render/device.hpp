#pragma once

#include "render/contours.hpp"
#include "scene/scene.hpp"

#include <legible/error.hpp>

#include <limits>
#include <span>
#include <stop_token>

namespace legible::render {

/// What a device can show, and how much it can take.
struct Medium {
    static constexpr std::size_t unlimited = std::numeric_limits<std::size_t>::max();

    /// Pixels for each CSS pixel of the grid that edges snap to; 0 when there is none.
    double grid = 0;
    /// Pixels for each CSS pixel beyond which detail is wasted.
    double detail = 1;
    /// Pixels for each CSS pixel of the pictures that stand for dense items.
    double picture_detail = 1;
    /// In CSS pixels: of a line's points within one such column, only four matter.
    double column_width = 0.25;
    /// Past these in a scene, its dots, its lines or its rectangles are handed over as pictures.
    std::size_t most_dots = unlimited;
    std::size_t most_points = unlimited;
    std::size_t most_rectangles = unlimited;
};

/// PDF and SVG: sharp in print and on a dense screen, and light enough for a viewer to scroll.
/// A dense item is noisy and compresses badly, so its picture has less than full detail.
inline constexpr Medium document{.grid = 0,
                                 .detail = 3,
                                 .picture_detail = 2,
                                 .most_dots = 20'000,
                                 .most_points = 100'000,
                                 .most_rectangles = 20'000};

/// Columns wider than a quarter of a pixel would show as streaks in a dense line.
constexpr Medium pixel_medium(double scale) {
    return {.grid = scale, .detail = scale, .picture_detail = scale, .column_width = 0.25 / scale};
}

/// What all the dots of an item share.
struct DotStyle {
    Symbol symbol = Symbol::circle;
    scene::Stroke outline;
    std::size_t count = 0;
};

/// A back end. It is driven by `draw`, and so gets only finite coordinates near the canvas,
/// sensible widths and dashes, and well-formed paths and bitmaps.
class Device {
public:
    Device() = default;
    Device(const Device&) = delete;
    Device& operator=(const Device&) = delete;
    virtual ~Device() = default;

    /// Clips do not nest.
    virtual void begin_clip(const Box& clip) = 0;
    virtual void end_clip() = 0;

    virtual void fill_box(const Box& box, Color color) = 0;
    virtual void draw_shape(const scene::Shape& shape) = 0;
    /// Where they meet or cross, translucent lines are painted once.
    virtual void draw_lines(std::span<const Contour> lines, const scene::Stroke& stroke) {
        draw_shape({path_through(lines), transparent, stroke});
    }
    /// An item's dots come a batch at a time.
    virtual void draw_dots(std::span<const scene::Dot> dots, const DotStyle& style) = 0;
    virtual void draw_image(const scene::Image& image) = 0;
    virtual void draw_text(const scene::Text& text) = 0;
};

inline void throw_if_cancelled(const std::stop_token& stop) {
    if (stop.stop_requested()) {
        throw Error("the drawing was cancelled", {}, ErrorKind::cancelled);
    }
}

} // namespace legible::render
