#include "placement/obstacles.hpp"

#include "geometry/thinned_line.hpp"

namespace legible::placement {
namespace {

/// Past this many dots in a group, those that share a small cell become one marker around it.
constexpr std::size_t most_exact_markers = 20'000;
/// Unless each has this many square pixels of the frame. Few would then share a cell, and its
/// marker would only take the room of their labels.
constexpr double area_of_sparse_dot = 100;
constexpr double least_cell = 2;
constexpr double most_cells = 250'000;
/// Lines are simplified to columns this wide.
constexpr double obstacle_column = 1.5;
/// Air between a label and a line or marker, and between two texts on one row.
constexpr double ink_air = 1;
constexpr double word_gap = 3;
/// Less, so that the leader of a turned label stays outside its air.
constexpr double turned_word_gap = 0.5;
/// Points this near are the same, though one went through a float.
constexpr double same_point = 0.05;
/// The index has cells of about a label's area.
constexpr double index_cell_area = 1600;
constexpr double most_index_cells = 40'000;

Obstacle marker_at(Point center, double radius) {
    return {.shape = Obstacle::Shape::marker,
            .labels = Blocking::where_possible,
            .leaders = Blocking::where_possible,
            .ends = {center, center},
            .radius = radius,
            .air = {ink_air, ink_air}};
}

Obstacle segment_between(Point from, Point to, Blocking labels, Blocking leaders) {
    return {.shape = Obstacle::Shape::segment,
            .labels = labels,
            .leaders = leaders,
            .ends = {from, to},
            .air = {ink_air, ink_air}};
}

bool is_marker_at(const Obstacle& obstacle, Point center) {
    return obstacle.is_plain_marker() && distance(obstacle.ends.from, center) < same_point;
}

Segment diagonal(const Box& box) {
    return {{box.x0, box.y0}, {box.x1, box.y1}};
}

bool gives_way(const Obstacle& obstacle, Covering covering) {
    switch (covering) {
    case Covering::boxes:
        return obstacle.shape == Obstacle::Shape::box && obstacle.labels != Blocking::always;
    case Covering::any_mark:
        return obstacle.labels != Blocking::always;
    case Covering::all_but_labels:
        return obstacle.leaders != Blocking::always;
    case Covering::nothing:
        break;
    }
    return obstacle.labels == Blocking::never;
}

bool meets(const Obstacle& obstacle, const Segment& leader) {
    if (obstacle.shape == Obstacle::Shape::turned_box) {
        return meets(leader, obstacle.turned());
    }
    return obstacle.shape == Obstacle::Shape::segment ? cross(obstacle.ends, leader)
                                                      : clipped(leader, obstacle.box()).has_value();
}

} // namespace

bool Obstacle::meets(const Box& label) const {
    switch (shape) {
    case Shape::marker:
        return distance(ends.from, label) < radius + air.width;
    case Shape::segment:
        return clipped(ends, grown(label, air.width)).has_value();
    case Shape::turned_box:
        return overlap(turned(), as_turned(label));
    case Shape::box:
        break;
    }
    return overlap(box_with_air(), label);
}

bool Obstacle::meets(const TurnedBox& label) const {
    if (shape == Shape::marker) {
        return distance(ends.from, label) < radius + air.width;
    }
    return shape == Shape::segment ? legible::meets(ends, grown(label, air.width, air.width))
                                   : overlap(turned(), label);
}

TurnedBox Obstacle::turned() const {
    if (shape != Shape::turned_box) {
        return as_turned(box_with_air());
    }
    return {(ends.from + ends.to) * 0.5,
            {distance(ends.from, ends.to), 2 * radius},
            Turn::towards(ends.to - ends.from)};
}

void Obstacles::add_mark(const MarkContents& contents) {
    for (const scene::Item& item : contents.items) {
        if (const auto* dots = std::get_if<scene::Dots>(&item)) {
            add_dots(*dots);
        } else if (const auto* line = std::get_if<scene::Polyline>(&item)) {
            add_line(line->points);
        }
    }
    for (const std::vector<Point>& edge : contents.edges) {
        add_line(edge);
    }
    for (const Solid& solid : contents.solids) {
        add_box(solid.box, Blocking::where_possible, solid.fill);
        has_fills_ = has_fills_ || solid.fill;
    }
    if (contents.leader_cost) {
        leader_cost_ = contents.leader_cost;
    }
}

void Obstacles::add_dots(const scene::Dots& dots) {
    const double reach = scene::symbol_reach(dots.symbol);
    const double area = frame_.width() * frame_.height();
    if (dots.dots.size() <= most_exact_markers ||
        static_cast<double>(dots.dots.size()) * area_of_sparse_dot <= area) {
        for (const scene::Dot& dot : dots.dots) {
            all_.push_back(marker_at({dot.x, dot.y}, dot.radius * reach));
        }
        return;
    }
    const double cell = std::max(least_cell, std::sqrt(area / most_cells));
    const auto cell_of = [&](double offset) { return static_cast<std::size_t>(offset / cell); };
    const std::size_t columns = cell_of(frame_.width()) + 1;
    std::vector<float> radii(columns * (cell_of(frame_.height()) + 1));
    for (const scene::Dot& dot : dots.dots) {
        const Point at = nearest_point(frame_, {dot.x, dot.y});
        float& radius = radii[cell_of(at.y - frame_.y0) * columns + cell_of(at.x - frame_.x0)];
        radius = std::max(radius, dot.radius);
    }
    all_.reserve(all_.size() + std::min(radii.size(), dots.dots.size()));
    for (std::size_t i = 0; i < radii.size(); ++i) {
        if (radii[i] > 0) {
            const std::size_t row = i / columns;
            const Point steps{static_cast<double>(i % columns) + 0.5,
                              static_cast<double>(row) + 0.5};
            all_.push_back(marker_at(Point{frame_.x0, frame_.y0} + steps * cell,
                                     radii[i] * reach + cell * std::sqrt(0.5)));
        }
    }
}

/// Keeps the parts within the frame, since a clipped line's points may lie anywhere.
void Obstacles::add_line(std::span<const Point> points) {
    ThinnedLine run(obstacle_column);
    std::optional<Point> end;
    const auto finish = [&] {
        const std::vector<Point> line = run.take();
        for (std::size_t i = 1; i < line.size(); ++i) {
            all_.push_back(
                segment_between(line[i - 1], line[i], Blocking::where_possible, Blocking::never));
        }
    };
    for (std::size_t i = 1; i < points.size(); ++i) {
        const auto part = clipped({points[i - 1], points[i]}, grown(frame_, 1));
        if (!part || !is_finite(part->from) || !is_finite(part->to)) {
            continue;
        }
        if (end != part->from) {
            finish();
            run.add(part->from);
        }
        run.add(part->to);
        end = part->to;
    }
    finish();
}

void Obstacles::add_box(const Box& box, Blocking labels, std::optional<Color> fill) {
    if (const Box shown = intersection(box, frame_); shown.width() > 0 && shown.height() > 0) {
        all_.push_back({.labels = labels,
                        .leaders = Blocking::where_possible,
                        .ends = diagonal(shown),
                        .fill = fill});
    }
}

void Obstacles::add_region(const Box& box) {
    add_box(box, Blocking::always, std::nullopt);
}

void Obstacles::add_named_dot(Point center, double radius) {
    all_.push_back(marker_at(center, radius));
    all_.back().labels = Blocking::always;
}

void Obstacles::add_named_core(const Box& box) {
    all_.push_back({.leaders = Blocking::never, .ends = diagonal(box)});
}

void Obstacles::add_text(const Box& box) {
    has_text_ = true;
    all_.push_back({.ends = diagonal(box), .air = {word_gap, 0}});
}

void Obstacles::add_label(const LabelText& text, const Box& box) {
    has_text_ = true;
    const TurnedBox shape = text.shape_in(box);
    if (!is_oblique(text.rotate)) {
        all_.push_back({.ends = diagonal(box), .air = turned_size({word_gap, 0}, shape.turn)});
        return;
    }
    const Point half = shape.turn({shape.size.width / 2 + turned_word_gap, 0});
    all_.push_back({.shape = Obstacle::Shape::turned_box,
                    .ends = {shape.center - half, shape.center + half},
                    .radius = shape.size.height / 2});
}

void Obstacles::add_leader(std::span<const Point> leader) {
    for (std::size_t i = 1; i < leader.size(); ++i) {
        all_.push_back(
            segment_between(leader[i - 1], leader[i], Blocking::always, Blocking::always));
    }
}

bool Obstacles::any_near(const Box& region, const auto& test) {
    if (!grid_) {
        const double cells = frame_.width() * frame_.height() / index_cell_area;
        grid_.emplace(frame_, static_cast<std::size_t>(std::clamp(cells, 1.0, most_index_cells)));
    }
    for (; indexed_ < all_.size(); ++indexed_) {
        grid_->insert(indexed_, all_[indexed_].box_with_air());
    }
    return grid_->any_in(grown(region, ink_air), [&](std::uint32_t id) { return test(all_[id]); });
}

bool Obstacles::blocks_label(const Box& box, Covering covering) {
    return any_near(box, [&](const Obstacle& obstacle) {
        return !gives_way(obstacle, covering) && obstacle.meets(box);
    });
}

bool Obstacles::blocks_label(const TurnedBox& box, Covering covering) {
    return any_near(bounds(grown(box, ink_air, ink_air)), [&](const Obstacle& obstacle) {
        return !gives_way(obstacle, covering) && obstacle.meets(box);
    });
}

bool Obstacles::crosses_line(const Segment& probe) {
    return any_near(bounds(probe), [&](const Obstacle& line) {
        return line.shape == Obstacle::Shape::segment && line.leaders == Blocking::never &&
               distance(probe, line.ends) < same_point &&
               distance(probe.from, line.ends) > same_point;
    });
}

double Obstacles::marker_radius_at(Point center) {
    double radius = 0;
    any_near(box_between(center, center), [&](const Obstacle& obstacle) {
        if (is_marker_at(obstacle, center)) {
            radius = std::max(radius, obstacle.radius);
        }
        return false;
    });
    return radius;
}

bool Obstacles::has_only_lines_under(const Box& label, Point marker) {
    const Obstacle* own = nullptr;
    const Obstacle* topmost_line = nullptr;
    bool has_line = false;
    const bool has_other = any_near(label, [&](const Obstacle& obstacle) {
        if (is_marker_at(obstacle, marker)) {
            own = std::max(own, &obstacle, std::less());
            return false;
        }
        if (obstacle.shape != Obstacle::Shape::segment || obstacle.leaders != Blocking::never) {
            return obstacle.meets(label);
        }
        if (obstacle.meets(label)) {
            has_line = true;
            if (distance(marker, obstacle.ends) > ink_air) {
                topmost_line = std::max(topmost_line, &obstacle, std::less());
            }
        }
        return false;
    });
    return has_line && !has_other && std::less()(topmost_line, own);
}

bool Obstacles::blocks_leader(std::span<const Point> leader) {
    const auto is_blocked = [&](Point from, Point to) {
        return any_near(box_between(from, to), [&](const Obstacle& obstacle) {
            return obstacle.leaders == Blocking::always && meets(obstacle, Segment{from, to});
        });
    };
    return std::ranges::adjacent_find(leader, is_blocked) != leader.end();
}

std::optional<Box> Obstacles::text_at(Point point) {
    std::optional<Box> found;
    const auto covers = [&](const Obstacle& obstacle) {
        if (obstacle.shape == Obstacle::Shape::box && obstacle.leaders == Blocking::always &&
            contains(obstacle.box_with_air(), point)) {
            found = obstacle.box_with_air();
        } else if (obstacle.shape == Obstacle::Shape::turned_box &&
                   distance(point, obstacle.turned()) == 0) {
            found = bounds(obstacle.turned());
        }
        return found.has_value();
    };
    return has_text_ && any_near(box_between(point, point), covers) ? found : std::nullopt;
}

Point Obstacles::leader_start(Point point) {
    const std::optional<Box> text = text_at(point);
    if (!text) {
        return point;
    }
    const Box edge = grown(*text, 1);
    Point start = point;
    double least = HUGE_VAL;
    for (const Point out : {Point{point.x, edge.y0}, Point{point.x, edge.y1},
                            Point{edge.x0, point.y}, Point{edge.x1, point.y}}) {
        if (distance(point, out) < least && contains(frame_, out) && !text_at(out)) {
            least = distance(point, out);
            start = out;
        }
    }
    return start;
}

std::optional<Color> Obstacles::fill_under(const Box& box) {
    if (!has_fills_) {
        return std::nullopt;
    }
    const Obstacle* topmost = nullptr;
    any_near(box, [&](const Obstacle& obstacle) {
        if (obstacle.fill && contains(obstacle.box(), box)) {
            topmost = std::max(topmost, &obstacle, std::less());
        }
        return false;
    });
    return topmost ? topmost->fill : std::nullopt;
}

} // namespace legible::placement
