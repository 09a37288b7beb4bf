#pragma once

#include "geometry/box.hpp"

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

namespace legible {

/// A fixed set of boxes in a hierarchy of bounds, split along a Morton curve (Lauterbach et al.,
/// "Fast BVH Construction on GPUs", 2009). It is built in linear time, however the boxes clump.
class BoxTree {
public:
    /// Calls `checkpoint`, which may throw, about once a millisecond while it builds.
    explicit BoxTree(std::vector<Box> boxes, const std::function<void()>& checkpoint = [] {});

    const Box& operator[](std::uint32_t index) const { return boxes_[index]; }

    /// Calls `visit(index)` for each box that `matters(bounds, count)` accepts, both alone and
    /// in every group that holds it. Groups nearer to `from` come first, so that a caller whose
    /// interest shrinks as it learns can skip most of the rest.
    void walk(Point from, const auto& matters, const auto& visit) const {
        if (!nodes_.empty()) {
            walk_below(0, from, matters, visit);
        }
    }

private:
    struct Entry {
        std::uint32_t key = 0;
        std::uint32_t index = 0;
    };

    /// The first child follows its parent; a leaf has no `second`.
    struct Node {
        Box bounds;
        std::uint32_t first_entry = 0;
        std::uint32_t count = 0;
        std::uint32_t second = 0;
    };

    void sort_entries(const std::function<void()>& checkpoint);
    Box build(std::uint32_t first, std::uint32_t count, const std::function<void()>& checkpoint);

    void walk_below(std::uint32_t at, Point from, const auto& matters, const auto& visit) const {
        const Node& node = nodes_[at];
        if (!matters(node.bounds, node.count)) {
            return;
        }
        if (node.second == 0) {
            for (const Entry& entry : std::span(entries_).subspan(node.first_entry, node.count)) {
                if (matters(boxes_[entry.index], 1U)) {
                    visit(entry.index);
                }
            }
            return;
        }
        const auto remoteness = [&](std::uint32_t child) {
            const Point away = nearest_point(nodes_[child].bounds, from) - from;
            return dot_product(away, away);
        };
        const bool in_order = remoteness(at + 1) <= remoteness(node.second);
        walk_below(in_order ? at + 1 : node.second, from, matters, visit);
        walk_below(in_order ? node.second : at + 1, from, matters, visit);
    }

    std::vector<Box> boxes_;
    std::vector<Entry> entries_;
    std::vector<Node> nodes_;
};

} // namespace legible
