#include "label/scatter/model/cover_map.hpp"

#include "label/cancel.hpp"
#include "label/scatter/model/spacing.hpp"

#include <numbers>

namespace legible::label::scatter {
namespace {

/// Cells are smaller than a dot, unless that would make more than this many along a side.
constexpr double finest_cell = 2;
constexpr double most_cells_across = 700;
/// A marker of a greater radius hides as much as several dots.
constexpr double dot_radius = 4;
/// This length of line counts as one dot.
constexpr double line_per_dot = 8;

/// The frame or, to keep the cells fine in a vast one, the part that holds anything to cover.
Box area_to_map(const ScatterProblem& problem, const std::stop_token& stop) {
    if (std::max(problem.frame.width(), problem.frame.height()) <=
        finest_cell * most_cells_across) {
        return problem.frame;
    }
    std::optional<Box> area;
    const auto take_in = [&](Point center, double radius) {
        throw_if_cancelled(stop);
        const Box box = square_around(nearest_point(problem.frame, center), radius + finest_cell);
        area = united(area.value_or(box), box);
    };
    for (const ScatterSite& site : problem.sites) {
        take_in(center_of(site), site.r);
    }
    for (const Obstacle& obstacle : problem.obstacles) {
        for (const Point point : obstacle.line) {
            take_in(point, 0);
        }
    }
    return intersection(area.value_or(problem.frame), problem.frame);
}

} // namespace

CoverMap::CoverMap(const ScatterProblem& problem, const std::stop_token& stop)
    : area_(area_to_map(problem, stop)),
      cell_side_(
          std::max(finest_cell, std::max(area_.width(), area_.height()) / most_cells_across)),
      columns_(static_cast<std::size_t>(area_.width() / cell_side_) + 1),
      rows_(static_cast<std::size_t>(area_.height() / cell_side_) + 1),
      sums_((columns_ + 2) * (rows_ + 2)) {
    for (const ScatterSite& site : problem.sites) {
        throw_if_cancelled(stop);
        if (!site.w) {
            const double size = std::max(1.0, site.r / dot_radius);
            // The square within the disc, so that no cell far from the disc holds any of it.
            add(square_around(center_of(site), site.r / std::numbers::sqrt2), size * size);
        }
    }
    for (const Obstacle& obstacle : problem.obstacles) {
        for (std::size_t i = 1; i < obstacle.line.size() && !obstacle.barrier; ++i) {
            throw_if_cancelled(stop);
            if (const auto segment = clipped({obstacle.line[i - 1], obstacle.line[i]}, area_)) {
                // Clipping a line of astronomical length can leave an end outside.
                add(Segment{nearest_point(area_, segment->from),
                            nearest_point(area_, segment->to)});
            }
        }
    }
    // Once to turn the corners that `add` left into each cell's dots, and once to sum those.
    accumulate(stop);
    accumulate(stop);
}

CoverMap::Cells CoverMap::cells_of(const Box& box) const {
    const auto cell = [&](double offset, std::size_t count) {
        return static_cast<std::size_t>(
            std::clamp(offset / cell_side_, 0.0, static_cast<double>(count - 1)));
    };
    return {cell(box.x0 - area_.x0, columns_), cell(box.y0 - area_.y0, rows_),
            cell(box.x1 - area_.x0, columns_) + 1, cell(box.y1 - area_.y0, rows_) + 1};
}

// Marks only the four corners, so that a bubble takes no longer than a dot.
void CoverMap::add(const Box& box, double dots) {
    if (!overlap(box, grown(area_, slack))) {
        return;
    }
    const Cells cells = cells_of(box);
    const double each =
        dots / static_cast<double>((cells.right - cells.left) * (cells.bottom - cells.top));
    const auto corner = [&](std::size_t column, std::size_t row) -> double& {
        return sums_[(row + 1) * (columns_ + 2) + column + 1];
    };
    corner(cells.left, cells.top) += each;
    corner(cells.right, cells.top) -= each;
    corner(cells.left, cells.bottom) -= each;
    corner(cells.right, cells.bottom) += each;
}

// In pieces that are each about a cell thick, so that a steep line takes one.
void CoverMap::add(const Segment& segment) {
    const Point run = segment.to - segment.from;
    const auto pieces =
        static_cast<std::size_t>(std::min(std::abs(run.x), std::abs(run.y)) / cell_side_) + 1;
    const Point step = run * (1 / static_cast<double>(pieces));
    for (std::size_t i = 0; i < pieces; ++i) {
        const Point start = segment.from + step * static_cast<double>(i);
        add(box_between(start, start + step), length(step) / line_per_dot);
    }
}

void CoverMap::accumulate(const std::stop_token& stop) {
    const std::size_t stride = columns_ + 2;
    for (std::size_t row = 1; row <= rows_; ++row) {
        throw_if_cancelled(stop);
        double along_row = 0;
        for (std::size_t at = row * stride + 1; at <= row * stride + columns_; ++at) {
            along_row += sums_[at];
            sums_[at] = sums_[at - stride] + along_row;
        }
    }
}

} // namespace legible::label::scatter
