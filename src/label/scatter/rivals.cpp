#include "label/scatter/rivals.hpp"

#include <numeric>

namespace legible::label::scatter {
namespace {

/// Rivals are ordered to within half a line of text, out to where the order stops helping.
constexpr std::size_t ring_count = 16;
constexpr float ring_width = 8;

std::uint8_t ring_of(const Rival& rival) {
    const Rect box = shifted(rival.footprint->box, rival.offset);
    const float to_box = greater(greater(box.low.x, -box.high.x), greater(box.low.y, -box.high.y));
    const float to_site = greater(std::abs(rival.offset.x), std::abs(rival.offset.y));
    const float ring = greater(0, lesser(to_box, to_site)) / ring_width;
    return static_cast<std::uint8_t>(lesser(ring, ring_count - 1));
}

} // namespace

// A counting sort by ring.
void Rivals::assign(std::span<const Rival> rivals, Vec air) {
    std::array<std::uint32_t, ring_count> next{};
    rings_.resize(rivals.size());
    for (std::size_t i = 0; i < rivals.size(); ++i) {
        rings_[i] = ring_of(rivals[i]);
        ++next[rings_[i]];
    }
    std::exclusive_scan(next.begin(), next.end(), next.begin(), 0U);

    sorted_.resize(std::max(sorted_.size(), rivals.size()));
    rows_.resize((rivals.size() + lane_count - 1) / lane_count);
    if (!rows_.empty()) {
        // The lanes that no rival fills lie beyond every reach.
        rows_.back() = {};
        rows_.back().x.fill(std::numeric_limits<float>::max());
    }
    for (std::size_t i = 0; i < rivals.size(); ++i) {
        const std::uint32_t at = next[rings_[i]]++;
        sorted_[at] = rivals[i];
        const Rect extent = padded(rivals[i].footprint->extent, air);
        const Vec half = (extent.high - extent.low) * 0.5F;
        Row& row = rows_[at / lane_count];
        row.x[at % lane_count] = rivals[i].offset.x + extent.low.x + half.x;
        row.y[at % lane_count] = rivals[i].offset.y + extent.low.y + half.y;
        row.half_width[at % lane_count] = half.x;
        row.half_height[at % lane_count] = half.y;
    }
}

} // namespace legible::label::scatter
