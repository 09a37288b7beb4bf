// Labels are stacked in the order of their anchors, with the least movement (see stack.cpp). The
// slanted parts of their leaders all span one strip and keep that order, so they cannot cross.
#include "label/column/column.hpp"

#include "label/column/stack.hpp"

#include <numeric>

namespace legible::label {
namespace {

/// From the frame to the text when no leader slants.
constexpr double plain_indent = 6;
/// The greatest rise of a leader for each pixel of the indent.
constexpr double steepest_leader = 3;
constexpr double leader_gap = 3;
/// A label that moved less than this is still plainly beside its anchor.
constexpr double unnoticed_move = 3;
/// Beside a stack: between labels in a row, from a leader to its text, and how much further off
/// each label makes the column stand, so that its leaders fan out.
constexpr double between_values = 6;
constexpr double leader_to_text = 2;
constexpr double reach_per_label = 4;

/// Labels in the order of their anchors along a direction.
struct Ordered {
    std::vector<std::size_t> sites;
    std::vector<StackItem> items;
};

Ordered in_order(std::span<const ColumnLabel> labels, ResolvedOrientation orientation = {}) {
    const auto along = [&](std::size_t site) {
        return orientation.along(labels[site].anchor.x, labels[site].anchor.y);
    };
    Ordered ordered{std::vector<std::size_t>(labels.size()), {}};
    std::iota(ordered.sites.begin(), ordered.sites.end(), std::size_t{0});
    std::ranges::stable_sort(ordered.sites, {}, along);
    for (const std::size_t site : ordered.sites) {
        const Size& size = labels[site].size;
        ordered.items.push_back({along(site), orientation.along(size.width, size.height)});
    }
    return ordered;
}

StackRoom column_room(const Box& frame) {
    return {frame.y0, frame.y1, between_names};
}

double furthest_move(std::span<const StackItem> items, std::span<const double> centers) {
    double furthest = 0;
    for (std::size_t i = 0; i < items.size(); ++i) {
        furthest = std::max(furthest, std::abs(centers[i] - items[i].wanted_center));
    }
    return furthest;
}

} // namespace

bool column_fits(std::span<const ColumnLabel> labels, const Box& frame) {
    return stack_fits(in_order(labels).items, column_room(frame));
}

double column_indent(std::span<const ColumnLabel> labels, const Box& frame, double most) {
    const std::vector<StackItem> items = in_order(labels).items;
    const double climb = furthest_move(items, stack_in_order(items, column_room(frame)));
    return std::max(std::floor(std::min(climb / steepest_leader, most)), least_column_indent);
}

std::vector<PlacedLabel> place_column(std::span<const ColumnLabel> labels, const Box& frame,
                                      double indent) {
    const auto [sites, items] = in_order(labels);
    const std::vector<double> heights = stack_in_order(items, column_room(frame));
    const bool any_slants = furthest_move(items, heights) > unnoticed_move;
    const double left = frame.x1 + (any_slants ? indent : plain_indent);
    std::vector<PlacedLabel> placed;
    for (std::size_t i = 0; i < sites.size(); ++i) {
        const auto& [anchor, radius, size] = labels[sites[i]];
        placed.push_back({sites[i], box_at({left, heights[i] - size.height / 2}, size)});
        if (any_slants || anchor.x < frame.x1 - least_column_indent) {
            placed.back().leader = {{std::min(anchor.x + radius, frame.x1) + leader_gap, anchor.y},
                                    {frame.x1 + leader_gap + 1, anchor.y},
                                    {left - leader_gap, heights[i]}};
        }
    }
    return placed;
}

std::vector<PlacedLabel> place_beside_stack(std::span<const ColumnLabel> labels,
                                            ResolvedOrientation orientation, double gap,
                                            const Box& frame) {
    const auto [sites, items] = in_order(labels, orientation);
    const Extent shown = orientation.span_along(frame);
    const std::vector<double> centers = stack_in_order(
        items, {shown.low, shown.high, orientation.horizontal ? between_values : 0.01});
    double breadth = 0;
    for (const ColumnLabel& label : labels) {
        breadth = std::max(breadth, orientation.across(label.size.width, label.size.height));
    }
    // Nearer to its own stack than to the next, where there is a choice.
    const double furthest =
        std::max(reach_beside_stack.high, reach_per_label * static_cast<double>(items.size()));
    const double reach = std::clamp((gap - breadth) / 2, reach_beside_stack.low, furthest);
    std::vector<PlacedLabel> placed;
    for (std::size_t i = 0; i < sites.size(); ++i) {
        const ColumnLabel& label = labels[sites[i]];
        const auto out_by = [&](double length) {
            return orientation.point(orientation.across(label.anchor.x, label.anchor.y) +
                                         (orientation.horizontal ? -length : length),
                                     centers[i]);
        };
        const double half = orientation.across(label.size.width, label.size.height) / 2;
        placed.push_back({sites[i],
                          box_around(out_by(reach + half), label.size),
                          {label.anchor, out_by(reach - leader_to_text)}});
    }
    return placed;
}

} // namespace legible::label
