#pragma once

#include "render/contours.hpp"
#include "style/color.hpp"

namespace legible::render {

/// A coarse map of where a page is still one plain colour. A halo of that colour would not show
/// there, and in a PDF a halo takes many times the bytes of its letter.
class Backdrop {
public:
    explicit Backdrop(Size size);

    void fill(const Box& box, Color color);
    /// Something has been painted, somewhere within the box.
    void disturb(const Box& box);
    void disturb_along(const Contour& line, double width);

    bool is_plain(const Box& box, Color color) const;

private:
    /// The cells from `first` up to, and not including, `end`.
    struct Range {
        std::size_t first = 0;
        std::size_t end = 0;
    };

    Range touched(double from, double to, std::size_t count) const;
    void set(const Box& box, Color color);

    Box page_;
    double cell_size_;
    std::size_t columns_;
    std::size_t rows_;
    /// Transparent where the colour is not known to be plain.
    std::vector<Color> cells_;
};

} // namespace legible::render
