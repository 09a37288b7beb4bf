// Labels go on one side of the spine, or by turns on both, and each side is laid out alone (see
// one_side.cpp). Beside a horizontal spine this is tried for ever lower limits on the height of a
// run of rows, and the layout with the least depth and detour wins.
#include "label/timeline/rows.hpp"

#include "label/cancel.hpp"
#include "label/timeline/one_side.hpp"

#include <array>
#include <numeric>
#include <utility>

namespace legible::label::timeline {
namespace {

/// Layouts are compared in pixels of depth. Up to this much costs nothing, a pixel of detour costs
/// more than one of depth, and so does making the reader look on both sides.
constexpr double free_depth = 170;
constexpr double detour_cost = 2.5;
constexpr double second_side_cost = 120;
/// Each attempt at lower runs allows this share of the last one's height.
constexpr double height_step = 0.86;
/// Events of one date stay on one side unless there are more than this.
constexpr std::size_t most_kept_together = 4;

using Chosen = std::vector<std::size_t>;

struct RowLayout {
    Places places;
    double cost = 0;
};

/// Behind a horizontal spine everything is turned half round, so that the earliest label is on top
/// there too. Behind a vertical one it is mirrored.
struct Facing {
    bool back = false;
    bool turned = false;

    Point operator()(Point point) const {
        return {turned ? -point.x : point.x, back ? -point.y : point.y};
    }
};

class RowSearch {
public:
    RowSearch(std::span<const EventLabel> labels, const Spine& spine)
        : labels_(labels), spine_(spine) {}

    /// The best layout of the chosen labels that fits.
    std::optional<RowLayout> best(const Chosen& chosen) const {
        std::optional<RowLayout> found = best_of({chosen, {}});
        if (spine_.has_back && chosen.size() > 1 && (spine_.orientation.horizontal || !found)) {
            std::optional<RowLayout> both = best_of(alternated(chosen));
            if (both && (!found || both->cost + second_side_cost < found->cost)) {
                return both;
            }
        }
        return found;
    }

private:
    using Sides = std::array<Chosen, 2>;

    double position(std::size_t label) const { return labels_[label].position; }

    Sides alternated(const Chosen& chosen) const {
        Sides sides;
        for (auto from = chosen.begin(); from != chosen.end();) {
            const auto to = std::find_if(from, chosen.end(), [&](std::size_t label) {
                return position(label) != position(*from);
            });
            const auto count = to - from;
            const bool split = std::cmp_greater(count, most_kept_together);
            const std::size_t side = split || sides[0].size() <= sides[1].size() ? 0 : 1;
            const auto middle = split ? from + (count + 1) / 2 : to;
            sides[side].insert(sides[side].end(), from, middle);
            sides[1 - side].insert(sides[1 - side].end(), middle, to);
            from = to;
        }
        return sides;
    }

    std::optional<RowLayout> best_of(const Sides& sides) const {
        Extent heights{HUGE_VAL, 0};
        for (const std::size_t label : sides[0]) {
            heights.low = std::min(heights.low, labels_[label].size.height);
            heights.high += 2 * labels_[label].size.height;
        }
        std::optional<RowLayout> found;
        double tallest = heights.high;
        while (true) {
            std::optional<RowLayout> rows = lay_out(sides, tallest);
            if (rows && (!found || rows->cost < found->cost)) {
                found = std::move(rows);
            }
            tallest *= height_step;
            if (!spine_.orientation.horizontal || tallest < heights.low) {
                return found;
            }
        }
    }

    std::optional<RowLayout> lay_out(const Sides& sides, double tallest) const {
        RowLayout rows{Places(labels_.size())};
        double detour = 0;
        for (const bool back : {false, true}) {
            const auto own =
                lay_out_side(sides[back ? 1 : 0], {back, back && spine_.orientation.horizontal},
                             tallest, rows.places);
            if (!own) {
                return std::nullopt;
            }
            detour = std::max(detour, *own);
        }
        const double depth = reach_of(rows.places, spine_).span();
        rows.cost = std::max(depth, free_depth) + detour_cost * detour;
        return depth <= spine_.depth ? std::optional(std::move(rows)) : std::nullopt;
    }

    /// Fills in the places of one side, and returns its detour.
    std::optional<double> lay_out_side(Chosen chosen, Facing facing, double tallest,
                                       Places& places) const {
        if (chosen.empty()) {
            return 0;
        }
        Spine seen = spine_;
        if (facing.turned) {
            std::ranges::reverse(chosen);
            seen.along = {-spine_.along.high, -spine_.along.low};
        }
        std::vector<SideLabel> seen_labels;
        for (const std::size_t label : chosen) {
            seen_labels.push_back(side_label(label, facing));
        }
        std::optional<SideLayout> side = spine_.orientation.horizontal
                                             ? rows_on_poles(seen_labels, seen, tallest)
                                             : stack_column(seen_labels, seen);
        if (!side) {
            return std::nullopt;
        }
        for (std::size_t i = 0; i < chosen.size(); ++i) {
            auto& [box, leader] = side->places[i];
            box = box_between(facing({box.x0, box.y0}), facing({box.x1, box.y1}));
            std::ranges::transform(leader, leader.begin(), facing);
            places[chosen[i]] = std::move(side->places[i]);
        }
        return side->detour;
    }

    /// The leader meets the first line of text.
    SideLabel side_label(std::size_t index, Facing facing) const {
        const EventLabel& label = labels_[index];
        const Size size = label.size;
        const auto lines = static_cast<double>(std::max<std::size_t>(1, label.lines));
        const double from_top = size.height / lines / 2;
        const bool top_is_far = spine_.orientation.horizontal && !facing.back;
        return {facing({position(index), 0}).x, spine_.turned(size),
                top_is_far ? size.height - from_top : from_top};
    }

    std::span<const EventLabel> labels_;
    const Spine& spine_;
};

Spine cramped(Spine spine) {
    spine.cramped = true;
    return spine;
}

/// The labels' indices, from the one to keep longest to the one to give up first.
Chosen by_importance(std::span<const EventLabel> labels) {
    Chosen order(labels.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::ranges::stable_sort(order, std::greater(), [&](std::size_t i) {
        const double before = i == 0 ? -HUGE_VAL : labels[i - 1].position;
        return std::pair(labels[i].priority, labels[i].position - before);
    });
    return order;
}

} // namespace

std::optional<Places> label_in_rows(std::span<const EventLabel> labels, const Spine& spine) {
    Chosen all(labels.size());
    std::iota(all.begin(), all.end(), std::size_t{0});
    for (const Spine& room : {spine, cramped(spine)}) {
        if (std::optional<RowLayout> rows = RowSearch(labels, room).best(all)) {
            return std::move(rows->places);
        }
    }
    return std::nullopt;
}

Places as_many_as_fit(std::span<const EventLabel> labels, const Spine& spine,
                      const std::stop_token& stop) {
    const Chosen order = by_importance(labels);
    Places places(labels.size());
    std::size_t fitting = 0;
    std::size_t failing = labels.size();
    while (fitting + 1 < failing) {
        label::throw_if_cancelled(stop);
        const std::size_t count = (fitting + failing) / 2;
        Chosen chosen(order.begin(), order.begin() + static_cast<std::ptrdiff_t>(count));
        std::ranges::sort(chosen);
        if (std::optional<RowLayout> rows = RowSearch(labels, cramped(spine)).best(chosen)) {
            places = std::move(rows->places);
            fitting = count;
        } else {
            failing = count;
        }
    }
    return places;
}

} // namespace legible::label::timeline
