#pragma once

#include "scene/scene.hpp"

#include <functional>
#include <stop_token>

namespace legible {

/// A picture with a pixel for each of `count` cells of that size, if they are many, small, and fill
/// most of one grid. It takes a small part of the time and the memory of as many rectangles.
std::optional<scene::Image> as_one_picture(std::size_t count, Size cell,
                                           const std::function<Point(std::size_t)>& center_of,
                                           const std::function<Color(std::size_t)>& fill_of,
                                           const std::stop_token& stop);

} // namespace legible
