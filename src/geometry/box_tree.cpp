#include "geometry/box_tree.hpp"

#include <array>
#include <bit>
#include <numeric>

namespace legible {
namespace {

constexpr std::uint32_t leaf_size = 8;
constexpr unsigned bits_per_axis = 10;
constexpr std::uint32_t axis_steps = 1U << bits_per_axis;
constexpr std::uint32_t checkpoint_interval = 1U << 13U;

/// Moves bit n to bit 2n.
std::uint32_t spread_bits(std::uint32_t bits) {
    bits = (bits | bits << 8U) & 0x00FF00FFU;
    bits = (bits | bits << 4U) & 0x0F0F0F0FU;
    bits = (bits | bits << 2U) & 0x33333333U;
    return (bits | bits << 1U) & 0x55555555U;
}

std::uint32_t morton_key(Point point, const Box& all) {
    const double extent = std::max({all.width(), all.height(), 1.0});
    const auto step = [&](double offset) {
        return spread_bits(static_cast<std::uint32_t>(offset / extent * (axis_steps - 1)));
    };
    return step(point.x - all.x0) | step(point.y - all.y0) << 1U;
}

void for_each_index(std::size_t count, const std::function<void()>& checkpoint, const auto& body) {
    for (std::uint32_t index = 0; index < count; ++index) {
        if (index % checkpoint_interval == 0) {
            checkpoint();
        }
        body(index);
    }
}

} // namespace

BoxTree::BoxTree(std::vector<Box> boxes, const std::function<void()>& checkpoint)
    : boxes_(std::move(boxes)) {
    if (boxes_.empty()) {
        return;
    }
    Box all = boxes_.front();
    for_each_index(boxes_.size(), checkpoint,
                   [&](std::uint32_t index) { all = united(all, boxes_[index]); });
    entries_.reserve(boxes_.size());
    for_each_index(boxes_.size(), checkpoint, [&](std::uint32_t index) {
        entries_.push_back({morton_key(boxes_[index].center(), all), index});
    });
    sort_entries(checkpoint);
    nodes_.reserve(boxes_.size() / 2 + 1);
    build(0, static_cast<std::uint32_t>(entries_.size()), checkpoint);
}

// A radix sort: quicker than std::sort here, and it can be interrupted.
void BoxTree::sort_entries(const std::function<void()>& checkpoint) {
    std::vector<Entry> sorted;
    sorted.reserve(entries_.size());
    for_each_index(entries_.size(), checkpoint, [&](std::uint32_t) { sorted.emplace_back(); });
    for (const unsigned shift : {0U, bits_per_axis}) {
        const auto digit = [&](std::uint32_t i) { return (entries_[i].key >> shift) % axis_steps; };
        std::array<std::uint32_t, axis_steps> next{};
        for_each_index(entries_.size(), checkpoint, [&](std::uint32_t i) { ++next[digit(i)]; });
        std::exclusive_scan(next.begin(), next.end(), next.begin(), 0U);
        for_each_index(entries_.size(), checkpoint,
                       [&](std::uint32_t i) { sorted[next[digit(i)]++] = entries_[i]; });
        entries_.swap(sorted);
    }
}

Box BoxTree::build(std::uint32_t first, std::uint32_t count,
                   const std::function<void()>& checkpoint) {
    const std::size_t at = nodes_.size();
    if (at % (checkpoint_interval / leaf_size) == 0) {
        checkpoint();
    }
    const auto entries = std::span(entries_).subspan(first, count);
    nodes_.push_back({boxes_[entries.front().index], first, count});
    if (count <= leaf_size) {
        for (const Entry& entry : entries) {
            nodes_[at].bounds = united(nodes_[at].bounds, boxes_[entry.index]);
        }
        return nodes_[at].bounds;
    }

    std::uint32_t half = count / 2;
    if (const std::uint32_t bit = std::bit_floor(entries.front().key ^ entries.back().key);
        bit != 0) {
        const auto is_low = [&](const Entry& entry) { return (entry.key & bit) == 0; };
        half = static_cast<std::uint32_t>(std::ranges::partition_point(entries, is_low) -
                                          entries.begin());
    }
    const Box low = build(first, half, checkpoint);
    nodes_[at].second = static_cast<std::uint32_t>(nodes_.size());
    const Box high = build(first + half, count - half, checkpoint);
    nodes_[at].bounds = united(low, high);
    return nodes_[at].bounds;
}

} // namespace legible
