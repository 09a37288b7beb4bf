#include "placement/paint.hpp"

#include "support/cancel.hpp"

#include <set>

namespace legible::placement {
namespace {

constexpr double leader_width = 0.75;
/// Between a marker's edge and a leader that was drawn from its centre.
constexpr double off_marker = 1;
constexpr double fill_corner = 2.5;
/// An arrow stops short of its point, which may have a marker.
constexpr double arrow_gap = 5;
constexpr Size arrowhead{6.5, 5};
/// A leader over marks is darker, on a pale band of this width and opacity.
constexpr double band_width = 2.75;
constexpr double band_opacity = 0.8;
/// Text on dots has a pale box in place of a halo, so that they still show a little.
constexpr double pale_box_opacity = 0.82;
constexpr double pale_box_air = 1.5;
/// A dot with this many unnamed ones round it is lost in a cloud.
constexpr int least_cloud = 3;
/// A ringed dot is at least this large. Bubbles, and dots larger than the second, are only
/// outlined, so that those on top of them still show.
constexpr double least_ringed_radius = 2.75;
constexpr double largest_dot_radius = 7;
constexpr double ring_width = 1.1;

Color text_color(const PlacedLabel& label, const ResolvedTheme& theme) {
    const LabelRequest& request = *label.request;
    const std::optional<Color>& ground = label.place.ground;
    if (request.color) {
        return *request.color;
    }
    if (request.fill.alpha > 0) {
        return readable(request.ink, over(request.fill, ground.value_or(theme.paper)));
    }
    return ground ? ink_on(*ground) : request.ink;
}

/// Where a point of the unturned text lands once the text is centred in its box and turned.
Point on_canvas(const LabelText& text, const Box& box, Point in_text) {
    const Size size = text.text_size();
    const Point offset = in_text - Point{size.width / 2, size.height / 2};
    return box.center() + Turn(text.rotate)(offset);
}

/// The leader without its part within the marker.
std::vector<Point> from_marker(const PlacedLabel& label) {
    std::vector<Point> leader = label.place.leader;
    if (leader.empty() || distance(leader.front(), label.anchor) >= label.radius / 2) {
        return leader;
    }
    const Point center = leader.front();
    const double radius = label.radius + (label.request->marks_anchor ? 0 : off_marker);
    while (leader.size() > 1 && distance(leader[1], center) <= radius) {
        leader.erase(leader.begin());
    }
    if (leader.size() == 1) {
        return {};
    }
    const Point way = (leader[1] - leader[0]) * (1 / distance(leader[0], leader[1]));
    const Point start = leader[0] - center;
    const double ahead = dot_product(start, way);
    const double inside =
        std::sqrt(ahead * ahead + radius * radius - dot_product(start, start)) - ahead;
    leader[0] = leader[0] + way * inside;
    return leader;
}

class Painter {
public:
    explicit Painter(const PanelSpace& space)
        : space_(space), theme_(space.context.theme), has_backdrop_(space.has_backdrop()) {}

    void add_enclosure(const Box& box) {
        items_.emplace_back(scene::Shape{scene::rounded_box(box, fill_corner),
                                         faded(theme_.halo(), pale_box_opacity),
                                         {theme_.leader, leader_width}});
    }

    void add_rule(const scene::Rule& rule) { items_.emplace_back(rule); }

    void add_leader(const PlacedLabel& label, const Surroundings& seen) {
        std::vector<Point> leader = from_marker(label);
        if (leader.empty()) {
            return;
        }
        const bool on_marks = seen.leader_on_markers || has_backdrop_;
        if (on_marks) {
            items_.emplace_back(
                scene::Polyline{leader, {faded(theme_.paper, band_opacity), band_width}});
        }
        if (label.request->arrow && leader.front() != label.anchor) {
            add_arrow(std::move(leader), label.anchor, text_color(label, theme_));
        } else {
            const Color color = on_marks ? mixed(theme_.leader, theme_.ink, 0.6) : theme_.leader;
            items_.emplace_back(scene::Polyline{std::move(leader), {color, leader_width}});
        }
    }

    /// Where nothing is drawn at the anchor, a leader needs a dot to say where it starts.
    void add_anchor_dot(const PlacedLabel& label, const Surroundings& seen) {
        const LabelRequest& request = *label.request;
        const bool is_lost = !request.dot && !request.arrow && label.radius > 0 &&
                             !label.place.leader.empty() &&
                             (has_backdrop_ || seen.unnamed_neighbours >= least_cloud);
        if (label.is_along_line) {
            items_.emplace_back(
                scene::Dots{{scene::dot_at(label.anchor, label.radius, request.ink)},
                            Symbol::circle,
                            {theme_.halo(), leader_width}});
        } else if (is_lost || (request.marks_anchor && !label.place.ground)) {
            items_.emplace_back(
                scene::Dots{{scene::dot_at(label.anchor, anchor_dot_radius, theme_.ink)},
                            Symbol::circle,
                            {theme_.halo(), leader_width}});
        }
    }

    void add_ring(const PlacedLabel& label) {
        const NamedDot& dot = *label.request->dot;
        const auto ring = [&](double radius, Color inside, const scene::Stroke& outline) {
            items_.emplace_back(scene::Dots{
                {scene::dot_at(label.request->anchor, radius, inside)}, dot.symbol, outline});
        };
        const double radius = label.radius / scene::symbol_reach(dot.symbol);
        const Color ink = dot.is_muted ? theme_.leader : theme_.ink;
        if (dot.is_bubble || radius > largest_dot_radius) {
            ring(radius, transparent, {ink, leader_width});
        } else {
            const double enlarged = std::max(radius, least_ringed_radius);
            ring(enlarged, transparent, {theme_.paper, ring_width + 2});
            ring(enlarged, dot.fill, {ink, ring_width});
        }
    }

