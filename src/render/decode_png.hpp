#pragma once

#include "scene/scene.hpp"

#include <legible/limits.hpp>

#include <string_view>

namespace legible::render {

/// Throws as `decode_image` does.
scene::Bitmap decode_png(std::string_view bytes, const Limits& limits, const std::string& place);

} // namespace legible::render
