#pragma once

#include "render/device.hpp"

namespace legible::render {

/// Throws Error unless the canvas has a size that every back end can take.
void check_canvas(Size size);

/// Paints a scene on a device. This is the one checking layer in front of Cairo, which wraps large
/// coordinates round, draws NaN at 0, and stays in error after a dash of zeros. It clips in
/// doubles, snaps to the pixel grid, and leaves out what cannot be seen.
void draw(const scene::Scene& scene, Device& device, const Medium& medium,
          const std::stop_token& stop);

} // namespace legible::render