    void add_text(const PlacedLabel& label, const Surroundings& seen) {
        const LabelRequest& request = *label.request;
        const LabelText& text = label.text;
        const Box& box = label.place.box;
        const bool bare = !label.place.ground && request.fill.alpha == 0;
        const bool has_halo = bare && request.halo && overlap(box, space_.area);
        if (request.fill.alpha > 0) {
            add_backing(label, 0, request.fill);
        } else if (has_halo && seen.text_on_markers) {
            add_backing(label, pale_box_air, faded(theme_.paper, pale_box_opacity));
        }
        Color color = text_color(label, theme_);
        if (has_halo && seen.text_on_markers && !request.color) {
            color = readable(color, over(faded(theme_.paper, pale_box_opacity), theme_.ink));
        }
        Color halo = has_halo && !seen.text_on_markers ? theme_.halo() : transparent;
        if (label.place.has_ground_halo && request.halo && request.fill.alpha == 0) {
            halo = label.place.ground.value_or(halo);
        }
        items_.emplace_back(scene::Text{*text.main, on_canvas(text, box, text.main_offset()), color,
                                        TextRole::label, text.rotate, halo});
        if (text.detail) {
            const Color quiet = bare && !request.color ? theme_.secondary_ink : color;
            items_.emplace_back(scene::Text{*text.detail,
                                            on_canvas(text, box, text.detail_offset()), quiet,
                                            TextRole::label, text.rotate, halo});
        }
    }

    std::vector<scene::Item> items() && { return std::move(items_); }

private:
    /// A box behind the text, longer than the label by `air` at each end.
    void add_backing(const PlacedLabel& label, double air, Color fill) {
        if (!is_oblique(label.text.rotate)) {
            items_.emplace_back(
                scene::Rectangle{grown(label.place.box, air, 0), fill, fill_corner});
            return;
        }
        const TurnedBox shape = grown(label.text.shape_in(label.place.box), air, 0);
        scene::Path path = scene::rounded_box(box_around({}, shape.size), fill_corner);
        for (Point& point : path.points) {
            point = shape.center + shape.turn(point);
        }
        items_.emplace_back(scene::Shape{std::move(path), fill});
    }

    void add_arrow(std::vector<Point> leader, Point target, Color color) {
        const Point away = (leader.front() - target) * (1 / distance(leader.front(), target));
        const Point tip = target + away * arrow_gap;
        const Point base = tip + away * arrowhead.width;
        const Point aside = Point{-away.y, away.x} * (arrowhead.height / 2);
        leader.insert(leader.begin(), base);
        items_.emplace_back(scene::Polyline{std::move(leader), {color}});
        items_.emplace_back(
            scene::Shape{scene::polygon(std::array{tip, base + aside, base - aside}), color});
    }

    const PanelSpace& space_;
    const ResolvedTheme& theme_;
    bool has_backdrop_;
    std::vector<scene::Item> items_;
};

/// Only a pin or fixed text can lie on a named dot, and no ring may be drawn over it.
bool is_under_pin(const PlacedLabel& named, std::span<const Box> pins) {
    return std::ranges::any_of(pins, [&](const Box& pin) {
        return distance(named.request->anchor, pin) < std::min(named.radius, largest_dot_radius);
    });
}

/// Rings pick a few named dots out of many. All of a mark's are ringed if one must be, or a ring
/// would seem to mean something.
std::set<std::size_t> marks_to_ring(std::span<const PlacedLabel> labels,
                                    std::span<const Surroundings> seen,
                                    const Obstacles& obstacles) {
    std::set<std::size_t> marks;
    for (std::size_t i = 0; i < labels.size(); ++i) {
        if (seen[i].unnamed_neighbours >= least_cloud) {
            marks.insert(labels[i].request->mark);
        }
    }
    const std::ptrdiff_t named = std::ranges::count_if(
        labels, [](const PlacedLabel& label) { return names_one_dot(*label.request); });
    if (!marks.empty() &&
        std::ranges::count_if(obstacles.all(), &Obstacle::is_plain_marker) < 2 * named) {
        marks.clear();
    }
    return marks;
}

} // namespace

std::vector<scene::Item> paint_labels(const Accepted& accepted, const Obstacles& obstacles,
                                      const PanelSpace& space) {
    const std::vector<PlacedLabel>& labels = accepted.labels;
    const std::vector<Surroundings> seen = surroundings_of(labels, obstacles, space);
    Painter painter(space);
    for (const Box& box : accepted.enclosures) {
        painter.add_enclosure(box);
    }
    for (const scene::Rule& rule : accepted.rules) {
        painter.add_rule(rule);
    }
    std::vector<Box> pins;
    for (std::size_t i = 0; i < labels.size(); ++i) {
        check_not_cancelled(space.context.stop);
        if (labels[i].request->pin) {
            pins.push_back(labels[i].place.box);
        }
        painter.add_leader(labels[i], seen[i]);
        painter.add_anchor_dot(labels[i], seen[i]);
        painter.add_text(labels[i], seen[i]);
    }
    // Last, or the halo of a dot's own label would bite into its ring.
    const std::set<std::size_t> ringed = marks_to_ring(labels, seen, obstacles);
    for (const PlacedLabel& label : labels) {
        if (names_one_dot(*label.request) && ringed.contains(label.request->mark) &&
            !is_under_pin(label, pins)) {
            painter.add_ring(label);
        }
    }
    return std::move(painter).items();
}

} // namespace legible::placement
