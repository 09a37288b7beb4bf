#include "mark/image_contents.hpp"
#include "render/decode_image.hpp"
#include "support/files.hpp"
#include "support/messages.hpp"

namespace legible {
namespace {

Image decoded(std::string_view bytes, const Limits& limits, const std::string& place) {
    return Image(std::make_shared<const Image::Contents>(
        Image::Contents{render::decode_image(bytes, limits, place), std::string(bytes)}));
}

} // namespace

int Image::width() const {
    return contents_->bitmap->width;
}

int Image::height() const {
    return contents_->bitmap->height;
}

Image read_image(const std::filesystem::path& file, const Limits& limits) {
    return decoded(read_file(file, limits.file_bytes), limits, file_name_for_message(file));
}

Image parse_image(std::string_view bytes, const Limits& limits) {
    check_limit(bytes.size(), limits.file_bytes, "file_bytes");
    return decoded(bytes, limits, {});
}

} // namespace legible
