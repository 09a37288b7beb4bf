#pragma once

#include "text/face.hpp"

#include <legible/limits.hpp>

#include <filesystem>
#include <vector>

namespace legible::typeset {

/// Every font of a user's file. Throws Error, at the file, when it is no font or not all of one.
std::vector<SharedFace> load_faces(const std::filesystem::path& path, const Limits& limits);

} // namespace legible::typeset
