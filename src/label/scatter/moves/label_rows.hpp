#pragma once

#include "geometry/box_grid.hpp"
#include "label/scatter/candidates/candidate_set.hpp"

namespace legible::label::scatter {

/// Up to sixteen labels whose sites lie close together, a field at a time.
struct LabelRow {
    Lanes<double> site_x{};
    Lanes<double> site_y{};
    Lanes<double> site_r{};
    Lanes<LabelId> labels{};
    /// Each label and its leader lie between these two, which are measured from its site.
    RectLanes bodies{};
    VecLanes starts{};
    std::array<Footprint, lane_count> footprints{};
    LaneBits placed = 0;
    /// Holds the sites.
    Box spread;
    /// Holds them too, and every footprint that the row has had.
    Box bounds;
};

/// Where the labels are now, in rows that stay the same as they move.
class LabelRows {
public:
    explicit LabelRows(std::span<const CandidateSet> candidate_sets);

    void place(LabelId label, const Footprint& footprint);
    void lift(LabelId label);

    /// Shows `visit` each row that may have a label in the region.
    void for_each_in(const Box& region, const auto& visit) const {
        grid_.for_each_in(region, [&](std::uint32_t row) { visit(rows_[row]); });
    }

private:
    std::vector<LabelRow> rows_;
    /// For each label, `lane_count * row + lane`.
    std::vector<std::uint32_t> slots_;
    BoxGrid grid_;
};

/// Holds the sites' centres.
Box spread_of(std::span<const CandidateSet> candidate_sets);

} // namespace legible::label::scatter
