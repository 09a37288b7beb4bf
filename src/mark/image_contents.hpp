#pragma once

#include <legible/image.hpp>

#include <memory>
#include <string>

namespace legible {

namespace scene {
struct Bitmap;
} // namespace scene

struct Image::Contents {
    std::shared_ptr<const scene::Bitmap> bitmap;
    /// The PNG or JPEG that it was decoded from, for writing its chart as JSON.
    std::string file_bytes;
};

} // namespace legible
