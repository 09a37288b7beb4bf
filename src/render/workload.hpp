#pragma once

#include "scene/scene.hpp"

namespace legible::render {

/// Whether painting and encoding the scene, at that many pixels to a CSS pixel, may keep Cairo or
/// the compressor busy for more than some milliseconds at a stretch.
bool is_heavy(const scene::Scene& scene, double scale);

} // namespace legible::render
