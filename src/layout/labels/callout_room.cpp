#include "layout/labels/callout_room.hpp"

namespace legible {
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
constexpr std::size_t most_callouts = 2000;
/// A narrower gutter holds no word.
constexpr double least_text_width = 12;

double& at_side(Insets& insets, Side side) {
    if (is_column(side)) {
        return side == Side::left ? insets.left : insets.right;
    }
    return side == Side::top ? insets.top : insets.bottom;
}

/// Wraps to `usual`, or to a long word's width, but never past `most`.
double wrap_callout(LabelRequest& request, double usual, double most, typeset::Shaper& shaper) {
    if (request.shaped.size.width <= usual) {
        return usual;
    }
    const double word = shaper.widest_word(request.shaped.text, request.style);
    const double width = std::min(std::max(usual, word), most);
    request.wrap(shaper, width, typeset::Align::left);
    return width;
}

/// A label that will be dropped needs no gutter.
void keep_those_that_may_fit(LabelRequests& requests, std::span<const Side> sides,
                             const Box& area) {
    std::ranges::stable_sort(requests, std::greater(), &LabelRequest::priority);
    while (requests.size() > sides.size() && fill_of(requests, sides, area) > 1) {
        requests.pop_back();
    }
}

// Labels on the left stand between the data and its axis, so a chart with one does without them
// if it can. A map or a picture has its labels on the sides that their points are nearer to.
std::vector<Side> sides_to_ask_for(LabelRequests requests, const Axes& axes,
                                   typeset::Shaper& shaper) {
    const PanelPlace& place = axes.place();
    const auto on_left =
        static_cast<std::size_t>(std::ranges::count_if(requests, [&](const LabelRequest& request) {
            return request.anchor.x < place.frame.center().x;
        }));
    const bool has_axis = is_visible(axes.y(YAxis::y).domain());
    const std::vector one{!has_axis && on_left == requests.size() ? Side::left : Side::right};
    wrap_callouts(requests, one, place.area, HUGE_VAL, shaper);
    const bool is_one_enough = fill_of(requests, one, place.area) <= most_fill_of_one_side &&
                               (has_axis || on_left % requests.size() == 0);
    return is_one_enough ? one : std::vector{Side::left, Side::right};
}

} // namespace

double room_at(const PanelPlace& place, Side side) {
    Insets room{place.frame.x0 - place.area.x0, place.frame.y0 - place.area.y0,
                place.area.x1 - place.frame.x1, place.area.y1 - place.frame.y1};
    return at_side(room, side);
}

Size padded_size(const LabelRequest& request) {
    return {request.size().width + 2 * callout_padding, request.size().height};
}

Size largest_of(const LabelRequests& requests) {
    Size largest;
    for (const LabelRequest& request : requests) {
        largest = {std::max(largest.width, padded_size(request).width),
                   std::max(largest.height, padded_size(request).height)};
    }
    return largest;
}

double fill_of(const LabelRequests& requests, std::span<const Side> sides, const Box& box) {
    Size total;
    for (const LabelRequest& request : requests) {
        total = {total.width + padded_size(request).width, total.height + request.size().height};
    }
    double capacity = 0;
    for (const Side side : sides) {
        capacity += is_column(side) ? box.height() / total.height : box.width() / total.width;
    }
    return 1 / capacity;
}

std::vector<std::size_t> contenders(const LabelRequests& requests, const Box& area) {
    std::vector<std::size_t> chosen;
    for (std::size_t i = 0; i < requests.size(); ++i) {
        if (requests[i].route == Route::boundary && requests[i].seats.empty()) {
            chosen.push_back(i);
        }
    }
    std::ranges::stable_sort(chosen, std::greater(), [&](auto i) { return requests[i].priority; });
    double left = 2 * (area.width() + area.height());
    std::size_t count = 0;
    for (; count < std::min(chosen.size(), most_callouts) && left > 0; ++count) {
        left -= requests[chosen[count]].style.size;
    }
    chosen.resize(count);
    std::ranges::sort(chosen);
    return chosen;
}

std::vector<double> wrap_callouts(LabelRequests& requests, std::span<const Side> sides,
                                  const Box& area, double room, typeset::Shaper& shaper) {
    constexpr double nearly_full = 0.85;
    const double scale =
        area.width() * (std::ranges::count_if(sides, is_column) == 1 ? wider_alone : 1);
    const double most = std::min(most_text_share * scale, room);
    const auto wrap_all = [&](LabelRequests& all, double usual) {
        std::vector<double> widths;
        widths.reserve(all.size());
        for (LabelRequest& request : all) {
            widths.push_back(wrap_callout(request, std::min(usual, most), most, shaper));
        }
        return widths;
    };
    LabelRequests narrow = requests;
    std::vector<double> widths = wrap_all(narrow, usual_text_share * scale);
    if (fill_of(narrow, sides, area) > nearly_full) {
        const bool has_column = std::ranges::any_of(sides, is_column);
        return wrap_all(requests, has_column ? most : least_text_share * scale);
    }
    requests = std::move(narrow);
    return widths;
}

std::vector<Side> sides_with_room(const LabelRequests& requests, const CalloutStyle& style,
                                  const PanelPlace& place) {
    const double margin = style.margin(requests.size() / 2, place.area);
    const double best = std::max(room_at(place, Side::left), room_at(place, Side::right));
    const double enough = std::min(best - 1, margin + largest_of(requests).width);
    std::vector<Side> sides = style.sides;
    if (sides.empty()) {
        sides = {Side::left, Side::right};
        std::erase_if(sides, [&](Side side) { return room_at(place, side) < enough; });
    }
    std::erase_if(sides, [&](Side side) { return room_at(place, side) < least_text_width; });
    return sides;
}

Insets callout_gutters(const LabelRequests& requests, const Axes& axes,
                       const ChartContext& context) {
    const Box& area = axes.place().area;
    LabelRequests callouts;
    for (const std::size_t index : contenders(requests, area)) {
        callouts.push_back(requests[index]);
    }
    if (callouts.empty()) {
        return {};
    }
    const CalloutStyle style(callouts);
    const std::vector<Side> sides =
        style.sides.empty() ? sides_to_ask_for(callouts, axes, context.shaper) : style.sides;
    wrap_callouts(callouts, sides, area, HUGE_VAL, context.shaper);
    keep_those_that_may_fit(callouts, sides, area);
    const Size largest = largest_of(callouts);
    const double most_width = area.width() * most_text_share * (sides.size() == 1 ? 2 : 1.2);
    Insets gutters;
    for (const Side side : sides) {
        const double depth = is_column(side)
                                 ? std::min(largest.width, most_width)
                                 : std::min(largest.height, most_row_share * area.height());
        at_side(gutters, side) =
            std::ceil(depth + style.margin(callouts.size() / sides.size(), area));
    }
    return gutters;
}

} // namespace legible
