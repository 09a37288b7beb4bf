#include "render/backdrop.hpp"

namespace legible::render {
namespace {

// A third of a letter.
constexpr double finest_cell = 2;
constexpr double most_cells_on_a_side = 600;

} // namespace

Backdrop::Backdrop(Size size)
    : page_(box_at({}, size)),
      cell_size_(std::max(finest_cell, std::max(size.width, size.height) / most_cells_on_a_side)),
      columns_(static_cast<std::size_t>(std::ceil(size.width / cell_size_))),
      rows_(static_cast<std::size_t>(std::ceil(size.height / cell_size_))),
      cells_(columns_ * rows_, transparent) {}

void Backdrop::fill(const Box& box, Color color) {
    disturb(box);
    const Box inner = contains(box, page_) ? box : grown(box, -cell_size_);
    if (color.alpha == 255 && inner.width() > 0 && inner.height() > 0) {
        set(inner, color);
    }
}

void Backdrop::disturb(const Box& box) {
    set(box, transparent);
}

void Backdrop::disturb_along(const Contour& line, double width) {
    const double longest_step = std::max(2 * cell_size_, width);
    for (std::size_t i = 1; i < line.size(); ++i) {
        const int steps = 1 + static_cast<int>(distance(line[i - 1], line[i]) / longest_step);
        const Point step = (line[i] - line[i - 1]) * (1.0 / steps);
        for (int taken = 0; taken < steps; ++taken) {
            const Point from = line[i - 1] + step * taken;
            disturb(grown(box_between(from, from + step), width / 2));
        }
    }
}

bool Backdrop::is_plain(const Box& box, Color color) const {
    const Range columns = touched(box.x0, box.x1, columns_);
    const Range rows = touched(box.y0, box.y1, rows_);
    for (std::size_t row = rows.first; row < rows.end; ++row) {
        for (std::size_t column = columns.first; column < columns.end; ++column) {
            if (cells_[row * columns_ + column] != color) {
                return false;
            }
        }
    }
    return true;
}

Backdrop::Range Backdrop::touched(double from, double to, std::size_t count) const {
    const auto cell = [&](double index) {
        return static_cast<std::size_t>(std::clamp(index, 0.0, static_cast<double>(count)));
    };
    return {cell(from / cell_size_), cell(std::ceil(to / cell_size_))};
}

void Backdrop::set(const Box& box, Color color) {
    const Range columns = touched(box.x0, box.x1, columns_);
    const Range rows = touched(box.y0, box.y1, rows_);
    for (std::size_t row = rows.first; row < rows.end; ++row) {
        for (std::size_t column = columns.first; column < columns.end; ++column) {
            cells_[row * columns_ + column] = color;
        }
    }
}

} // namespace legible::render
