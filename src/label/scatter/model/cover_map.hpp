#pragma once

#include "label/scatter/model/lanes.hpp"

#include <legible/label/scatter.hpp>

#include <vector>

namespace legible::label::scatter {

/// How much a box would cover of the plain markers and of the lines that are not barriers. It is a
/// summed-area table (Crow, "Summed-Area Tables for Texture Mapping", 1984), so it is built in one
/// pass over them, and any box takes four look-ups.
class CoverMap {
public:
    CoverMap(const ScatterProblem& problem, const std::stop_token& stop);

    /// For boxes measured from `site`: in dots, to within a cell at their edges. A bubble or a line
    /// counts by its ink.
    Lanes<float> covered_by(Point site, const RectLanes& boxes) const {
        return sums_under(site, boxes, 0);
    }

    /// All bits are set where a box covers something well within its edges, which needs no closer
    /// look.
    Lanes<std::uint32_t> surely_covers(Point site, const RectLanes& boxes) const {
        // Far more than the rounding of the sums, and less than a dot leaves in one cell.
        constexpr float trace = 0.01F;
        const Lanes<float> dots = sums_under(site, boxes, 1);
        return each_lane([&](std::size_t i) { return dots[i] > trace ? ~0U : 0U; });
    }

private:
    /// From the first column and row, up to and not including the ends.
    struct Cells {
        std::size_t left = 0;
        std::size_t top = 0;
        std::size_t right = 0;
        std::size_t bottom = 0;
    };

    /// The dots in the cells that each box touches, less `inset` cells on every side.
    Lanes<float> sums_under(Point site, const RectLanes& boxes, float inset) const {
        const Vec shift = to_vec(site - Point{area_.x0, area_.y0});
        const auto scale = static_cast<float>(1 / cell_side_);
        const auto edges = [&](const Lanes<float>& at, float by, float more, std::size_t count) {
            return each_lane([&, last = static_cast<float>(count)](std::size_t i) {
                return static_cast<std::int32_t>(
                    lesser(greater((at[i] + by) * scale + more, 0), last));
            });
        };
        const auto left = edges(boxes.low.x, shift.x, inset, columns_);
        const auto right = edges(boxes.high.x, shift.x, 1 - inset, columns_);
        const auto top = edges(boxes.low.y, shift.y, inset, rows_);
        const auto bottom = edges(boxes.high.y, shift.y, 1 - inset, rows_);
        const auto stride = static_cast<std::int32_t>(columns_ + 2);
        const auto above = each_lane([&](std::size_t i) { return top[i] * stride; });
        const auto below =
            each_lane([&](std::size_t i) { return std::max(top[i], bottom[i]) * stride; });
        const double* sums = sums_.data();
        return each_lane([&](std::size_t i) {
            const std::int32_t end = std::max(left[i], right[i]);
            return static_cast<float>(sums[below[i] + end] - sums[below[i] + left[i]] -
                                      sums[above[i] + end] + sums[above[i] + left[i]]);
        });
    }

    Cells cells_of(const Box& box) const;
    void add(const Box& box, double dots);
    void add(const Segment& segment);
    void accumulate(const std::stop_token& stop);

    Box area_;
    double cell_side_;
    std::size_t columns_;
    std::size_t rows_;
    /// Row after row, with one to spare before the first row and column, and one after the last.
    std::vector<double> sums_;
};

} // namespace legible::label::scatter
