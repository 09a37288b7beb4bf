#include "layout/labels/clutter.hpp"

#include "mark/parts/curve.hpp"

namespace legible {
namespace {

/// Past this many dots in a group, those that share a small cell become one marker around it.
constexpr std::size_t most_exact_markers = 20'000;
constexpr double least_cell = 2;
constexpr double most_cells = 250'000;
/// Lines are simplified to columns this wide.
constexpr double obstacle_column = 1.5;
/// Air between a seated label and a line or marker, and between two texts on one row.
constexpr double seat_air = 1;
constexpr double word_gap = 3;
/// No readable label fits between lines this far apart.
constexpr double hatch_gap = 6;
/// More bars than this are too thin to hold a label, and too many to search for each.
constexpr std::size_t most_searched_solids = 2000;

bool lies_within(Point point, const Solid& solid) {
    return contains(grown(solid.box, -seat_air), point);
}

bool share_stack(const Box& a, const Box& b) {
    return (a.x0 == b.x0 && a.x1 == b.x1) || (a.y0 == b.y0 && a.y1 == b.y1);
}

std::vector<Point> outline(const Box& box) {
    return {
        {box.x1, box.y0}, {box.x0, box.y0}, {box.x0, box.y1}, {box.x1, box.y1}, {box.x1, box.y0}};
}

/// A line round a box and to and fro across it, which keeps labels out and lets leaders through.
std::vector<Point> hatching(const Box& box) {
    std::vector<Point> line = outline(box);
    const auto rows = static_cast<int>(box.height() / hatch_gap);
    for (int row = 1; row <= rows; ++row) {
        const double y = box.y0 + row * hatch_gap;
        line.push_back({line.back().x, y});
        line.push_back({row % 2 == 1 ? box.x0 : box.x1, y});
    }
    return line;
}

} // namespace

void Clutter::add_items(std::span<const scene::Item> items) {
    for (const scene::Item& item : items) {
        if (const auto* dots = std::get_if<scene::Dots>(&item)) {
            add_dots(*dots);
        } else if (const auto* line = std::get_if<scene::Polyline>(&item)) {
            add_line(line->points);
        }
    }
}

void Clutter::add_dots(const scene::Dots& dots) {
    const double reach = scene::symbol_reach(dots.symbol);
    if (dots.dots.size() <= most_exact_markers) {
        for (const scene::Dot& dot : dots.dots) {
            markers_.push_back({{dot.x, dot.y}, dot.radius * reach});
        }
        return;
    }
    const double cell =
        std::max(least_cell, std::sqrt(frame_.width() * frame_.height() / most_cells));
    const auto cell_of = [&](double offset) { return static_cast<std::size_t>(offset / cell); };
    const std::size_t columns = cell_of(frame_.width()) + 1;
    std::vector<float> radii(columns * (cell_of(frame_.height()) + 1));
    for (const scene::Dot& dot : dots.dots) {
        const Point at = nearest_point(frame_, {dot.x, dot.y});
        float& radius = radii[cell_of(at.y - frame_.y0) * columns + cell_of(at.x - frame_.x0)];
        radius = std::max(radius, dot.radius);
    }
    for (std::size_t i = 0; i < radii.size(); ++i) {
        if (radii[i] > 0) {
            const std::size_t row = i / columns;
            const Point steps{static_cast<double>(i % columns) + 0.5,
                              static_cast<double>(row) + 0.5};
            markers_.push_back({Point{frame_.x0, frame_.y0} + steps * cell,
                                radii[i] * reach + cell * std::sqrt(0.5)});
        }
    }
}

/// Keeps the parts within the frame, since a clipped line's points may lie anywhere.
void Clutter::add_line(std::span<const Point> points) {
    ThinnedLine run(obstacle_column);
    std::optional<Point> end;
    const auto finish = [&] {
        if (std::vector<Point> line = run.take(); line.size() > 1) {
            if (grid_) {
                index_line(line);
            }
            lines_.push_back(std::move(line));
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

void Clutter::add_solid(const Solid& solid) {
    if (const Box shown = intersection(solid.box, frame_);
        shown.width() > 0 && shown.height() > 0) {
        solids_.push_back({shown, solid.fill});
    }
}

void Clutter::add_text(const Box& box, double rotate) {
    texts_.push_back(rotate == 0 ? grown(box, word_gap, 0) : grown(box, 0, word_gap));
    if (grid_) {
        index(rotate == 0 ? Kind::text : Kind::turned_text, texts_.back());
    }
}

bool Clutter::buries(Point point) const {
    return solids_.size() <= most_searched_solids &&
           std::ranges::any_of(solids_, std::bind_front(lies_within, point));
}

std::optional<Color> Clutter::fill_under(const Box& box) const {
    if (solids_.size() > most_searched_solids) {
        return std::nullopt;
    }
    const auto holds = [&](const Solid& solid) { return contains(solid.box, box); };
    const auto found = std::find_if(solids_.rbegin(), solids_.rend(), holds);
    return found == solids_.rend() ? std::nullopt : found->fill;
}

std::vector<label::Obstacle> Clutter::obstacles(std::span<const Point> sources) const {
    const auto buries_source = [&](const Solid& solid) {
        return std::ranges::any_of(sources, [&](Point point) { return lies_within(point, solid); });
    };
    std::vector<Solid> burying;
    std::ranges::copy_if(solids_, std::back_inserter(burying), buries_source);
    std::vector<label::Obstacle> all;
    for (const Solid& solid : solids_) {
        if (solid.fill && buries_source(solid)) {
            all.push_back({.line = outline(solid.box)});
        } else if (std::ranges::any_of(burying, std::bind_front(share_stack, solid.box),
                                       &Solid::box)) {
            all.push_back({.line = hatching(solid.box)});
        } else {
            all.push_back({.box = solid.box});
        }
    }
    for (const Box& box : texts_) {
        all.push_back({.box = box});
    }
    for (const std::vector<Point>& line : lines_) {
        all.push_back({.line = line});
    }
    return all;
}

void Clutter::index(Kind kind, const Box& box) {
    const Box bounds = box_between({box.x0, box.y0}, {box.x1, box.y1});
    grid_->insert(static_cast<std::uint32_t>(things_.size()), grown(bounds, seat_air));
    things_.push_back({kind, box});
}

void Clutter::index_line(std::span<const Point> line) {
    for (std::size_t i = 1; i < line.size(); ++i) {
        index(Kind::segment, {line[i - 1].x, line[i - 1].y, line[i].x, line[i].y});
    }
}

void Clutter::build_index() {
    // Cells of about a label's size.
    grid_.emplace(frame_, static_cast<std::size_t>(
                              std::clamp(frame_.width() * frame_.height() / 1600, 1.0, 16'000.0)));
    for (const Marker& marker : markers_) {
        index(Kind::marker, box_around(marker.center, {2 * marker.radius, 2 * marker.radius}));
    }
    for (const std::vector<Point>& line : lines_) {
        index_line(line);
    }
    for (const Solid& solid : solids_) {
        index(Kind::solid, solid.box);
    }
    for (const Box& box : texts_) {
        index(Kind::text, box);
    }
}

bool Clutter::is_clear(const Box& box, bool lies_on_mark) {
    if (!grid_) {
        build_index();
    }
    const auto meets = [&](const Thing& thing) {
        const Box& other = thing.box;
        if (thing.kind == Kind::marker) {
            return distance(other.center(), box) < other.width() / 2 + seat_air;
        }
        if (thing.kind == Kind::segment) {
            return clipped({{other.x0, other.y0}, {other.x1, other.y1}}, grown(box, seat_air))
                .has_value();
        }
        return overlap(other, box) && (thing.is_text() || !lies_on_mark);
    };
    bool clear = true;
    grid_->for_each_in(box, [&](std::uint32_t id) { clear = clear && !meets(things_[id]); });
    return clear;
}

bool Clutter::strikes_text(std::span<const Point> leader) {
    if (!grid_) {
        build_index();
    }
    bool strikes = false;
    for (std::size_t i = 1; i < leader.size(); ++i) {
        grid_->for_each_in(box_between(leader[i - 1], leader[i]), [&](std::uint32_t id) {
            const Thing& thing = things_[id];
            // A leader may start in the word gap of a label that fills its bar.
            const Box letters = thing.kind == Kind::text ? grown(thing.box, -word_gap, 0)
                                                         : grown(thing.box, -seat_air, -word_gap);
            strikes = strikes || (thing.is_text() && clipped({leader[i - 1], leader[i]}, letters));
        });
    }
    return strikes;
}

} // namespace legible
