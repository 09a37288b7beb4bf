#pragma once

#include "label/scatter/model/lanes.hpp"

#include <vector>

namespace legible::label::scatter {

/// What a label pays for lying where labels have been in the way before.
class CongestionMap {
public:
    /// Places outside the area count as the nearest place within it.
    explicit CongestionMap(const Box& area);

    /// Charges the full amount to a label centred on the box, and less the less it overlaps it.
    void add(const Box& box, float amount);

    /// Multiplies every charge.
    void fade(float factor);

    /// The point, measured from the map's corner.
    Vec on_map(Point point) const { return to_vec(point - origin_); }

    /// For labels centred at these offsets from a point on the map.
    Lanes<float> at(Vec on_map, const VecLanes& offsets) const {
        const auto cells = each_lane([&](std::size_t i) {
            return row_of(on_map.y + offsets.y[i]) * columns_ + column_of(on_map.x + offsets.x[i]);
        });
        const float* costs = costs_.data();
        return each_lane([&](std::size_t i) { return costs[cells[i]]; });
    }

private:
    std::uint32_t column_of(float x) const { return cell_of(x, last_cell_.x); }
    std::uint32_t row_of(float y) const { return cell_of(y, last_cell_.y); }
    std::uint32_t cell_of(float offset, float last) const {
        return static_cast<std::uint32_t>(
            static_cast<std::int32_t>(lesser(greater(offset * cells_per_pixel_, 0), last)));
    }

    Point origin_;
    float cells_per_pixel_;
    Vec last_cell_;
    std::uint32_t columns_;
    /// Scratch space for `add`.
    std::vector<float> shares_;
    std::vector<float> costs_;
};

/// What one label pays on top of its candidates' own costs, to leave room for others.
struct Surcharges {
    const CongestionMap* congestion = nullptr;
    /// On that map.
    Vec site;
    /// The way out of the crowd, of length 1 or less. Leaders that all take it seldom meet.
    Vec outwards;
    /// For a leader at right angles to that. One that heads inwards pays up to twice as much.
    float straying_cost = 0;

    float for_leader(Vec direction) const {
        const float agreement = along(outwards, direction);
        return straying_cost *
               (agreement > 0 ? std::abs(across(outwards, direction)) : 1 - agreement);
    }

    /// The centres are measured from the site.
    Lanes<float> for_labels(const VecLanes& centers) const { return congestion->at(site, centers); }
};

} // namespace legible::label::scatter
