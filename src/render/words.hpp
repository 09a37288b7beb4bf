#pragma once

#include "scene/scene.hpp"

#include <string>
#include <string_view>

// Values as they are written in a document.
namespace legible::render {

/// Any bytes as one line of valid text: spaces for line breaks and other control characters, and
/// U+FFFD for what is no character.
std::string plain_line(std::string_view text);

/// `plain_line`, escaped for XML.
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

/// Sixteen hexadecimal digits that stand for the bytes.
std::string fingerprint(std::string_view bytes);
/// A name for an image's pixels and smoothing, wherever it lies.
std::string fingerprint(const scene::Image& image);

} // namespace legible::render
