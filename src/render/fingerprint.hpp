#pragma once

#include "scene/scene.hpp"

#include <string>
#include <string_view>

namespace legible::render {

/// Sixteen hexadecimal digits that stand for the bytes.
std::string fingerprint(std::string_view bytes);
/// A name for an image's pixels and smoothing, wherever it lies.
std::string fingerprint(const scene::Image& image);

} // namespace legible::render
