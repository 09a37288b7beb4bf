#pragma once

#include "geometry/box.hpp"
#include "geometry/extent.hpp"

#include <span>
#include <vector>

namespace legible::label {

using Rings = std::span<const std::vector<Point>>;

/// Where evenly spaced horizontal lines lie inside an area, by the nonzero rule.
class Scanlines {
public:
    Scanlines() = default;
    /// The lines run through the middles of that many rows of the box, and end at its sides.
    Scanlines(Rings rings, const Box& box, std::size_t rows);

    std::size_t rows() const { return ends_.size(); }
    double step() const { return step_; }
    double y(std::size_t row) const { return top_ + (static_cast<double>(row) + 0.5) * step_; }
    /// From left to right.
    std::span<const Extent> stretches(std::size_t row) const {
        const std::size_t start = row == 0 ? 0 : ends_[row - 1];
        return std::span(stretches_).subspan(start, ends_[row] - start);
    }
    /// The first row whose line is not above `y`; `rows()` if there is none.
    std::size_t row_from(double y) const { return row_from(y, rows()); }

private:
    std::size_t row_from(double y, std::size_t rows) const {
        return static_cast<std::size_t>(
            std::clamp(std::ceil((y - top_) / step_ - 0.5), 0.0, static_cast<double>(rows)));
    }

    double top_ = 0;
    double step_ = 1;
    std::vector<Extent> stretches_;
    /// For each row, the index after its last stretch.
    std::vector<std::size_t> ends_;
};

} // namespace legible::label
