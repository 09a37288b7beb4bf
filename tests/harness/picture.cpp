#include "harness/picture.hpp"

#include <png.h>

#include <algorithm>
#include <stdexcept>

namespace legible::testing {
namespace {

void require_success(int result, const png_image& image) {
    if (result == 0) {
        throw std::runtime_error(std::string("libpng: ") + image.message);
    }
}

} // namespace

Color Picture::at(int x, int y) const {
    return pixels.at(static_cast<std::size_t>(y) * width + x);
}

Picture read_png(std::string_view bytes) {
    png_image image{};
    image.version = PNG_IMAGE_VERSION;
    require_success(png_image_begin_read_from_memory(&image, bytes.data(), bytes.size()), image);
    image.format = PNG_FORMAT_RGBA;
    Picture picture{static_cast<int>(image.width), static_cast<int>(image.height),
                    std::vector<Color>(std::size_t{image.width} * image.height)};
    require_success(png_image_finish_read(&image, nullptr, picture.pixels.data(), 0, nullptr),
                    image);
    return picture;
}

std::string write_png(const Picture& picture) {
    png_image image{};
    image.version = PNG_IMAGE_VERSION;
    image.width = picture.width;
    image.height = picture.height;
    image.format = PNG_FORMAT_RGBA;
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
    std::string bytes(size, '\0');
    require_success(png_image_write_to_memory(&image, bytes.data(), &size, 0, picture.pixels.data(),
                                              0, nullptr),
                    image);
    bytes.resize(size);
    return bytes;
}

int difference(Color a, Color b) {
    const auto apart = [&](int from, int to) {
        const int on_black = (from * a.alpha - to * b.alpha) / 255;
        return std::max(std::abs(on_black), std::abs(on_black - a.alpha + b.alpha));
    };
    return std::max({apart(a.red, b.red), apart(a.green, b.green), apart(a.blue, b.blue)});
}

std::size_t count_differing(const Picture& a, const Picture& b, int tolerance) {
    if (a.width != b.width || a.height != b.height) {
        throw std::runtime_error("the pictures differ in size");
    }
    std::size_t count = 0;
    for (std::size_t i = 0; i < a.pixels.size(); ++i) {
        count += difference(a.pixels[i], b.pixels[i]) > tolerance ? 1 : 0;
    }
    return count;
}

} // namespace legible::testing
