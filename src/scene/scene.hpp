#pragma once

#include "scene/path.hpp"
#include "style/color.hpp"
#include "text/shaped_text.hpp"

#include <legible/text_role.hpp>

#include <array>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

// Everything that gets painted, as plain values at final positions in CSS pixels. Positions may
// lie far outside the canvas: the back ends clip them.
namespace legible::scene {

struct Stroke {
    Color color = transparent;
    double width = 1;
    /// Lengths of dashes and gaps by turns; empty is solid. Solid lines have round ends and joins.
    std::vector<double> dash{};
};

/// Under `nonzero`, overlaps are filled, and a hole must run the other way round.
enum class FillRule : std::uint8_t { even_odd, nonzero };

/// A path, filled and then stroked.
struct Shape {
    Path path;
    Color fill = transparent;
    Stroke stroke{};
    FillRule rule = FillRule::even_odd;
};

/// A filled box. With square corners its edges snap to the pixel grid, so neighbours tile.
struct Rectangle {
    Box box;
    Color fill;
    double corner_radius = 0;
};

/// A horizontal or vertical line with flat ends, snapped to the pixel grid.
struct Rule {
    Point from;
    Point to;
    Stroke stroke;
};

/// An open line of any length; the back ends drop the points that make no visible difference.
struct Polyline {
    std::vector<Point> points;
    Stroke stroke;
};

/// Small, because there may be millions.
struct Dot {
    float x = 0;
    float y = 0;
    float radius = 0;
    Color fill;
};

constexpr Dot dot_at(Point center, double radius, Color fill) {
    return {static_cast<float>(center.x), static_cast<float>(center.y), static_cast<float>(radius),
            fill};
}

/// Dots of one symbol, painted in order, each with an outline centred on its edge.
struct Dots {
    std::vector<Dot> dots;
    Symbol symbol = Symbol::circle;
    Stroke outline{};
};

/// Rows of premultiplied 0xAARRGGBB pixels, from the top.
struct Bitmap {
    int width = 0;
    int height = 0;
    std::vector<std::uint32_t> pixels;
};

struct Image {
    std::shared_ptr<const Bitmap> bitmap;
    Box box;
    /// False draws each pixel as a sharp rectangle.
    bool smooth = true;
};

struct Text {
    typeset::ShapedText shaped;
    /// Where the text's own top left corner lies; it turns about this point.
    Point origin;
    Color color;
    TextRole role = TextRole::label;
    /// Degrees clockwise; -90 reads upwards.
    double angle = 0;
    /// A thin rim that keeps grid lines out of the letters.
    Color halo = transparent;
};

/// The corners of the turned text, clockwise from its origin, and the upright box around them.
std::array<Point, 4> corners(const Text& text);
Box bounds(const Text& text);

using Item = std::variant<Shape, Rectangle, Rule, Polyline, Dots, Image, Text>;

struct Layer {
    std::vector<Item> items;
    std::optional<Box> clip{};
};

struct Scene {
    Size size;
    Color background;
    /// For bookmarks and screen readers; not painted.
    std::string title;
    std::string description;
    std::vector<Layer> layers;
};

} // namespace legible::scene
