#pragma once

#include "label/scatter/model/lanes.hpp"

#include <functional>
#include <span>
#include <vector>

namespace legible::label::scatter {

/// Up to sixteen boxes, or groups of boxes, measured from a point.
struct Siblings {
    RectLanes bounds;
    /// How many boxes each holds; 0 in the lanes that are not used.
    Lanes<float> counts;
};

/// A fixed set of boxes in a hierarchy of bounds, split along a Morton curve (Lauterbach et al.,
/// "Fast BVH Construction on GPUs", 2009). It is built in linear time, however the boxes clump.
/// A group has up to sixteen children, which are tested at once.
class BoxTree {
public:
    /// Calls `checkpoint`, which may throw, about once a millisecond while it builds.
    explicit BoxTree(
        const std::vector<Box>& boxes, const std::function<void()>& checkpoint = [] {});

    /// Goes down the tree, nearer groups first, so that a caller whose interest shrinks as it
    /// learns can skip most of the rest.
    ///
    ///     choose(Siblings)      gives the LaneBits of those to go on with
    ///     still_matters(Rect)   is asked of a chosen group when its turn comes
    ///     visit(index, Box)     is called for each chosen box
    void walk(Point from, const auto& choose, const auto& still_matters, const auto& visit) const {
        Stack stack;
        stack.push(0, 0, 0);
        while (stack.size != 0) {
            const std::uint32_t at = stack.pending[--stack.size].group;
            if (!still_matters(to_rect(bounds_[at], from))) {
                continue;
            }
            const Group& group = groups_[at];
            const Siblings children = children_of(group, from);
            const LaneBits chosen = choose(children) & ((1U << group.size) - 1);
            if (group.is_leaf) {
                for_each_bit(chosen, [&](std::size_t i) {
                    visit(indices_[group.first + i], boxes_[group.first + i]);
                });
            } else {
                stack.push_all(group.first, children, chosen);
            }
        }
    }

private:
    /// Boxes, a field at a time, with a row to spare so that sixteen can be read from anywhere.
    struct Columns {
        std::vector<double> x0;
        std::vector<double> y0;
        std::vector<double> x1;
        std::vector<double> y1;

        Box operator[](std::size_t at) const { return {x0[at], y0[at], x1[at], y1[at]}; }
        void reserve(std::size_t count);
        void add(const Box& box);
        void set(std::size_t at, const Box& box);
    };

    /// Its children are consecutive boxes if it is a leaf, and otherwise consecutive groups.
    struct Group {
        std::uint32_t first = 0;
        std::uint16_t size = 0;
        bool is_leaf = true;
    };

    /// The groups that wait their turn, the next on top.
    struct Stack {
        struct Pending {
            std::uint32_t group;
            float remoteness;
        };
        /// Each level splits at a bit of the key, or halves boxes that share a key.
        static constexpr std::size_t most_levels = 20 + 32;

        std::array<Pending, most_levels * lane_count> pending;
        std::size_t size = 0;

        /// Keeps those from `floor` up in order.
        void push(std::uint32_t group, float remoteness, std::size_t floor) {
            std::size_t at = size++;
            for (; at > floor && pending[at - 1].remoteness < remoteness; --at) {
                pending[at] = pending[at - 1];
            }
            pending[at] = {group, remoteness};
        }

        void push_all(std::uint32_t first, const Siblings& siblings, LaneBits chosen) {
            const Lanes<float> remoteness =
                each_lane([&](std::size_t i) { return squared_distance(siblings.bounds[i]); });
            for_each_bit(chosen, [&, floor = size](std::size_t i) {
                push(first + static_cast<std::uint32_t>(i), remoteness[i], floor);
            });
        }
    };

    Siblings children_of(const Group& group, Point from) const {
        const Columns& columns = group.is_leaf ? boxes_ : bounds_;
        const auto measured = [&](const std::vector<double>& column, double origin) {
            const double* values = &column[group.first];
            return each_lane([&](std::size_t i) { return static_cast<float>(values[i] - origin); });
        };
        const float* counts = group.is_leaf ? ones.data() : &counts_[group.first];
        const float* used = &ones[lane_count - group.size];
        return {{{measured(columns.x0, from.x), measured(columns.y0, from.y)},
                 {measured(columns.x1, from.x), measured(columns.y1, from.y)}},
                each_lane([&](std::size_t i) { return counts[i] * used[i]; })};
    }

    void add_group(std::size_t count);
    void build(std::size_t at, std::span<const std::uint32_t> keys, std::uint32_t first,
               const std::function<void()>& checkpoint);

    /// A row of ones, and then one of zeros.
    static constexpr std::array<float, 2 * lane_count> ones{1, 1, 1, 1, 1, 1, 1, 1,
                                                            1, 1, 1, 1, 1, 1, 1, 1};

    /// In the order of the curve.
    Columns boxes_;
    std::vector<std::uint32_t> indices_;
    /// The root is the first.
    std::vector<Group> groups_;
    Columns bounds_;
    std::vector<float> counts_;
};

} // namespace legible::label::scatter
