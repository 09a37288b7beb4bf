#pragma once

#include "harness/picture.hpp"
#include "harness/scratch.hpp"
#include "render/render.hpp"
#include "render/scenes.hpp"
#include "support/files.hpp"

#include <doctest/doctest.h>

#include <ostream>

// Reads our output back as other programs see it.
namespace legible::testing {

inline Picture picture_of(const scene::Scene& scene, double scale = 1) {
    return read_png(render::png(scene, {.scale = scale}, {}));
}

inline std::string pdf_of(const scene::Scene& scene, const PdfOptions& options = {}) {
    return render::pdf(std::array{&scene}, options);
}

/// What a shell command prints, run in a folder that holds `bytes` in the file `name`. It must
/// succeed, and print no complaint.
inline std::string output_of(const std::string& command, const std::string& name,
                             const std::string& bytes) {
    const ScratchFolder folder;
    write_file(folder / name, bytes);
    const std::string line = "cd '" + folder.path().string() + "' && (" + command + ") >out 2>err";
    // NOLINTNEXTLINE(concurrency-mt-unsafe): these tests have one thread.
    const int status = std::system(line.c_str());
    INFO(command);
    CHECK(read_file(folder / "err", Limits().file_bytes) == "");
    REQUIRE(status == 0);
    return read_file(folder / "out", Limits().file_bytes);
}

inline Picture viewed_pdf(const std::string& pdf, int scale = 1) {
    return read_png(
        output_of("pdftoppm -png -r " + std::to_string(96 * scale) + " in.pdf", "in.pdf", pdf));
}

inline bool has_part(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

/// The largest difference between the mean colours of squares 4 pixels wide. Renderers differ at
/// every edge, but not in where the ink is.
inline int blurred_difference(const Picture& a, const Picture& b) {
    constexpr int side = 4;
    const auto mean = [](const Picture& picture, int left, int top) {
        std::array<int, 3> sum{};
        for (int i = 0; i < side * side; ++i) {
            const Color pixel = picture.at(left + i % side, top + i / side);
            sum = {sum[0] + pixel.red, sum[1] + pixel.green, sum[2] + pixel.blue};
        }
        const auto part = [&](int total) {
            return static_cast<std::uint8_t>(total / (side * side));
        };
        return Color{part(sum[0]), part(sum[1]), part(sum[2])};
    };
    int largest = 0;
    for (int y = 0; y + side <= a.height; y += side) {
        for (int x = 0; x + side <= a.width; x += side) {
            largest = std::max(largest, difference(mean(a, x, y), mean(b, x, y)));
        }
    }
    return largest;
}

} // namespace legible::testing
