#include "harness/snapshot.hpp"

#include "harness/picture.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>

namespace legible::testing {
namespace {

namespace fs = std::filesystem;

// No pixel may differ plainly, as a moved decimal point would, and few may differ at all.
constexpr int plain_difference = 48;
constexpr int slight_difference = 3;
constexpr std::size_t pixels_for_each_slight_one = 100;

fs::path stored_file(const std::string& file) {
    return fs::path(LEGIBLE_SOURCE_DIR) / "tests" / "snapshots" / file;
}

fs::path failure_file(const std::string& file) {
    return fs::path(LEGIBLE_BUILD_DIR) / "snapshots" / file;
}

std::string load(const fs::path& file) {
    std::ostringstream bytes;
    bytes << std::ifstream(file, std::ios::binary).rdbuf();
    return bytes.str();
}

void store(const fs::path& file, std::string_view bytes) {
    fs::create_directories(file.parent_path());
    std::ofstream(file, std::ios::binary) << bytes;
}

bool is_updating() {
    // NOLINTNEXTLINE(concurrency-mt-unsafe): no test changes the environment.
    const char* setting = std::getenv("LEGIBLE_UPDATE_SNAPSHOTS");
    return setting != nullptr && std::string_view(setting) == "1";
}

/// `compare` gives what is wrong with the stored bytes, or nothing.
void check_snapshot(const std::string& file, std::string_view made, const auto& compare) {
    const fs::path stored = stored_file(file);
    const std::string fault = fs::exists(stored) ? compare(load(stored)) : "it does not exist";
    if (!fault.empty()) {
        store(is_updating() ? stored : failure_file(file), made);
    }
    INFO(stored.string(), ": ", fault);
    INFO("the new one is ", failure_file(file).string(), "; LEGIBLE_UPDATE_SNAPSHOTS=1 accepts it");
    CHECK((fault.empty() || is_updating()));
}

std::string first_differing_line(std::string_view stored, std::string_view made) {
    const std::string_view same(stored.begin(), std::ranges::mismatch(stored, made).in1);
    const std::size_t start = same.rfind('\n') + 1;
    const auto line_of = [&](std::string_view text) {
        return std::string(text.substr(start, text.find('\n', start) - start));
    };
    return "line " + std::to_string(std::ranges::count(same, '\n') + 1) +
           " differs\n  was: " + line_of(stored) + "\n  now: " + line_of(made);
}

Picture difference_picture(const Picture& stored, Picture made) {
    for (std::size_t i = 0; i < made.pixels.size(); ++i) {
        Color& pixel = made.pixels[i];
        const auto pale = static_cast<std::uint8_t>(255 - (255 - pixel.green) * pixel.alpha / 1024);
        const bool differs = difference(stored.pixels[i], pixel) > slight_difference;
        pixel = differs ? rgb(0xFF0000) : Color{pale, pale, pale};
    }
    return made;
}

} // namespace

void check_text_snapshot(const std::string& name, std::string_view text) {
    check_snapshot(name + ".txt", text, [&](const std::string& stored) {
        return stored == text ? std::string() : first_differing_line(stored, text);
    });
}

void check_picture_snapshot(const std::string& name, std::string_view png_bytes) {
    check_snapshot(name + ".png", png_bytes, [&](const std::string& stored_bytes) -> std::string {
        const Picture stored = read_png(stored_bytes);
        const Picture made = read_png(png_bytes);
        if (stored.width != made.width || stored.height != made.height) {
            return "its size differs";
        }
        const std::size_t slight = count_differing(stored, made, slight_difference);
        if (count_differing(stored, made, plain_difference) == 0 &&
            slight * pixels_for_each_slight_one <= made.pixels.size()) {
            return {};
        }
        const fs::path diff = failure_file(name + ".diff.png");
        store(diff, write_png(difference_picture(stored, made)));
        return std::to_string(slight) + " pixels differ; see " + diff.string();
    });
}

} // namespace legible::testing
