// Labels are stacked in the order of their anchors, with the least movement (see stack.cpp). The
// slanted parts of their leaders all span one strip and keep that order, so they cannot cross.
// Where a crowd has too little room, every other label moves out to a second column, and only its
// leader stays in the first.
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
constexpr double between_names = 0.5;
/// The height that a leader takes between two names, and the width between two columns.
constexpr double leader_lane = 3;
constexpr double between_columns = 8;
/// An anchor with no other within this many heights of its label is lone.
constexpr double lone_distance = 2;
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

/// The centres nearest to the stack's own at which lone labels stay near their anchors.
std::optional<std::vector<double>> stack_within_bounds(std::span<const ColumnLabel> labels,
                                                       const Ordered& ordered, const Box& frame) {
    const auto& [sites, items] = ordered;
    const auto leeway = [&](std::size_t i) {
        return labels[sites[i]].is_lone ? labels[sites[i]].size.height : HUGE_VAL;
    };
    std::vector<double> centers = stack_in_order(items, column_room(frame));
    std::vector<double> earliest(items.size());
    double edge = frame.y0;
    for (std::size_t i = 0; i < items.size(); ++i) {
        earliest[i] = std::max(edge + items[i].extent / 2, items[i].wanted_center - leeway(i));
        edge = earliest[i] + items[i].extent / 2 + between_names;
    }
    edge = frame.y1;
    for (std::size_t i = items.size(); i-- > 0;) {
        const double latest =
            std::min(edge - items[i].extent / 2, items[i].wanted_center + leeway(i));
        if (latest < earliest[i] - 1e-9) {
            return std::nullopt;
        }
        centers[i] = std::min(std::max(centers[i], earliest[i]), latest);
        edge = latest - items[i].extent / 2 - between_names;
    }
    return centers;
}

/// The stretches of the order between lone labels, as first and last, the longest first.
std::vector<std::pair<std::size_t, std::size_t>> crowds_of(std::span<const ColumnLabel> labels,
                                                           std::span<const std::size_t> sites) {
    std::vector<std::pair<std::size_t, std::size_t>> crowds;
    for (std::size_t i = 0; i < sites.size(); ++i) {
        if (labels[sites[i]].is_lone) {
            continue;
        }
        if (crowds.empty() || crowds.back().second + 1 != i) {
            crowds.emplace_back(i, i);
        }
        crowds.back().second = i;
    }
    std::ranges::stable_sort(crowds, std::greater(),
                             [](auto crowd) { return crowd.second - crowd.first; });
    return crowds;
}

/// Where each label is in height, and whether it is in the second column.
struct Rows {
    std::vector<double> centers;
    std::vector<bool> is_far;
};

std::optional<Rows> rows_for(std::span<const ColumnLabel> labels, Ordered ordered, const Box& frame,
                             Columns columns) {
    std::vector<bool> is_far(labels.size());
    auto centers = stack_within_bounds(labels, ordered, frame);
    for (const auto& [first, last] : crowds_of(labels, ordered.sites)) {
        if (centers || columns == Columns::one) {
            break;
        }
        std::vector<StackItem>& items = ordered.items;
        for (std::size_t i = first + 1; i < last; i += 2) {
            // It is between two near labels, and may be no taller than they, or it could meet the
            // next far one.
            is_far[i] = items[i].extent <= std::min(items[i - 1].extent, items[i + 1].extent);
            items[i].extent = is_far[i] ? leader_lane : items[i].extent;
        }
        centers = stack_within_bounds(labels, ordered, frame);
    }
    return centers ? std::optional(Rows{std::move(*centers), std::move(is_far)}) : std::nullopt;
}

} // namespace

void find_lone(std::span<ColumnLabel> labels) {
    const auto [sites, items] = in_order(labels);
    const auto is_far_from_next = [](const StackItem& item, const StackItem& next) {
        return next.wanted_center - item.wanted_center >=
               lone_distance * std::max(item.extent, next.extent);
    };
    for (std::size_t i = 0; i < sites.size(); ++i) {
        labels[sites[i]].is_lone =
            (i == 0 || is_far_from_next(items[i - 1], items[i])) &&
            (i + 1 == sites.size() || is_far_from_next(items[i], items[i + 1]));
    }
}

double column_indent(std::span<const ColumnLabel> labels, const Box& frame, double most) {
    const std::vector<StackItem> items = in_order(labels).items;
    const double climb = furthest_move(items, stack_in_order(items, column_room(frame)));
    return std::max(std::floor(std::min(climb / steepest_leader, most)), least_column_indent);
}

std::optional<std::vector<PlacedLabel>> place_column(std::span<const ColumnLabel> labels,
                                                     const Box& frame, double indent,
                                                     Columns columns) {
    const Ordered ordered = in_order(labels);
    const std::optional<Rows> rows = rows_for(labels, ordered, frame, columns);
    if (!rows) {
        return std::nullopt;
    }
    double near_width = 0;
    for (std::size_t i = 0; i < labels.size(); ++i) {
        near_width =
            std::max(near_width, rows->is_far[i] ? 0 : labels[ordered.sites[i]].size.width);
    }
    const bool any_slants = furthest_move(ordered.items, rows->centers) > unnoticed_move ||
                            std::ranges::count(rows->is_far, true) > 0;
    const double near = frame.x1 + (any_slants ? indent : plain_indent);
    std::vector<PlacedLabel> placed;
    for (std::size_t i = 0; i < labels.size(); ++i) {
        const ColumnLabel& label = labels[ordered.sites[i]];
        const Point anchor = label.anchor;
        const Point start{rows->is_far[i] ? near + near_width + between_columns : near,
                          rows->centers[i]};
        placed.push_back(
            {ordered.sites[i], box_at(start - Point{0, label.size.height / 2}, label.size)});
        std::vector<Point>& leader = placed.back().leader;
        if (any_slants || anchor.x + label.radius < frame.x1 - least_column_indent) {
            leader = {{std::min(anchor.x + label.radius, frame.x1) + leader_gap, anchor.y},
                      {frame.x1 + leader_gap + 1, anchor.y},
                      {near - leader_gap, start.y}};
        }
        if (rows->is_far[i]) {
            leader.push_back(start - Point{leader_gap, 0});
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
