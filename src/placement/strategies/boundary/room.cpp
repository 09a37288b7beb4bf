#include "placement/strategies/boundary/room.hpp"

#include "placement/strategy.hpp"
#include "placement/text_fit.hpp"

namespace legible::placement {
namespace {

/// Shares of the panel's width at which text wraps: in full rows, usually, and in full columns or
/// around a long word.
constexpr double least_text_share = 0.1;
constexpr double usual_text_share = 0.19;
constexpr double most_text_share = 0.27;
/// With one column, text may be this many times as wide.
constexpr double wider_alone = 1.4;
constexpr double most_row_share = 0.25;
/// When labels would fill more of the right side than this, they stray too far from their points.
constexpr double most_fill_of_one_side = 0.5;
/// As a share of the frame's width, from its left.
constexpr double far_left = 0.4;
constexpr std::size_t most_callouts = 2000;
/// A narrower gutter holds no word.
constexpr double least_text_width = 12;

double& at_side(Insets& insets, Side side) {
    if (is_column(side)) {
        return side == Side::left ? insets.left : insets.right;
    }
    return side == Side::top ? insets.top : insets.bottom;
}

/// A label that will not fit needs no gutter.
void keep_those_that_may_fit(PendingLabels& labels, std::span<const Side> sides, const Box& area) {
    std::ranges::stable_sort(labels, std::greater(), &PendingLabel::priority);
    while (labels.size() > sides.size() && fill_of(labels, sides, area) > 1) {
        labels.pop_back();
    }
}

// Labels go on the sides that their points are nearer to. Those on the left stand between the data
// and its axis, though, so a chart with one takes that side only for points well to the left.
std::vector<Side> sides_to_ask_for(PendingLabels labels, const PanelSpace& space) {
    const double divide =
        std::lerp(space.frame.x0, space.frame.x1, space.has_y_axis ? far_left : 0.5);
    const auto on_left = static_cast<std::size_t>(std::ranges::count_if(
        labels, [&](const PendingLabel& label) { return label.anchor.x < divide; }));
    const std::vector one{on_left == labels.size() ? Side::left : Side::right};
    wrap_callouts(labels, one, space);
    const bool is_one_enough =
        fill_of(labels, one, space.area) <= most_fill_of_one_side && on_left % labels.size() == 0;
    return is_one_enough ? one : std::vector{Side::left, Side::right};
}

} // namespace

double room_at(const PanelSpace& space, Side side) {
    Insets room{space.frame.x0 - space.area.x0, space.frame.y0 - space.area.y0,
                space.area.x1 - space.frame.x1, space.area.y1 - space.frame.y1};
    return at_side(room, side);
}

double way_to_gutter(Point point, const PanelSpace& space) {
    const Box& frame = space.frame;
    Insets ways{point.x - frame.x0, point.y - frame.y0, frame.x1 - point.x, frame.y1 - point.y};
    double least = HUGE_VAL;
    for (const Side side : {Side::left, Side::top, Side::right, Side::bottom}) {
        if (room_at(space, side) >= least_text_width) {
            least = std::min(least, at_side(ways, side));
        }
    }
    return least;
}

Size padded_size(const PendingLabel& label) {
    return {label.size().width + 2 * callout_padding, label.size().height};
}

Size largest_of(std::span<const PendingLabel> labels) {
    Size largest;
    for (const PendingLabel& label : labels) {
        largest = {std::max(largest.width, padded_size(label).width),
                   std::max(largest.height, padded_size(label).height)};
    }
    return largest;
}

double fill_of(std::span<const PendingLabel> labels, std::span<const Side> sides, const Box& box) {
    Size total;
    for (const PendingLabel& label : labels) {
        total = {total.width + padded_size(label).width, total.height + label.size().height};
    }
    double capacity = 0;
    for (const Side side : sides) {
        capacity += is_column(side) ? box.height() / total.height : box.width() / total.width;
    }
    return 1 / capacity;
}

PendingLabels most_that_could_fit(std::span<const PendingLabel> labels, const Box& area) {
    PendingLabels chosen(labels.begin(), labels.end());
    std::ranges::stable_sort(chosen, std::greater(), &PendingLabel::priority);
    double left = 2 * (area.width() + area.height());
    std::size_t count = 0;
    for (; count < std::min(chosen.size(), most_callouts) && left > 0; ++count) {
        left -= chosen[count].text.style.size;
    }
    chosen.resize(count);
    std::ranges::sort(chosen, {}, &PendingLabel::id);
    return chosen;
}

void wrap_callouts(std::span<PendingLabel> labels, std::span<const Side> sides,
                   const PanelSpace& space, double room) {
    constexpr double nearly_full = 0.85;
    const auto columns = std::ranges::count_if(sides, is_column);
    const double scale = space.area.width() * (columns == 1 ? wider_alone : 1);
    const double most = std::min(most_text_share * scale, room);
    // Full columns want few lines, and full rows want narrow labels.
    const TextForms forms{
        .widths = {usual_text_share * scale, columns > 0 ? most : least_text_share * scale},
        .most_width = most,
        .keeps_last = true};
    const auto fits = [&](std::span<const PendingLabel> tried) {
        return fill_of(tried, sides, space.area) <= nearly_full;
    };
    fit_text(labels, forms, fits, space.context);
}

std::vector<Side> sides_with_room(std::span<const PendingLabel> labels,
                                  const CalloutOptions& options, const PanelSpace& space) {
    const double margin = options.margin(labels.size() / 2, space.area);
    const double best = std::max(room_at(space, Side::left), room_at(space, Side::right));
    const double enough = std::min(best - 1, margin + largest_of(labels).width);
    std::vector<Side> sides = options.sides;
    if (sides.empty()) {
        sides = {Side::left, Side::right};
        std::erase_if(sides, [&](Side side) { return room_at(space, side) < enough; });
    }
    std::erase_if(sides, [&](Side side) { return room_at(space, side) < least_text_width; });
    return sides;
}

Insets measure_boundary(PendingLabels labels, const PanelSpace& space) {
    const Box& area = space.area;
    labels = most_that_could_fit(labels, area);
    const CalloutOptions options(labels, space);
    const std::vector<Side> sides =
        options.sides.empty() ? sides_to_ask_for(labels, space) : options.sides;
    wrap_callouts(labels, sides, space);
    keep_those_that_may_fit(labels, sides, area);
    const Size largest = largest_of(labels);
    const double most_width = area.width() * most_text_share * (sides.size() == 1 ? 2 : 1.2);
    Insets gutters;
    for (const Side side : sides) {
        const double depth = is_column(side)
                                 ? std::min(largest.width, most_width)
                                 : std::min(largest.height, most_row_share * area.height());
        at_side(gutters, side) =
            std::ceil(depth + options.margin(labels.size() / sides.size(), area));
    }
    return gutters;
}

} // namespace legible::placement
