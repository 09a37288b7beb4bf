#pragma once

#include "scene/scene.hpp"

#include <legible/limits.hpp>

#include <memory>
#include <string>
#include <string_view>

namespace legible::render {

/// The pixels of a PNG or JPEG file, upright. Throws Error at `place` when the bytes are something
/// else, are damaged or cut short, or hold more than the limit `image_pixels`.
std::shared_ptr<const scene::Bitmap> decode_image(std::string_view bytes, const Limits& limits,
                                                  const std::string& place);

} // namespace legible::render
