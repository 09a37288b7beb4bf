#pragma once

#include <legible/by_name.hpp>
#include <legible/export.hpp>
#include <legible/limits.hpp>
#include <legible/marks.hpp>

#include <filesystem>
#include <memory>
#include <string_view>
#include <vector>

namespace legible {

/// A decoded picture. Immutable, and cheap to copy.
class LEGIBLE_API Image {
public:
    /// Its size in pixels.
    int width() const;
    int height() const;

    /// Private to the library.
    struct Contents;
    explicit Image(std::shared_ptr<const Contents> contents) : contents_(std::move(contents)) {}
    const Contents& contents() const { return *contents_; }

private:
    std::shared_ptr<const Contents> contents_;
};

/// Reads a PNG or JPEG file. Throws Error when it is missing, damaged, or over `image_pixels`.
LEGIBLE_API Image read_image(const std::filesystem::path& file, const Limits& limits = {});

/// As `read_image`, from the bytes of a file.
LEGIBLE_API Image parse_image(std::string_view bytes, const Limits& limits = {});

/// The options of `image`.
struct ImageOptions {
    ByName by_name = ByName();
    /// The values of its left and right edges, and of its bottom and top. Without both, the axes
    /// count the image's pixels from its top left corner, and it keeps its shape.
    std::vector<Value> x{};
    std::vector<Value> y{};
    /// Steers the leaders of boundary labels away from its busy parts. At 1, crossing the busiest
    /// part costs as much as a way round ten times as long. From 0 to 100.
    double avoid_busy = 0;
};

/// A picture to annotate with the marks that follow it.
LEGIBLE_API Mark image(const Image& source, ImageOptions options = {});

} // namespace legible
