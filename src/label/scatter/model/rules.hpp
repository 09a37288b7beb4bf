#pragma once

#include "label/scatter/model/obstacle_index.hpp"
#include "label/scatter/model/sweep.hpp"

// The rules of a clean label, stated once for every method. Each function tells `out` what one
// shape forbids, as functions of a ray:
//
//     out.label(rule)     rule(SlidingLabel) is the Interval in which the label may not be
//     out.tip(rule)       the same, but only if the label has a leader
//     out.leader(rule)    rule(Ray) is the length that a leader may not reach

namespace legible::label::scatter {

/// How a label stands to its own marker.
struct Attachment {
    Leader leader = Leader::none;
    /// With a leader, the least gap to the marker. Without, the gap: no other may be nearer.
    float own_gap = 0;
    /// Its leader may pass over markers, and it may cover lines. Whether it may cover plain markers
    /// depends on the index that it is tested against.
    bool relaxed = false;

    constexpr bool has_leader() const { return leader != Leader::none; }
};

void keep_label_off(const auto& shape, auto& out) {
    out.label([shape](const SlidingLabel& label) { return label_on(label, shape); });
}

void keep_label_off(const Stroke& stroke, Vec margin, auto& out) {
    out.label([=](const SlidingLabel& label) { return label_on(label, stroke, margin); });
}

void keep_leader_off(const auto& shape, auto& out) {
    out.leader([shape](const Ray& ray) { return leader_limit(tip_in(ray, shape)); });
}

void keep_leader_off(const Stroke& stroke, float margin, auto& out) {
    out.leader([=](const Ray& ray) { return leader_limit(tip_near(ray, stroke, margin)); });
}

void forbid(const Marker& marker, Attachment attachment, auto& out) {
    if (marker.relation == Marker::Relation::own) {
        if (attachment.has_leader()) {
            keep_label_off(widened(marker.disc, attachment.own_gap), out);
        }
        return;
    }
    const bool separate = marker.relation == Marker::Relation::separate;
    const float own_distance =
        separate && !attachment.has_leader() ? attachment.own_gap + slack : 0;
    keep_label_off(widened(marker.disc, greater(own_distance, marker_spacing)), out);
    if (separate && attachment.has_leader() && !attachment.relaxed) {
        keep_leader_off(widened(marker.disc, slack), out);
    }
}

void forbid(const BoxObstacle& box, Attachment attachment, auto& out) {
    keep_label_off(padded(box.rect, obstacle_spacing), out);
    if (attachment.has_leader() && !box.crossable) {
        keep_leader_off(padded(box.rect, {slack, slack}), out);
    }
}

void forbid(const LineObstacle& line, Attachment attachment, auto& out) {
    if (line.barrier || !attachment.relaxed) {
        keep_label_off(line.stroke, obstacle_spacing, out);
    }
    if (attachment.has_leader() && line.barrier) {
        keep_leader_off(line.stroke, barrier_spacing, out);
    }
}

/// Neither label may have the other's leader running along its top or bottom.
void forbid_underlines(const Neighbour& neighbour, Attachment attachment, auto& out) {
    const Footprint& other = *neighbour.footprint;
    if (attachment.has_leader()) {
        const Rect band = underline_band(shifted(other.box, neighbour.offset));
        out.leader([band](const Ray& ray) {
            const float limit = leader_limit(tip_in(ray, band));
            return is_flat(ray.direction) ? limit : infinity;
        });
    }
    for (const Stroke& stroke : std::span(other.strokes).first(other.segments)) {
        if (is_flat(stroke.direction)) {
            out.label([line = shifted(stroke, neighbour.offset)](const SlidingLabel& label) {
                return label_on({label.ray, underline_band(label.body)}, line, {});
            });
        }
    }
}

void forbid(const Neighbour& neighbour, Attachment attachment, Vec clearance, auto& out) {
    const Footprint& other = *neighbour.footprint;
    const Rect box = shifted(other.box, neighbour.offset);
    const bool twins = neighbour.twin && attachment.leader == Leader::straight;
    const Vec past_label =
        (twins ? twin_leader_label_spacing : leader_label_spacing) + clearance * 0.5F;

    keep_label_off(padded(box, label_spacing + clearance), out);
    if (attachment.has_leader()) {
        keep_leader_off(padded(box, past_label), out);
        out.tip([near = padded(box, tip_spacing)](const SlidingLabel& label) {
            return tip_in(label.ray, near);
        });
    }
    for (std::size_t i = 0; i < other.segments; ++i) {
        const Stroke stroke = shifted(other.strokes[i], neighbour.offset);
        keep_label_off(stroke, past_label, out);
        if (attachment.has_leader()) {
            keep_leader_off(stroke, twins ? slack : leader_spacing + clearance.y, out);
        }
        if (i + 1 == other.segments) {
            keep_label_off(padded({stroke.to, stroke.to}, tip_spacing), out);
        }
    }
    if (other.forbids_underlines) {
        forbid_underlines(neighbour, attachment, out);
    }
}

// What is allowed, but reads less well.

void discourage(const Marker& marker, Attachment attachment, auto& out) {
    if (marker.relation == Marker::Relation::own) {
        return;
    }
    const bool separate = marker.relation == Marker::Relation::separate;
    keep_label_off(widened(marker.disc, separate ? marker_clearance : beside_gap - slack), out);
    if (separate) {
        const Vec center = marker.disc.center;
        keep_label_off(padded({center, center}, {marker.disc.radius + in_line_marker_clearance, 0}),
                       out);
    }
    if (attachment.has_leader()) {
        keep_leader_off(widened(marker.disc, separate ? leader_clearance : -leader_clearance), out);
    }
}

void discourage(const BoxObstacle& box, Attachment attachment, auto& out) {
    if (attachment.has_leader() && box.crossable) {
        keep_leader_off(box.rect, out);
    }
}

void discourage(const LineObstacle& line, Attachment attachment, auto& out) {
    if (attachment.has_leader()) {
        keep_leader_off(line.stroke, slack, out);
    }
}

} // namespace legible::label::scatter
