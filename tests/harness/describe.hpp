#pragma once

#include "scene/scene.hpp"

#include <string>

namespace legible::scene {

/// The scene as text for snapshots: an item a line, with two decimals, so that a diff says what
/// moved. A long list of points or dots is cut short, and ends in a count and a checksum.
std::string describe(const Scene& scene);

} // namespace legible::scene
