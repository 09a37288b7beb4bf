#pragma once

#include "render/raster.hpp"
#include "scene/scene.hpp"

#include <stop_token>
#include <string>

namespace legible::render {

enum class Alpha { none, kept };

/// A PNG file that says it has `scale` pixels to a CSS pixel. The raster's memory is used as
/// working space, and its pixels are lost.
std::string encode_png(Raster& raster, Alpha alpha, double scale, const std::stop_token& stop = {});

std::string encode_png(const scene::Bitmap& bitmap);

} // namespace legible::render
