#include "placement/strategies/boundary/leader_field.hpp"

namespace legible::placement {
namespace {

constexpr double most_field_cells = 500'000;
/// A leader this far from a marker's edge plainly passes it by.
constexpr double marker_fringe = 4;
constexpr double weight_on_marker = 80;
constexpr double weight_on_text = 240;
/// In cells. No marker with its fringe is narrower.
constexpr double field_step = 2;

} // namespace

void LeaderField::stamp(const Box& bounds, const auto& weight_at) {
    const Box part = moved(intersection(bounds, frame_), {-frame_.x0, -frame_.y0});
    if (!is_finite(part) || part.width() < 0 || part.height() < 0) {
        return;
    }
    const auto index = [&](double offset) { return static_cast<std::size_t>(offset / cell_); };
    const auto middle = [&](std::size_t at) { return (static_cast<double>(at) + 0.5) * cell_; };
    for (std::size_t row = index(part.y0), last_row = index(part.y1); row <= last_row; ++row) {
        for (std::size_t column = index(part.x0), last = index(part.x1); column <= last; ++column) {
            const Point center{frame_.x0 + middle(column), frame_.y0 + middle(row)};
            std::uint8_t& cell = cells_[row * columns_ + column];
            cell = std::max(cell, static_cast<std::uint8_t>(weight_at(center)));
        }
    }
}

LeaderField::LeaderField(const Box& frame, const Obstacles& obstacles)
    : frame_(frame),
      cell_(std::max(1.0, std::sqrt(frame.width() * frame.height() / most_field_cells))),
      columns_(static_cast<std::size_t>(frame.width() / cell_) + 1),
      cells_(columns_ * (static_cast<std::size_t>(frame.height() / cell_) + 1)) {
    for (const Obstacle& obstacle : obstacles.all()) {
        if (obstacle.shape == Obstacle::Shape::marker) {
            const double reach = obstacle.radius + marker_fringe;
            stamp(grown(obstacle.box(), marker_fringe), [&](Point point) {
                const double depth = (reach - distance(point, obstacle.ends.from)) / marker_fringe;
                return weight_on_marker * std::clamp(depth, 0.0, 1.0);
            });
        } else if (obstacle.leaders == Blocking::always) {
            stamp(obstacle.box_with_air(), [&](Point point) {
                const bool is_on =
                    obstacle.shape == Obstacle::Shape::box ||
                    distance(point, obstacle.ends) < obstacle.radius + field_step * cell_;
                return is_on ? weight_on_text : 0;
            });
        }
    }
}

double LeaderField::along(std::span<const Point> leader) const {
    double sum = 0;
    for (std::size_t i = 1; i < leader.size(); ++i) {
        const std::optional<Segment> part = clipped({leader[i - 1], leader[i]}, frame_);
        const double length = part ? distance(part->from, part->to) : 0;
        if (length == 0) {
            continue;
        }
        const double steps = std::ceil(length / (field_step * cell_));
        const Point step = (part->to - part->from) * (1 / (steps * cell_));
        Point at = (part->from - Point{frame_.x0, frame_.y0}) * (1 / cell_) + step * 0.5;
        unsigned weights = 0;
        for (auto left = static_cast<int>(steps); left > 0; --left, at = at + step) {
            weights += cells_[static_cast<unsigned>(at.y) * columns_ + static_cast<unsigned>(at.x)];
        }
        sum += weights * length / steps;
    }
    return sum / weight_on_marker;
}

} // namespace legible::placement
