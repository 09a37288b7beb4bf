#pragma once

#include "label/scatter/sweep.hpp"
#include "label/scatter/terrain.hpp"

// The rules of a clean label, stated once for every method. Each function tells `out` what one
// shape forbids, as functions of a ray:
//
//     out.label(rule)     rule(Rider) is the Interval in which the label may not be
//     out.tip(rule)       the same, but only if the label has a leader
//     out.leader(rule)    rule(Ray) is the length that a leader may not reach

namespace legible::label::scatter {

/// How a label stands to its own marker.
struct Stance {
    Leader leader = Leader::none;
    /// With a leader, the least gap to the marker. Without, the gap: no other may be nearer.
    float own_gap = 0;

    constexpr bool has_leader() const { return leader != Leader::none; }
};

void keep_label_off(const auto& shape, auto& out) {
    out.label([shape](const Rider& label) { return label_on(label, shape); });
}

void keep_label_off(const Stroke& stroke, Vec margin, auto& out) {
    out.label([=](const Rider& label) { return label_on(label, stroke, margin); });
}

void keep_leader_off(const auto& shape, auto& out) {
    out.leader([shape](const Ray& ray) { return leader_limit(tip_in(ray, shape)); });
}

void keep_leader_off(const Stroke& stroke, float margin, auto& out) {
    out.leader([=](const Ray& ray) { return leader_limit(tip_near(ray, stroke, margin)); });
}

void clash(const Marker& marker, Stance stance, auto& out) {
    if (marker.kin == Marker::Kin::own) {
        if (stance.has_leader()) {
            keep_label_off(widened(marker.disc, stance.own_gap), out);
        }
        return;
    }
    const bool stranger = marker.kin == Marker::Kin::stranger;
    const float rivalry = stranger && !stance.has_leader() ? stance.own_gap + slack : 0;
    keep_label_off(widened(marker.disc, greater(rivalry, marker_spacing)), out);
    if (stranger && stance.has_leader()) {
        keep_leader_off(widened(marker.disc, slack), out);
    }
}

void clash(const BoxObstacle& box, Stance stance, auto& out) {
    keep_label_off(padded(box.rect, obstacle_spacing), out);
    if (stance.has_leader() && !box.crossable) {
        keep_leader_off(padded(box.rect, {slack, slack}), out);
    }
}

void clash(const LineObstacle& line, Stance stance, auto& out) {
    keep_label_off(line.stroke, obstacle_spacing, out);
    if (stance.has_leader() && line.barrier) {
        keep_leader_off(line.stroke, barrier_spacing, out);
    }
}

void clash(const Rival& rival, Stance stance, Vec air, auto& out) {
    const Footprint& other = *rival.footprint;
    const Rect box = shifted(other.box, rival.offset);
    const bool twins = rival.twin && stance.leader == Leader::straight;
    const Vec past_label = (twins ? twin_leader_label_spacing : leader_label_spacing) + air * 0.5F;

    keep_label_off(padded(box, label_spacing + air), out);
    if (stance.has_leader()) {
        keep_leader_off(padded(box, past_label), out);
        out.tip([near = padded(box, tip_spacing)](const Rider& label) {
            return tip_in(label.ray, near);
        });
    }
    for (std::size_t i = 0; i < other.segments; ++i) {
        const Stroke stroke = shifted(other.strokes[i], rival.offset);
        keep_label_off(stroke, past_label, out);
        if (stance.has_leader()) {
            keep_leader_off(stroke, twins ? slack : leader_spacing + air.y, out);
        }
        if (i + 1 == other.segments) {
            keep_label_off(padded({stroke.to, stroke.to}, tip_spacing), out);
        }
    }
}

// What is allowed, but reads less well.

void brush(const Marker& marker, Stance stance, auto& out) {
    if (marker.kin == Marker::Kin::own) {
        return;
    }
    const bool stranger = marker.kin == Marker::Kin::stranger;
    keep_label_off(widened(marker.disc, stranger ? marker_air : beside_gap - slack), out);
    if (stranger) {
        const Vec center = marker.disc.center;
        keep_label_off(padded({center, center}, {marker.disc.radius + level_marker_air, 0}), out);
    }
    if (stance.has_leader()) {
        keep_leader_off(widened(marker.disc, stranger ? leader_air : -leader_air), out);
    }
}

void brush(const BoxObstacle& box, Stance stance, auto& out) {
    if (stance.has_leader() && box.crossable) {
        keep_leader_off(box.rect, out);
    }
}

void brush(const LineObstacle& line, Stance stance, auto& out) {
    if (stance.has_leader()) {
        keep_leader_off(line.stroke, slack, out);
    }
}

} // namespace legible::label::scatter
