#pragma once

#include "scene/scene.hpp"

#include <optional>

namespace legible::render {

/// The image without the pixels that lie outside `visible`, and averaged down when it has several
/// times `detail` pixels to a CSS pixel. Nothing when none of it shows.
std::optional<scene::Image> fit_image(const scene::Image& image, const Box& visible, double detail);

} // namespace legible::render
