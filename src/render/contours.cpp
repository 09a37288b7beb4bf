#include "render/contours.hpp"

#include "geometry/segment.hpp"

namespace legible::render {
namespace {

constexpr double most_pieces_in_a_curve = 1000;

/// A cubic from the contour's last point, in equal steps counted by Wang's formula.
void append_curve(Contour& contour, const Point* controls, double tolerance) {
    const Point a = contour.back();
    const Point b = controls[0];
    const Point c = controls[1];
    const Point d = controls[2];
    const double bend = std::max(length(a - b * 2 + c), length(b - c * 2 + d));
    const double wanted = std::ceil(std::sqrt(0.75 * bend / tolerance));
    const int pieces = wanted > 1 ? static_cast<int>(std::min(wanted, most_pieces_in_a_curve)) : 1;
    for (int piece = 1; piece < pieces; ++piece) {
        const double t = static_cast<double>(piece) / pieces;
        const double s = 1 - t;
        contour.push_back(a * (s * s * s) + b * (3 * s * s * t) + c * (3 * s * t * t) +
                          d * (t * t * t));
    }
    contour.push_back(d);
}

/// Reduces the run that starts at `first`, and gives its end.
std::size_t reduce_column(std::span<const Point> points, std::size_t first, double column_width,
                          Contour& kept) {
    const double left = std::floor(points[first].x / column_width) * column_width;
    const double right = left + column_width;
    std::size_t top = first;
    std::size_t bottom = first;
    double least = points[first].y;
    double most = least;
    std::size_t end = first + 1;
    for (; end < points.size(); ++end) {
        const Point point = points[end];
        if (!std::isfinite(point.y) || std::isnan(point.x) || point.x < left || point.x >= right) {
            break;
        }
        top = point.y < least ? end : top;
        bottom = point.y > most ? end : bottom;
        least = std::min(least, point.y);
        most = std::max(most, point.y);
    }
    kept.push_back(points[first]);
    std::size_t last_kept = first;
    for (const std::size_t index : {std::min(top, bottom), std::max(top, bottom), end - 1}) {
        if (index != last_kept) {
            kept.push_back(points[index]);
            last_kept = index;
        }
    }
    return end;
}

/// Keeps the side of `coordinate == edge` towards which `inwards` points.
Contour clipped_by_edge(const Contour& polygon, double Point::* coordinate, double edge,
                        double inwards) {
    Contour kept;
    const auto is_inside = [&](Point point) { return (point.*coordinate - edge) * inwards >= 0; };
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const Point from = polygon[i];
        const Point to = polygon[(i + 1) % polygon.size()];
        if (is_inside(from)) {
            kept.push_back(from);
        }
        if (is_inside(from) != is_inside(to)) {
            // From the inner end, which is the precise one, and in halves, which cannot overflow.
            const Point inner = is_inside(from) ? from : to;
            const Point half = (is_inside(from) ? to : from) * 0.5 - inner * 0.5;
            Point crossing = inner + half * ((edge - inner.*coordinate) / half.*coordinate);
            crossing.*coordinate = edge;
            kept.push_back(crossing);
        }
    }
    return kept;
}

/// Walks along a line by distance.
class LineWalker {
public:
    explicit LineWalker(const Contour& line) : line_(line), here_(line.front()) {}

    bool at_end() const { return next_ == line_.size(); }

    /// Moves on, and gives the way that was taken.
    Contour walk(double way) {
        Contour walked{here_};
        while (!at_end() && distance(here_, line_[next_]) <= way) {
            way -= distance(here_, line_[next_]);
            here_ = line_[next_++];
            walked.push_back(here_);
        }
        if (!at_end()) {
            here_ = here_ + (line_[next_] - here_) * (way / distance(here_, line_[next_]));
        }
        walked.push_back(here_);
        return walked;
    }

private:
    const Contour& line_;
    Point here_;
    std::size_t next_ = 1;
};

} // namespace

std::vector<Contour> flattened(const scene::Path& path, double tolerance) {
    using Verb = scene::Path::Verb;
    std::vector<Contour> contours;
    const Point* next = path.points.data();
    for (const Verb verb : path.verbs) {
        if (verb == Verb::move) {
            contours.push_back({*next});
        } else if (verb == Verb::curve) {
            append_curve(contours.back(), next, tolerance);
        } else {
            contours.back().push_back(verb == Verb::line ? *next : contours.back().front());
        }
        next += scene::point_count(verb);
    }
    return contours;
}

scene::Path path_through(std::span<const Contour> contours) {
    scene::Path path;
    for (const Contour& contour : contours) {
        for (const Point& point : contour) {
            if (&point == contour.data()) {
                path.move_to(point);
            } else {
                path.line_to(point);
            }
        }
    }
    return path;
}

std::vector<Contour> reduced(std::span<const Point> points, double column_width) {
    std::vector<Contour> lines;
    for (std::size_t at = 0; at < points.size(); ++at) {
        Contour line;
        while (at < points.size() && is_finite(points[at])) {
            at = reduce_column(points, at, column_width, line);
        }
        if (line.size() == 1) {
            line.push_back(line.front()); // Shows as a dot.
        }
        if (!line.empty()) {
            lines.push_back(std::move(line));
        }
    }
    return lines;
}

std::vector<Contour> clipped_lines(std::vector<Contour> lines, const Box& box) {
    if (lines.empty() || contains(box, bounds_of(lines))) {
        return lines;
    }
    std::vector<Contour> parts;
    for (const Contour& line : lines) {
        bool continues = false;
        for (std::size_t i = 1; i < line.size(); ++i) {
            const std::optional<Segment> part = clipped({line[i - 1], line[i]}, box);
            const bool shows = part && is_finite(part->from) && is_finite(part->to);
            if (shows && !continues) {
                parts.push_back({nearest_point(box, part->from)});
            }
            if (shows) {
                parts.back().push_back(nearest_point(box, part->to));
            }
            continues = shows && contains(box, line[i]);
        }
    }
    return parts;
}

Contour clipped_polygon(Contour polygon, const Box& box) {
    polygon = clipped_by_edge(polygon, &Point::x, box.x0, 1);
    polygon = clipped_by_edge(polygon, &Point::x, box.x1, -1);
    polygon = clipped_by_edge(polygon, &Point::y, box.y0, 1);
    polygon = clipped_by_edge(polygon, &Point::y, box.y1, -1);
    for (Point& point : polygon) {
        point = nearest_point(box, point);
    }
    return polygon;
}

std::vector<Contour> dashes_of(std::span<const Contour> lines, std::span<const double> pattern,
                               double inset) {
    std::vector<Contour> dashes;
    for (const Contour& line : lines) {
        LineWalker walker(line);
        for (std::size_t turn = 0; !walker.at_end(); turn += 2) {
            const double dash = pattern[turn % pattern.size()];
            const double cut = std::min(inset, dash / 2);
            walker.walk(cut);
            dashes.push_back(walker.walk(dash - 2 * cut));
            walker.walk(cut + pattern[(turn + 1) % pattern.size()]);
        }
    }
    return dashes;
}

std::size_t count_points(std::span<const Contour> contours) {
    std::size_t count = 0;
    for (const Contour& contour : contours) {
        count += contour.size();
    }
    return count;
}

Box bounds_of(std::span<const Contour> contours) {
    Box box = box_at(contours.front().front(), {});
    for (const Contour& contour : contours) {
        for (const Point point : contour) {
            box = united(box, box_at(point, {}));
        }
    }
    return box;
}

} // namespace legible::render
