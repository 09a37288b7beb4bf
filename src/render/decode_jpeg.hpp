#pragma once

#include "scene/scene.hpp"

#include <legible/limits.hpp>

#include <string_view>

namespace legible::render {

/// Turned as its EXIF orientation says. Throws as `decode_image` does.
scene::Bitmap decode_jpeg(std::string_view bytes, const Limits& limits, const std::string& place);

} // namespace legible::render
