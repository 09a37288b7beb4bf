#pragma once

#include "scene/scene.hpp"

#include <string>
#include <string_view>

// Values as they are written in an SVG.
namespace legible::render {

/// `typeset::plain_line`, escaped for XML.
std::string xml_text(std::string_view text);

/// To a hundredth, without trailing zeros.
std::string svg_number(double number);

/// ` name="number"`.
std::string svg_attribute(std::string_view name, double number);

/// The attributes of a box's corner and size.
std::string svg_box(const Box& box);

/// The colour and opacity attributes of a `fill` or `stroke`.
std::string svg_paint(std::string_view name, Color color);

/// Nothing for a transparent stroke.
std::string svg_stroke(const scene::Stroke& stroke);

/// The value of a `d` attribute, for the path scaled and then moved.
std::string svg_path(const scene::Path& path, Point origin = {}, double scale = 1);

/// An `image` element that holds its pixels.
std::string svg_image(const scene::Image& image);

std::string base64(std::string_view bytes);

} // namespace legible::render
