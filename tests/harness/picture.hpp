#pragma once

#include "style/color.hpp"

#include <string>
#include <string_view>
#include <vector>

namespace legible::testing {

/// A PNG's pixels, read by libpng and not by the code under test.
struct Picture {
    int width = 0;
    int height = 0;
    std::vector<Color> pixels;

    Color at(int x, int y) const;
};

Picture read_png(std::string_view bytes);
std::string write_png(const Picture& picture);

/// The largest difference in any channel, as seen on black or on white.
int difference(Color a, Color b);

/// How many pixels of two pictures of one size differ by more than `tolerance`.
std::size_t count_differing(const Picture& a, const Picture& b, int tolerance);

} // namespace legible::testing
