#include "label/scatter/moves/label_rows.hpp"

#include <functional>

namespace legible::label::scatter {
namespace {

/// A row's bounds grow in steps of at least this, so that it seldom has to move in the grid.
constexpr double bounds_step = 24;
/// A move looks this far round a site, so finer cells would only list the same rows again.
constexpr double row_cell_side = 500;

struct RowMember {
    Point center;
    LabelId label = 0;
};

/// Holds the centre of each item.
Box box_round(const auto& items, const auto& center) {
    std::optional<Box> bounds;
    for (const auto& item : items) {
        const Box spot = square_around(std::invoke(center, item), 0);
        bounds = united(bounds.value_or(spot), spot);
    }
    return bounds.value_or(Box{});
}

/// Halves the members across their longer side, and so on, so that each sixteen lie together.
void sort_into_rows(std::span<RowMember> members, const CandidateSet& any) {
    any.check_stop();
    if (members.size() <= lane_count) {
        std::ranges::sort(members, {}, &RowMember::label);
        return;
    }
    const Box spread = box_round(members, &RowMember::center);
    const auto axis = spread.width() > spread.height() ? &Point::x : &Point::y;
    const std::size_t half = (members.size() + lane_count - 1) / lane_count / 2 * lane_count;
    std::ranges::nth_element(
        members, members.begin() + static_cast<std::ptrdiff_t>(half), {},
        [axis](const RowMember& member) { return std::pair(member.center.*axis, member.label); });
    sort_into_rows(members.first(half), any);
    sort_into_rows(members.subspan(half), any);
}

BoxGrid grid_for(std::span<const CandidateSet> candidate_sets) {
    const Box area = spread_of(candidate_sets);
    const double cells = area.width() * area.height() / (row_cell_side * row_cell_side);
    return {area,
            static_cast<std::size_t>(std::min(cells, static_cast<double>(candidate_sets.size())))};
}

} // namespace

Box spread_of(std::span<const CandidateSet> candidate_sets) {
    return box_round(candidate_sets,
                     [](const CandidateSet& candidates) { return center_of(candidates.site()); });
}

LabelRows::LabelRows(std::span<const CandidateSet> candidate_sets)
    : slots_(candidate_sets.size()), grid_(grid_for(candidate_sets)) {
    std::vector<RowMember> members;
    members.reserve(candidate_sets.size());
    for (LabelId label = 0; label < candidate_sets.size(); ++label) {
        members.push_back({center_of(candidate_sets[label].site()), label});
    }
    if (!members.empty()) {
        sort_into_rows(members, candidate_sets.front());
    }
    rows_.reserve((members.size() + lane_count - 1) / lane_count);
    for (std::uint32_t slot = 0; slot < members.size(); ++slot) {
        const auto [center, label] = members[slot];
        const std::size_t lane = slot % lane_count;
        if (lane == 0) {
            candidate_sets[label].check_stop();
            LabelRow& row = rows_.emplace_back();
            row.spread = box_round(
                std::span(members).subspan(slot, std::min(lane_count, members.size() - slot)),
                &RowMember::center);
            row.bounds = grown(row.spread, bounds_step);
            grid_.insert(slot / lane_count, row.bounds);
        }
        LabelRow& row = rows_.back();
        row.site_x[lane] = center.x;
        row.site_y[lane] = center.y;
        row.site_r[lane] = candidate_sets[label].site().r;
        row.labels[lane] = label;
        slots_[label] = slot;
    }
}

void LabelRows::place(LabelId label, const Footprint& footprint) {
    const std::uint32_t at = slots_[label] / lane_count;
    const std::size_t lane = slots_[label] % lane_count;
    LabelRow& row = rows_[at];
    // A bent leader's elbow joins the box, and a straight one's tip is at its edge.
    Rect body = footprint.box;
    for (const Stroke& stroke : std::span(footprint.strokes).first(footprint.segments)) {
        body = hull(body, {stroke.to, stroke.to});
    }
    row.bodies.set(lane, body);
    row.starts.set(lane, footprint.segments == 0 ? body.low : footprint.strokes[0].from);
    row.footprints[lane] = footprint;
    row.placed |= 1U << lane;
    const Box extent = to_box(footprint.extent, {row.site_x[lane], row.site_y[lane]});
    if (!contains(row.bounds, extent)) {
        grid_.erase(at, row.bounds);
        row.bounds = united(row.bounds, grown(extent, bounds_step));
        grid_.insert(at, row.bounds);
    }
}

void LabelRows::lift(LabelId label) {
    rows_[slots_[label] / lane_count].placed &= ~(1U << slots_[label] % lane_count);
}

} // namespace legible::label::scatter
