#pragma once

#include <legible/geometry.hpp>

#include <cstddef>
#include <vector>

namespace legible {

/// Gathers a line's points, keeping of each run within one narrow column only the first, lowest,
/// highest and last (Jugel et al., "M4", 2014). The line then looks the same at that resolution.
class ThinnedLine {
public:
    explicit ThinnedLine(double column_width) : columns_per_pixel_(1 / column_width) {}

    void add(Point point) {
        const double offset = (point.x - first_.x) * columns_per_pixel_;
        if (run_length_ == 0 || offset >= 1 || offset <= -1) {
            flush();
            first_ = low_ = high_ = point;
        } else if (point.y < low_.y) {
            low_ = point;
            low_is_later_ = true;
        } else if (point.y > high_.y) {
            high_ = point;
            low_is_later_ = false;
        }
        last_ = point;
        ++run_length_;
    }

    /// The points so far, after which the line starts anew.
    std::vector<Point> take();

private:
    void flush();

    double columns_per_pixel_;
    std::vector<Point> points_;
    std::size_t run_length_ = 0;
    Point first_;
    Point low_;
    Point high_;
    Point last_;
    bool low_is_later_ = false;
};

} // namespace legible
