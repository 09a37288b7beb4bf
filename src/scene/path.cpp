#include "scene/path.hpp"

#include <numbers>

namespace legible::scene {
namespace {

using std::numbers::pi;

// Each has about the area of the unit circle; pointed ones a little less, as they look larger.
constexpr double square_half_side = 0.87;
constexpr double triangle_reach = 1.42;
constexpr double diamond_reach = 1.23;
constexpr double cross_arm = 1.15;
constexpr double cross_half_width = 0.38;
constexpr double star_reach = 1.45;
constexpr double star_waist = 0.65;

Point direction(double angle) {
    return {std::cos(angle), std::sin(angle)};
}

/// Corners round the origin from the top, at the two radii by turns.
std::vector<Point> radial_corners(int count, double even_radius, double odd_radius) {
    std::vector<Point> corners;
    corners.reserve(static_cast<std::size_t>(count));
    for (int i = 0; i < count; ++i) {
        corners.push_back(direction(2 * pi * i / count - pi / 2) *
                          (i % 2 == 0 ? even_radius : odd_radius));
    }
    return corners;
}

/// The corners of one quarter, and their copies a quarter turn apart.
std::vector<Point> four_times(std::vector<Point> corners) {
    const std::size_t added = 3 * corners.size();
    for (std::size_t i = 0; i < added; ++i) {
        corners.push_back({-corners[i].y, corners[i].x});
    }
    return corners;
}

Path unit_circle() {
    // Where a cubic's controls lie for it to pass through the middle of a quarter circle.
    constexpr double handle = 4 * (std::numbers::sqrt2 - 1) / 3;
    const std::vector<Point> points = four_times({{1, handle}, {handle, 1}, {0, 1}});
    Path path;
    path.move_to(points.back());
    for (std::size_t i = 0; i < points.size(); i += 3) {
        path.curve_to(points[i], points[i + 1], points[i + 2]);
    }
    path.close();
    return path;
}

Path unit_symbol(Symbol symbol) {
    switch (symbol) {
    case Symbol::square:
        return polygon(four_times({{square_half_side, square_half_side}}));
    case Symbol::triangle:
        return polygon(radial_corners(3, triangle_reach, triangle_reach));
    case Symbol::diamond:
        return polygon(four_times({{diamond_reach, 0}}));
    case Symbol::cross:
        return polygon(four_times({{cross_arm, -cross_half_width},
                                   {cross_arm, cross_half_width},
                                   {cross_half_width, cross_half_width}}));
    case Symbol::star:
        return polygon(radial_corners(10, star_reach, star_waist));
    case Symbol::circle:
        break;
    }
    return unit_circle();
}

} // namespace

void Path::move_to(Point to) {
    verbs.push_back(Verb::move);
    points.push_back(to);
}

void Path::line_to(Point to) {
    verbs.push_back(verbs.empty() || verbs.back() == Verb::close ? Verb::move : Verb::line);
    points.push_back(to);
}

void Path::curve_to(Point first_control, Point second_control, Point to) {
    if (verbs.empty() || verbs.back() == Verb::close) {
        move_to(first_control);
    }
    verbs.push_back(Verb::curve);
    points.insert(points.end(), {first_control, second_control, to});
}

void Path::close() {
    if (!verbs.empty() && verbs.back() != Verb::close) {
        verbs.push_back(Verb::close);
    }
}

void Path::arc(Point center, double radius, double from_angle, double to_angle) {
    if (!std::isfinite(to_angle - from_angle)) {
        return;
    }
    // An eighth of a turn is off by four millionths of the radius.
    constexpr double longest_piece = pi / 4;
    const double sweep = std::clamp(to_angle - from_angle, -2 * pi, 2 * pi);
    const int pieces = static_cast<int>(std::ceil(std::abs(sweep) / longest_piece));
    Point from = direction(from_angle);
    line_to(center + from * radius);
    for (int piece = 1; piece <= pieces; ++piece) {
        const double handle = 4 * std::tan(sweep / pieces / 4) / 3;
        const Point to = direction(from_angle + sweep * piece / pieces);
        curve_to(center + (from + Point{-from.y, from.x} * handle) * radius,
                 center + (to - Point{-to.y, to.x} * handle) * radius, center + to * radius);
        from = to;
    }
}

Path polygon(std::span<const Point> corners) {
    Path path;
    for (const Point corner : corners) {
        path.line_to(corner);
    }
    path.close();
    return path;
}

Path rounded_box(const Box& box, double radius) {
    constexpr double quarter = pi / 2;
    radius = std::min({radius, box.width() / 2, box.height() / 2});
    const Box centers = grown(box, -radius);
    Path path;
    path.arc({centers.x1, centers.y0}, radius, -quarter, 0);
    path.arc({centers.x1, centers.y1}, radius, 0, quarter);
    path.arc({centers.x0, centers.y1}, radius, quarter, 2 * quarter);
    path.arc({centers.x0, centers.y0}, radius, 2 * quarter, 3 * quarter);
    path.close();
    return path;
}

Path symbol_path(Symbol symbol, Point center, double radius) {
    Path path = unit_symbol(symbol);
    for (Point& point : path.points) {
        point = center + point * radius;
    }
    return path;
}

double symbol_reach(Symbol symbol) {
    switch (symbol) {
    case Symbol::square:
        return square_half_side * std::numbers::sqrt2;
    case Symbol::triangle:
        return triangle_reach;
    case Symbol::diamond:
        return diamond_reach;
    case Symbol::cross:
        return length({cross_arm, cross_half_width});
    case Symbol::star:
        return star_reach;
    case Symbol::circle:
        break;
    }
    return 1;
}

} // namespace legible::scene
