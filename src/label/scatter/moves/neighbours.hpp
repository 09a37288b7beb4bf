#pragma once

#include "label/scatter/moves/label_rows.hpp"

#include <functional>

namespace legible::label::scatter {

/// What pushing out a label is expected to cost: infinite if it must stay.
using Price = std::function<float(LabelId)>;

/// The price at which a neighbour is overlooked altogether.
constexpr float overlooked = -1;

/// A row of labels as one site sees it.
struct NeighbourRow {
    VecLanes offsets;
    RectLanes bodies;
    VecLanes starts;
    Lanes<float> prices;
    const LabelRow* row;
    /// Those that are placed, and near enough to matter.
    LaneBits near;
    /// Those whose markers touch the site's.
    LaneBits twins;

    Neighbour operator[](std::size_t lane) const {
        const Footprint& footprint = row->footprints[lane];
        return {&footprint, offsets[lane], (twins >> lane & 1U) != 0 && footprint.segments == 1};
    }

    /// Those whose label or leader may lie within the reach.
    LaneBits within(const Reach& reach) const {
        return near & lanes_where([&](std::size_t i) { return reach.meets(bodies[i], starts[i]); });
    }
};

/// The placed labels round one site, the nearest rows first: near labels block the most, so that a
/// packet with no free sample is soon known.
class Neighbours {
public:
    /// Takes those that may matter to candidates within a region, which is measured from the
    /// label's site. Without a price, all must stay.
    void gather(const LabelRows& rows, LabelId label, const ScatterSite& site, const Rect& region,
                const Price& price);

    std::span<const NeighbourRow> rows() const { return std::span(rows_).first(count_); }

private:
    std::vector<std::pair<double, const LabelRow*>> by_distance_;
    std::vector<NeighbourRow> rows_;
    std::size_t count_ = 0;
};

} // namespace legible::label::scatter
