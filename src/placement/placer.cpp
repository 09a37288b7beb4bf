#include "placement/placer.hpp"

#include "support/cancel.hpp"

#include <fmt/core.h>

#include <numbers>

namespace legible::placement {
namespace {

/// The labelers work in floats, and may pass the edge of a region by less than this.
constexpr double region_tolerance = 0.5;

/// A pin is the user's own exception.
bool leaves_region(const LabelRequest& request, const Box& box) {
    return request.within && !request.pin &&
           !contains(grown(*request.within, region_tolerance), box);
}

Covering covering_at(const Candidate& place) {
    if (place.covers_marks) {
        return Covering::any_mark;
    }
    return place.ground ? Covering::boxes : Covering::nothing;
}

} // namespace

bool Placer::is_clear(const Candidate& place) const {
    return !obstacles_.blocks_label(place.box, covering_at(place)) &&
           !obstacles_.blocks_leader(place.leader);
}

bool Placer::is_clear(const PendingLabel& label, const Candidate& place) const {
    if (!is_oblique(label.text.rotate)) {
        return is_clear(place);
    }
    return !obstacles_.blocks_label(label.text.shape_in(place.box), covering_at(place)) &&
           !obstacles_.blocks_leader(place.leader);
}

void Placer::accept(const PendingLabel& label, const Candidate& place) {
    check_not_cancelled(context().stop);
    accepted_.labels.push_back(
        {label.request, label.text, label.anchor, label.radius, place, label.spot.has_value()});
    LabelText& text = accepted_.labels.back().text;
    text.rotate = place.rotate.value_or(text.rotate);
    obstacles_.add_label(text, place.box);
    obstacles_.add_leader(place.leader);
    if (label.request->marks_anchor && !place.ground) {
        obstacles_.add_region(square_around(label.anchor, label.radius));
    } else if (names_one_dot(*label.request)) {
        obstacles_.add_named_core(square_around(label.anchor, label.radius / std::numbers::sqrt2));
    } else if (label.request->pin && !place.leader.empty()) {
        obstacles_.add_named_core(square_around(label.anchor, anchor_dot_radius));
    }
    placed_[label.id] = true;
    if (leaves_region(*label.request, place.box)) {
        outcome_.warnings.push_back(
            fmt::format(R"(marks[{}].label: some labels lie outside "within", which )"
                        R"(holds only for the methods "scatter" and "line")",
                        label.request->mark));
    }
}

const LabelRequest* Placer::pin_over(Point point) const {
    const auto found = std::ranges::find_if(accepted_.labels, [&](const PlacedLabel& label) {
        const std::optional<PinnedAt>& pin = label.request->pin;
        return pin && !pin->is_fixed_text && contains(label.place.box, point);
    });
    return found == accepted_.labels.end() ? nullptr : found->request;
}

void Placer::enclose(const Box& box) {
    accepted_.enclosures.push_back(box);
    obstacles_.add_text(box);
}

void Placer::extend_rule(const scene::Rule& rule) {
    accepted_.rules.push_back(rule);
    obstacles_.add_leader(std::array{rule.from, rule.to});
}

void Placer::report(Labeling labeling) {
    if (!labeling.placement.labels.empty()) {
        outcome_.labelings.push_back(std::move(labeling));
    }
}

DroppedText dropped_label(const PendingLabel& label) {
    return {.text = label.request->text.string(),
            .mark = label.request->mark,
            .row = label.request->row};
}

label::ScatterSite scatter_site(const PendingLabel& label) {
    const LabelRequest& request = *label.request;
    const Size size = label.size();
    label::ScatterSite site{.x = label.anchor.x,
                            .y = label.anchor.y,
                            .r = label.radius,
                            .w = size.width,
                            .h = size.height,
                            .priority = request.priority,
                            .within = request.within,
                            .direction = label.direction,
                            .max_leader = request.max_leader,
                            .always_leader = request.always_leader,
                            .inside = request.ground && label.options().inside,
                            .text = label.text.string()};
    if (label.spot) {
        site.direction = label.spot->side;
        site.always_leader = true;
    }
    if (label.keeps_pin) {
        site.pin = request.pin->center(label.anchor) - Point{size.width / 2, size.height / 2};
    }
    return site;
}

Labeling empty_labeling(std::string_view method, const Box& frame) {
    return {.method = std::string(method), .scatter = label::ScatterProblem{.frame = frame}};
}

void record(Labeling& labeling, const PendingLabel& label, const Candidate* place) {
    const std::size_t site = labeling.scatter->sites.size();
    labeling.scatter->sites.push_back(scatter_site(label));
    if (place) {
        labeling.placement.labels.push_back({site, place->box, place->leader});
    } else {
        labeling.placement.unplaced.push_back(site);
    }
}

} // namespace legible::placement
