#include "layout/labels/callouts.hpp"

#include "layout/labels/callout_leaders.hpp"

namespace legible {
namespace {

/// On both sides of a callout's text, between it and its leader or its neighbour in a row.
constexpr double callout_padding = 3.5;
/// Between a marker's edge and its leader.
constexpr double off_marker = 1;
/// Between labels, when there is room and when there is not.
constexpr double airy_gap = 5;
constexpr double tight_gap = 0.25;
/// Shares of the panel's width at which text wraps: usually, and when the sides are full or a
/// word is long.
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

bool is_column(Side side) {
    return side == Side::left || side == Side::right;
}

double& at_side(Insets& insets, Side side) {
    if (is_column(side)) {
        return side == Side::left ? insets.left : insets.right;
    }
    return side == Side::top ? insets.top : insets.bottom;
}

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

/// How much of the sides the labels would take, with no gaps.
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

/// The indices of the callouts that stand any chance of room, in rising order.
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

/// Wraps the labels, and returns the width for each. Full sides get wider labels, of fewer lines.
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
    if (fill_of(narrow, sides, area) > nearly_full && std::ranges::any_of(sides, is_column)) {
        return wrap_all(requests, most);
    }
    requests = std::move(narrow);
    return widths;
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

/// Of the sides asked for, or else of the two columns, those that were given room.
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

class Callouts {
public:
    Callouts(LabelRequests requests, std::vector<Side> sides, const LabelJob& job)
        : requests_(std::move(requests)), style_(requests_), job_(job) {
        problem_.sides = std::move(sides);
        problem_.margin = style_.margin(requests_.size() / problem_.sides.size(), job.place.area);
        fit_to_gutters();
        problem_.frame = frame();
        problem_.gap = gap();
        for (const LabelRequest& request : requests_) {
            const Point anchor = nearest_point(problem_.frame, request.anchor);
            problem_.sites.push_back({.x = anchor.x,
                                      .y = anchor.y,
                                      .w = padded_size(request).width,
                                      .h = padded_size(request).height,
                                      .priority = request.priority,
                                      .text = request.shaped.text});
        }
    }

    void place() && {
        if (requests_.empty()) {
            return;
        }
        Labeling labeling = lead_callouts(problem_, requests_, style_, job_);
        for (const label::PlacedLabel& placed : labeling.placement.labels) {
            draw(placed);
        }
        for (const std::size_t site : labeling.placement.unplaced) {
            job_.drop(requests_[site]);
        }
        if (!labeling.placement.feasible) {
            job_.sheet.warnings.push_back("the callouts of lowest priority were left out: " +
                                          labeling.placement.reason);
        }
        job_.sheet.labelings.push_back(std::move(labeling));
    }

private:
    /// Wraps the labels, and drops those that are still too large for a gutter.
    void fit_to_gutters() {
        Size room{HUGE_VAL, HUGE_VAL};
        for (const Side side : problem_.sides) {
            double& depth = is_column(side) ? room.width : room.height;
            depth = std::min(depth, room_at(job_.place, side));
        }
        const Size wanted = largest_of(requests_);
        // A map's names can outnumber those that its gutters were made for.
        const double spare = std::min(room.width - wanted.width, room.height - wanted.height);
        problem_.margin = std::max({1.0, problem_.margin / 2, std::min(problem_.margin, spare)});
        room = {room.width - problem_.margin, room.height - problem_.margin};
        const std::vector<double> widths =
            wrap_callouts(requests_, problem_.sides, job_.place.area,
                          std::max(1.0, room.width - 2 * callout_padding), job_.context.shaper);
        LabelRequests fitting;
        for (std::size_t i = 0; i < requests_.size(); ++i) {
            const Size size = padded_size(requests_[i]);
            if (size.width > room.width + callout_padding || size.height > room.height + 0.01) {
                job_.drop(requests_[i]);
            } else {
                fitting.push_back(std::move(requests_[i]));
                wrap_widths_.push_back(widths[i]);
            }
        }
        requests_ = std::move(fitting);
        const Size used = largest_of(requests_);
        const double unused = std::min(room.width - used.width, room.height - used.height);
        const double full =
            style_.margin(requests_.size() / problem_.sides.size(), job_.place.area);
        problem_.margin = std::max(problem_.margin, std::min(full, problem_.margin + unused));
    }

    /// Columns may use the whole height of the area when no row is in their way.
    Box frame() const {
        Box frame = job_.place.frame;
        if (std::ranges::all_of(problem_.sides, is_column)) {
            frame.y0 = job_.place.area.y0;
            frame.y1 = job_.place.area.y1;
        }
        return frame;
    }

    /// Gaps take up to half of the room that the labels leave.
    double gap() const {
        const double fill = fill_of(requests_, problem_.sides, problem_.frame);
        const double line = requests_.empty() ? 0 : requests_.front().style.size;
        return std::max(tight_gap, std::min(airy_gap, line * (1 / fill - 1) / 2));
    }

    void draw(const label::PlacedLabel& placed) {
        LabelRequest& request = requests_[placed.site];
        typeset::Align align = typeset::Align::center;
        if (placed.box.x1 < problem_.frame.x0 || placed.box.x0 > problem_.frame.x1) {
            align =
                placed.box.x0 < problem_.frame.x0 ? typeset::Align::right : typeset::Align::left;
        }
        request.wrap(job_.context.shaper, wrap_widths_[placed.site], align);
        job_.draw(request, {.box = grown(placed.box, -callout_padding, 0),
                            .leader = from_marker(placed.leader, request)});
    }

    /// The leader without its part within the marker.
    static std::vector<Point> from_marker(std::vector<Point> leader, const LabelRequest& request) {
        const Point center = leader.front();
        const double radius = request.radius + (request.marks_anchor ? 0 : off_marker);
        while (leader.size() > 1 && distance(leader[1], center) <= radius) {
            leader.erase(leader.begin());
        }
        if (leader.size() == 1) {
            return {};
        }
        const Point way = (leader[1] - leader[0]) * (1 / distance(leader[0], leader[1]));
        const Point start = leader[0] - center;
        const double ahead = dot_product(start, way);
        const double inside =
            std::sqrt(ahead * ahead + radius * radius - dot_product(start, start)) - ahead;
        leader[0] = leader[0] + way * inside;
        return leader;
    }

    LabelRequests requests_;
    CalloutStyle style_;
    const LabelJob& job_;
    label::BoundaryProblem problem_;
    std::vector<double> wrap_widths_;
};

} // namespace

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

LabelRequests place_callouts(LabelRequests requests, const LabelJob& job) {
    LabelRequests all = take_route(requests, Route::boundary);
    if (all.empty()) {
        return requests;
    }
    std::vector<Side> sides = sides_with_room(all, CalloutStyle(all), job.place);
    if (sides.empty()) {
        std::ranges::move(all, std::back_inserter(requests));
        return requests;
    }
    for (LabelRequest& request : requests) {
        if (request.route == Route::series_end && std::ranges::count(sides, Side::right) > 0) {
            request.route = Route::scatter;
        }
    }
    for (LabelRequest& request : all) {
        request.seats.clear();
    }
    const std::vector<std::size_t> chosen = contenders(all, job.place.area);
    LabelRequests callouts;
    for (std::size_t i = 0; i < all.size(); ++i) {
        if (std::ranges::binary_search(chosen, i)) {
            callouts.push_back(std::move(all[i]));
        } else {
            job.drop(all[i]);
        }
    }
    Callouts(std::move(callouts), std::move(sides), job).place();
    return requests;
}

} // namespace legible
