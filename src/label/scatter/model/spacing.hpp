#pragma once

#include "label/scatter/model/shapes.hpp"

#include <legible/label/scatter.hpp>

// The distances, in pixels, that make a label clean.

namespace legible::label::scatter {

/// Added to a distance that must hold, to absorb the rounding of floats.
constexpr float slack = 0.02F;
/// The greatest radius, label side or leader that floats resolve to within the slack.
constexpr double longest_length = 50'000;

/// Between a marker and the label beside it.
constexpr float beside_gap = 1.5F;
/// The greatest gap at which a label can do without a leader.
constexpr float adjacent_gap = 6;
/// A shorter leader does not show.
constexpr float shortest_leader = 3;
/// Between a leader and the first or last letter, since boxes have no padding at their sides.
constexpr float leader_standoff = 1;

/// Between two labels: side by side they need more than a space to read as two.
constexpr Vec label_spacing{6, slack};
/// Between a label and another's leader.
constexpr Vec leader_label_spacing{1.25F, 0.4F};
/// The same for twins, whose leaders may be close: it keeps each 1 px from the other's tip.
constexpr Vec twin_leader_label_spacing{1 + leader_standoff + slack, 1 + slack};
/// Between the tip of a leader and another label.
constexpr Vec tip_spacing{3 + slack, 3 + slack};
/// None of these keeps two labels or leaders further apart.
constexpr Vec widest_spacing{label_spacing.x, tip_spacing.y};
/// Between two leaders.
constexpr float leader_spacing = 1 + slack;
/// Between a label with a leader and another marker.
constexpr float marker_spacing = 0.5F;
/// Between a label and an obstacle.
constexpr Vec obstacle_spacing{1, 1};
/// Between a leader and a barrier, so that they read as two lines.
constexpr float barrier_spacing = 1.5F + slack;

// Clearance is kept where it costs little.
/// Between a label and other markers, so that it is plain whose it is.
constexpr float marker_clearance = 4;
/// The same for a marker in line with the label, which the eye takes for its bullet.
constexpr float in_line_marker_clearance = 10;
/// Between a leader and other markers.
constexpr float leader_clearance = 1;
/// Added to the spacing between a label and other labels and leaders.
constexpr Vec label_clearance{5, 0.5F};

// A flat leader along the top or bottom of a label reads as an underline.
/// The sine of the angle to the horizontal, just over 10°, up to which a leader is flat.
constexpr float flat_leader_sine = 0.18F;
/// Between such a leader and the label,
constexpr float underline_spacing = 3 + slack;
/// except under its first and last letter, which a leader may just pass.
constexpr float underline_inset = 6;

constexpr bool is_flat(Vec direction) {
    return direction.y * direction.y < flat_leader_sine * flat_leader_sine;
}

/// Where a flat leader would underline the label.
constexpr Rect underline_band(const Rect& label) {
    return padded(label,
                  {-lesser(underline_inset, (label.high.x - label.low.x) / 4), underline_spacing});
}

constexpr Point center_of(const ScatterSite& site) {
    return {site.x, site.y};
}

/// A bare point gets a radius, so that its label and leader clear the line or edge it lies on.
constexpr float rim_of(const ScatterSite& site) {
    return greater(static_cast<float>(site.r), 1);
}

/// Above 0 if two markers are apart.
constexpr double twin_excess(const Point& between, double sum_of_radii) {
    const double touching = sum_of_radii + 1 - slack;
    return dot_product(between, between) - touching * touching;
}

/// Markers that touch read as one blot: a leader may cross the other to get out.
constexpr bool are_twins(Point between, double sum_of_radii) {
    return twin_excess(between, sum_of_radii) <= 0;
}

} // namespace legible::label::scatter
