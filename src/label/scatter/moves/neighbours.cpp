#include "label/scatter/moves/neighbours.hpp"

#include <numeric>

namespace legible::label::scatter {
namespace {

/// Neighbours are ordered to within half a line of text, out to where the order stops helping.
constexpr std::size_t ring_count = 16;
constexpr float ring_width = 8;

std::uint8_t ring_of(const Neighbour& neighbour) {
    const Rect box = shifted(neighbour.footprint->box, neighbour.offset);
    const float to_box = greater(greater(box.low.x, -box.high.x), greater(box.low.y, -box.high.y));
    const float to_site = greater(std::abs(neighbour.offset.x), std::abs(neighbour.offset.y));
    const float ring = greater(0, lesser(to_box, to_site)) / ring_width;
    return static_cast<std::uint8_t>(lesser(ring, ring_count - 1));
}

} // namespace

// A counting sort by ring.
void Neighbours::assign(std::span<const Neighbour> neighbours, Vec clearance) {
    std::array<std::uint32_t, ring_count> next{};
    rings_.resize(neighbours.size());
    for (std::size_t i = 0; i < neighbours.size(); ++i) {
        rings_[i] = ring_of(neighbours[i]);
        ++next[rings_[i]];
    }
    std::exclusive_scan(next.begin(), next.end(), next.begin(), 0U);

    sorted_.resize(std::max(sorted_.size(), neighbours.size()));
    rows_.resize((neighbours.size() + lane_count - 1) / lane_count);
    if (!rows_.empty()) {
        // The lanes that no neighbour fills lie beyond every reach.
        rows_.back() = {};
        rows_.back().x.fill(std::numeric_limits<float>::max());
    }
    for (std::size_t i = 0; i < neighbours.size(); ++i) {
        const std::uint32_t at = next[rings_[i]]++;
        sorted_[at] = neighbours[i];
        const Rect extent = padded(neighbours[i].footprint->extent, clearance);
        const Vec half = (extent.high - extent.low) * 0.5F;
        Row& row = rows_[at / lane_count];
        row.x[at % lane_count] = neighbours[i].offset.x + extent.low.x + half.x;
        row.y[at % lane_count] = neighbours[i].offset.y + extent.low.y + half.y;
        row.half_width[at % lane_count] = half.x;
        row.half_height[at % lane_count] = half.y;
    }
}

} // namespace legible::label::scatter
