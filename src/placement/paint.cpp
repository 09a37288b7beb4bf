#include "placement/paint.hpp"

namespace legible::placement {
namespace {

constexpr double leader_width = 0.75;
constexpr double fill_corner = 2.5;
/// An arrow stops short of its point, which may have a marker.
constexpr double arrow_gap = 5;
constexpr Size arrowhead{6.5, 5};

Color text_color(const LabelRequest& request, const Candidate& place, const ResolvedTheme& theme) {
    if (request.color) {
        return *request.color;
    }
    if (request.fill.alpha > 0) {
        return readable(request.ink, over(request.fill, place.ground.value_or(theme.paper)));
    }
    return place.ground ? ink_on(*place.ground) : request.ink;
}

/// Where a point of the unturned text lands once the text is centred in its box and turned.
Point on_canvas(const LabelText& text, const Box& box, Point in_text) {
    const Size size = text.text_size();
    const Point offset = in_text - Point{size.width / 2, size.height / 2};
    const double quarter_turns = text.rotate / 90;
    return box.center() +
           (quarter_turns == 0 ? offset : Point{-offset.y, offset.x} * quarter_turns);
}

void paint_arrow(std::vector<Point> leader, Point target, Color color,
                 std::vector<scene::Item>& items) {
    const Point away = (leader.front() - target) * (1 / distance(leader.front(), target));
    const Point tip = target + away * arrow_gap;
    const Point base = tip + away * arrowhead.width;
    const Point aside = Point{-away.y, away.x} * (arrowhead.height / 2);
    leader.insert(leader.begin(), base);
    items.emplace_back(scene::Polyline{std::move(leader), {color}});
    items.emplace_back(
        scene::Shape{scene::polygon(std::array{tip, base + aside, base - aside}), color});
}

void paint_leader(const PendingLabel& label, const Candidate& place, Color ink,
                  const ResolvedTheme& theme, std::vector<scene::Item>& items) {
    if (label.request->arrow && !place.leader.empty() && place.leader.front() != label.anchor) {
        paint_arrow(place.leader, label.anchor, ink, items);
    } else if (!place.leader.empty()) {
        items.emplace_back(scene::Polyline{place.leader, {theme.leader, leader_width}});
    }
    if (label.request->marks_anchor && !place.ground) {
        items.emplace_back(scene::Dots{{scene::dot_at(label.anchor, label.radius, theme.ink)},
                                       Symbol::circle,
                                       {theme.halo(), leader_width}});
    }
}

} // namespace

void paint_label(const PendingLabel& label, const Candidate& place, const PanelSpace& space,
                 std::vector<scene::Item>& items) {
    const ResolvedTheme& theme = space.context.theme;
    const LabelRequest& request = *label.request;
    const LabelText& text = label.text;
    const Color color = text_color(request, place, theme);
    paint_leader(label, place, color, theme, items);
    if (request.fill.alpha > 0) {
        items.emplace_back(scene::Rectangle{place.box, request.fill, fill_corner});
    }
    const bool bare = !place.ground && request.fill.alpha == 0;
    const Color halo =
        bare && request.halo && overlap(place.box, space.area) ? theme.halo() : transparent;
    items.emplace_back(scene::Text{*text.main, on_canvas(text, place.box, text.main_offset()),
                                   color, TextRole::label, text.rotate, halo});
    if (text.detail) {
        const Color quiet = bare && !request.color ? theme.secondary_ink : color;
        items.emplace_back(scene::Text{*text.detail,
                                       on_canvas(text, place.box, text.detail_offset()), quiet,
                                       TextRole::label, text.rotate, halo});
    }
}

} // namespace legible::placement
