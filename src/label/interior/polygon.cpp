// The pole of inaccessibility, the point furthest from every edge, is found by sampling: rows are
// laid across the largest part, and points along each row's widest inside stretches are ranked. A
// label needs several good places rather than the exact best, which a quadtree search would give.
#include "label/interior/polygon.hpp"

namespace legible::label {
namespace {

/// Rows across the area, and points in each of a row's widest stretches, that are tried.
constexpr int rows_tried = 17;
constexpr int points_a_stretch = 5;
constexpr std::size_t stretches_a_row = 3;
/// Corners closer than this make no difference to a label.
constexpr double least_edge = 0.75;

std::vector<Segment> stretches_at(double y, std::span<const Segment> edges, const Box& frame) {
    std::vector<double> crossings;
    for (const auto& [from, to] : edges) {
        if ((from.y <= y) != (to.y <= y)) {
            crossings.push_back(std::clamp(
                from.x + (to.x - from.x) * ((y - from.y) / (to.y - from.y)), frame.x0, frame.x1));
        }
    }
    std::ranges::sort(crossings);
    std::vector<Segment> stretches;
    for (std::size_t i = 1; i < crossings.size(); i += 2) {
        if (crossings[i] > crossings[i - 1]) {
            stretches.push_back({{crossings[i - 1], y}, {crossings[i], y}});
        }
    }
    std::ranges::stable_sort(stretches, {},
                             [](const Segment& stretch) { return stretch.from.x - stretch.to.x; });
    stretches.resize(std::min(stretches.size(), stretches_a_row));
    return stretches;
}

} // namespace

Polygon::Polygon(std::span<const std::vector<Point>> rings, const Box& frame) : frame_(frame) {
    // The rows go through the largest part, not the sea between a mainland and its islands.
    double largest = -1;
    for (const std::vector<Point>& ring : rings) {
        Point from = ring.front();
        Box extent = box_between(from, from);
        double twice_area = 0;
        for (const Point to : ring) {
            if (distance(from, to) >= least_edge) {
                edges_.push_back({from, to});
                twice_area += cross_product(from - ring.front(), to - ring.front());
                from = to;
            }
            extent = united(extent, box_between(to, to));
        }
        edges_.push_back({from, ring.front()});
        if (std::abs(twice_area) > largest && overlap(extent, frame)) {
            largest = std::abs(twice_area);
            bounds_ = intersection(extent, frame);
        }
    }
}

double Polygon::depth_at(Point point, Size shape) const {
    const auto relative = [&](Point other) {
        return Point{(other.x - point.x) / shape.width, (other.y - point.y) / shape.height};
    };
    const Point to_corner = relative({frame_.x0, frame_.y0});
    const Point to_opposite = relative({frame_.x1, frame_.y1});
    double depth = std::min({-to_corner.x, -to_corner.y, to_opposite.x, to_opposite.y});
    for (const Segment& edge : edges_) {
        depth = std::min(depth, distance(Point(), Segment{relative(edge.from), relative(edge.to)}));
    }
    return depth;
}

std::vector<Point> Polygon::innermost_points(Size shape) const {
    std::vector<std::pair<double, Point>> ranked;
    for (int row = 0; row < rows_tried && bounds_.height() > 0; ++row) {
        for (const Segment& stretch : stretches_at(
                 std::lerp(bounds_.y0, bounds_.y1, (row + 0.5) / rows_tried), edges_, frame_)) {
            for (int i = 1; i <= points_a_stretch; ++i) {
                const Point point =
                    stretch.from + (stretch.to - stretch.from) * (i / (points_a_stretch + 1.0));
                ranked.emplace_back(depth_at(point, shape), point);
            }
        }
    }
    std::ranges::stable_sort(ranked, {}, [](const auto& entry) { return -entry.first; });
    std::vector<Point> points(ranked.size());
    std::ranges::transform(ranked, points.begin(), [](const auto& entry) { return entry.second; });
    return points;
}

bool Polygon::holds(const Box& box) const {
    return std::ranges::none_of(
        edges_, [&](const Segment& edge) { return clipped(edge, box).has_value(); });
}

} // namespace legible::label
