#include "placement/candidates/row_sides.hpp"

#include "label/column/stack.hpp"

#include <array>

namespace legible::placement {
namespace {

constexpr Size between_names{10, 4};
/// A leader meets a name at least this far from its ends.
constexpr double within_name = 4;
/// How many lines of names deep a gap is tried.
constexpr int most_name_tiers = 3;

} // namespace

void RowSides::line_up(std::span<PendingLabel* const> labels) const {
    const auto holds_two = [&](const PendingLabel* label) {
        return 2 * (from_row.low + breadth_of(*label)) + to_next_row <= gap_;
    };
    if (!is_crowded(labels) || !std::ranges::all_of(labels, holds_two)) {
        line_up_on(side_, gap_ - to_next_row, labels);
        return;
    }
    std::array<std::vector<PendingLabel*>, 2> turns;
    for (std::size_t i = 0; i < labels.size(); ++i) {
        turns.at(i % 2).push_back(labels[i]);
    }
    line_up_on(side_, (gap_ - to_next_row) / 2, turns[0]);
    line_up_on(-side_, (gap_ - to_next_row) / 2, turns[1]);
}

void RowSides::offer_others(PendingLabel& label) const {
    const double breadth = breadth_of(label);
    const double aside = std::max(0.0, length_of(label) / 2 - within_name);
    for (int tier = 0; tier < most_name_tiers; ++tier) {
        const double out = from_row.low + tier * (breadth + 1);
        if (out + breadth > gap_) {
            break;
        }
        for (const double side : {side_, -side_}) {
            for (const double shift : {0.0, aside, -aside}) {
                offer_at(label, side, out, anchor_of(label) + shift);
            }
        }
    }
}

double RowSides::anchor_of(const PendingLabel& label) const {
    return row_.orientation.along(label.anchor.x, label.anchor.y);
}

double RowSides::length_of(const PendingLabel& label) const {
    const Size size = label.size();
    return row_.orientation.along(size.width, size.height);
}

double RowSides::breadth_of(const PendingLabel& label) const {
    const Size size = label.size();
    return row_.orientation.across(size.width, size.height);
}

std::vector<double> RowSides::centers_of(std::span<PendingLabel* const> labels) const {
    std::vector<label::StackItem> items;
    items.reserve(labels.size());
    for (const PendingLabel* label : labels) {
        items.push_back({anchor_of(*label), length_of(*label)});
    }
    return label::stack_in_order(
        items, {along_.low, along_.high,
                row_.orientation.horizontal ? between_names.width : between_names.height});
}

/// Whether, in one line, some label would not be next to its task.
bool RowSides::is_crowded(std::span<PendingLabel* const> labels) const {
    const std::vector<double> centers = centers_of(labels);
    for (std::size_t i = 0; i < labels.size(); ++i) {
        if (std::abs(centers[i] - anchor_of(*labels[i])) > length_of(*labels[i]) / 2) {
            return true;
        }
    }
    return false;
}

/// `room` is how far from the row they may reach.
void RowSides::line_up_on(double side, double room, std::span<PendingLabel* const> labels) const {
    const std::vector<double> centers = centers_of(labels);
    // Leaders that slant need more depth, or they would read as underlines.
    double out = is_crowded(labels) ? from_row.high : from_row.low;
    for (const PendingLabel* label : labels) {
        out = std::max(from_row.low, std::min(out, room - breadth_of(*label)));
    }
    for (std::size_t i = 0; i < labels.size(); ++i) {
        offer_at(*labels[i], side, out, centers[i]);
    }
}

void RowSides::offer_at(PendingLabel& label, double side, double out, double center) const {
    const auto at = [&](double beyond, double along) {
        return row_.orientation.point(row_.center + side * (row_.thickness / 2 + beyond), along);
    };
    const double half = std::max(0.0, length_of(label) / 2 - within_name);
    const Point start = at(0, anchor_of(label));
    const Point end = at(out - 1, std::clamp(anchor_of(label), center - half, center + half));
    if (distance(start, end) <= label.request->max_leader) {
        const Point middle = at(out + breadth_of(label) / 2, center);
        label.candidates.push_back(
            {.box = box_around(middle, label.size()), .leader = {start, end}});
    }
}

} // namespace legible::placement
