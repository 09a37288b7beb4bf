#include "layout/labels/label_job.hpp"

#include <array>

namespace legible {
namespace {

constexpr double leader_width = 0.75;
constexpr double fill_corner = 2.5;
/// An arrow stops short of its point, which may have a marker.
constexpr double arrow_gap = 5;
constexpr Size arrowhead{6.5, 5};

Color text_color(const LabelRequest& request, const Seat& seat, const Look& look) {
    if (request.color) {
        return *request.color;
    }
    if (request.fill.alpha > 0) {
        return readable(request.ink, over(request.fill, seat.ground.value_or(look.paper)));
    }
    return seat.ground ? ink_on(*seat.ground) : request.ink;
}

/// Where a point of the upright text lands once the text is centred in its box and turned.
Point on_canvas(const LabelRequest& request, const Box& box, Point in_text) {
    const Size size = request.text_size();
    const Point offset = in_text - Point{size.width / 2, size.height / 2};
    const double quarter_turns = request.rotate / 90;
    return box.center() +
           (quarter_turns == 0 ? offset : Point{-offset.y, offset.x} * quarter_turns);
}

void paint_arrow(std::vector<Point> leader, Point target, Color color, Sheet& sheet) {
    const Point away = (leader.front() - target) * (1 / distance(leader.front(), target));
    const Point tip = target + away * arrow_gap;
    const Point base = tip + away * arrowhead.width;
    const Point aside = Point{-away.y, away.x} * (arrowhead.height / 2);
    leader.insert(leader.begin(), base);
    sheet.add(scene::Polyline{std::move(leader), {color}});
    sheet.add(scene::Shape{scene::polygon(std::array{tip, base + aside, base - aside}), color});
}

} // namespace

void LabelJob::paint(const LabelRequest& request, const Seat& seat) const {
    const Look& look = context.look;
    const Color color = text_color(request, seat, look);
    if (request.arrow && !seat.leader.empty() && seat.leader.front() != request.anchor) {
        paint_arrow(seat.leader, request.anchor, color, sheet);
    } else if (!seat.leader.empty()) {
        sheet.add(scene::Polyline{seat.leader, {look.leader, leader_width}});
    }
    if (request.marks_anchor && !seat.ground) {
        sheet.add(scene::Dots{{scene::dot_at(request.anchor, request.radius, look.ink)},
                              Symbol::circle,
                              {look.halo(), leader_width}});
    }
    if (request.fill.alpha > 0) {
        sheet.add(scene::Rectangle{seat.box, request.fill, fill_corner});
    }
    const bool bare = !seat.ground && request.fill.alpha == 0;
    const Color halo =
        bare && request.halo && overlap(seat.box, place.area) ? look.halo() : transparent;
    const double angle = request.rotate;
    sheet.add(scene::Text{request.shaped, on_canvas(request, seat.box, request.text_offset()),
                          color, TextRole::label, angle, halo});
    if (request.detail) {
        const Color quiet = bare && !request.color ? look.secondary_ink : color;
        sheet.add(scene::Text{*request.detail,
                              on_canvas(request, seat.box, request.detail_offset()), quiet,
                              TextRole::label, angle, halo});
    }
}

void LabelJob::draw(const LabelRequest& request, const Seat& seat) const {
    paint(request, seat);
    clutter.add_text(seat.box, request.rotate);
    clutter.add_line(seat.leader);
}

void LabelJob::drop(const LabelRequest& request) const {
    sheet.dropped.push_back(dropped_label(request));
}

DroppedText dropped_label(const LabelRequest& request) {
    return {.text = request.shaped.text, .mark = request.mark, .row = request.row};
}

label::ScatterSite scatter_site(const LabelRequest& request) {
    const Size size = request.size();
    label::ScatterSite site{.x = request.anchor.x,
                            .y = request.anchor.y,
                            .r = request.radius,
                            .w = size.width,
                            .h = size.height,
                            .priority = request.priority,
                            .within = request.within,
                            .direction = request.direction,
                            .max_leader = request.max_leader,
                            .always_leader = request.always_leader,
                            .inside = request.ground && request.options->inside,
                            .text = request.shaped.text};
    if (request.pinned_center) {
        site.pin = *request.pinned_center - Point{size.width / 2, size.height / 2};
    }
    return site;
}

LabelRequests take_route(LabelRequests& requests, Route route) {
    const auto rest = std::ranges::stable_partition(
        requests, [&](const LabelRequest& request) { return request.route != route; });
    LabelRequests taken(std::make_move_iterator(rest.begin()), std::make_move_iterator(rest.end()));
    requests.erase(rest.begin(), rest.end());
    return taken;
}

} // namespace legible
