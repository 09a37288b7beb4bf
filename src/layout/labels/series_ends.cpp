#include "layout/labels/series_ends.hpp"

#include "label/column/stack.hpp"

namespace legible {
namespace {

/// A series that ends further than this from the right edge is named where it ends.
constexpr double reach_to_edge = 48;
/// The share of the panel's width at which names wrap; a larger one if they need too many lines.
constexpr double usual_gutter = 0.27;
constexpr double widest_gutter = 0.45;
/// From the frame to the text: a little, or enough for a slanted leader.
constexpr double plain_indent = 6;
constexpr double leader_indent = 17;
/// Leaders that climb far get a wider strip, lest they merge into one upright line.
constexpr double widest_indent = 40;
constexpr double steepest_leader = 3;
constexpr double leader_gap = 3;
constexpr double between_names = 0.5;
/// A label that moved less than this is still plainly beside its series.
constexpr double unnoticed_move = 3;

bool ends_at_edge(const LabelRequest& request, const Box& frame) {
    return request.anchor.x >= frame.x1 - reach_to_edge;
}

/// Wraps between words only, so a long word may leave the label wider than asked.
void wrap_to(LabelRequest& request, double width, typeset::Shaper& shaper) {
    request.wrap(shaper, std::max(width, shaper.widest_word(request.shaped.text, request.style)),
                 typeset::Align::left);
}

std::vector<label::StackItem> stack_items(std::span<const LabelRequest> requests) {
    std::vector<label::StackItem> items;
    items.reserve(requests.size());
    for (const LabelRequest& request : requests) {
        items.push_back({request.anchor.y, request.size().height});
    }
    return items;
}

label::StackRoom column_of(const Box& frame) {
    return {frame.y0, frame.y1, between_names};
}

LabelRequests wrapped_to(std::span<const LabelRequest> requests, double width,
                         typeset::Shaper& shaper) {
    LabelRequests wrapped(requests.begin(), requests.end());
    for (LabelRequest& request : wrapped) {
        wrap_to(request, width, shaper);
    }
    return wrapped;
}

/// Wrapped to a width, in the largest type in which they fit the column; else in the smallest.
LabelRequests set_in_column(const LabelRequests& requests, double width, const Box& frame,
                            typeset::Shaper& shaper) {
    LabelRequests set;
    for (const double factor : type_scales) {
        set = wrapped_to(shrunk(requests, factor, shaper), width, shaper);
        if (label::stack_fits(stack_items(set), column_of(frame))) {
            break;
        }
    }
    return set;
}

/// From the frame to the names, judged before they are wrapped.
double indent_for(const LabelRequests& requests, const PanelPlace& place) {
    std::vector<label::StackItem> items = stack_items(requests);
    std::ranges::stable_sort(items, {}, &label::StackItem::wanted_center);
    const std::vector<double> heights = label::stack_in_order(items, column_of(place.frame));
    double climb = 0;
    for (std::size_t i = 0; i < items.size(); ++i) {
        climb = std::max(climb, std::abs(heights[i] - items[i].wanted_center));
    }
    const double widest = std::min(widest_indent, place.area.width() / 12);
    return std::max(std::floor(std::min(climb / steepest_leader, widest)), leader_indent);
}

/// Keeps the most important labels that fit in the column, from top to bottom. Of the rest, those
/// that may become numbers of the key go to `overflow`.
LabelRequests those_that_fit(LabelRequests requests, const label::StackRoom& room,
                             const LabelJob& job, LabelRequests& overflow) {
    std::ranges::stable_sort(requests, std::greater(), &LabelRequest::priority);
    LabelRequests kept;
    double left = room.high - room.low + room.gap;
    for (LabelRequest& request : requests) {
        if (request.size().height + room.gap > left) {
            if (request.options->overflow == Overflow::key) {
                request.route = Route::scatter;
                overflow.push_back(std::move(request));
            } else {
                job.drop(request);
            }
            continue;
        }
        left -= request.size().height + room.gap;
        kept.push_back(std::move(request));
    }
    std::ranges::stable_sort(kept, {},
                             [](const LabelRequest& request) { return request.anchor.y; });
    return kept;
}

void stack_in_gutter(const LabelRequests& requests, double indent, const LabelJob& job) {
    const Box& frame = job.place.frame;
    const std::vector<double> heights =
        label::stack_in_order(stack_items(requests), column_of(frame));
    const auto needs_leader = [&](std::size_t i) {
        return std::abs(heights[i] - requests[i].anchor.y) > unnoticed_move;
    };
    bool any_leader = false;
    for (std::size_t i = 0; i < requests.size(); ++i) {
        any_leader = any_leader || needs_leader(i);
    }
    const double left = frame.x1 + (any_leader ? indent : plain_indent);
    Labeling labeling{.method = "series-end",
                      .scatter = label::ScatterProblem{.frame = job.place.area}};
    for (std::size_t i = 0; i < requests.size(); ++i) {
        const LabelRequest& request = requests[i];
        Seat seat{box_at({left, heights[i] - request.size().height / 2}, request.size())};
        // Slanted parts all span the same strip and keep their order, so they cannot cross.
        if (any_leader || request.anchor.x < frame.x1 - leader_indent) {
            seat.leader = {
                {std::min(request.anchor.x + request.radius + leader_gap, frame.x1 + leader_gap),
                 request.anchor.y},
                {frame.x1 + leader_gap + 1, request.anchor.y},
                {left - leader_gap, heights[i]}};
        }
        job.draw(request, seat);
        labeling.scatter->sites.push_back(scatter_site(request));
        labeling.placement.labels.push_back({i, seat.box, seat.leader});
    }
    job.sheet.labelings.push_back(std::move(labeling));
}

} // namespace

double series_end_gutter(const LabelRequests& requests, const PanelPlace& place,
                         const ChartContext& context) {
    LabelRequests names;
    std::ranges::copy_if(requests, std::back_inserter(names), [&](const LabelRequest& request) {
        return request.route == Route::series_end && request.seats.empty() &&
               ends_at_edge(request, place.frame);
    });
    const double usual = usual_gutter * place.area.width();
    LabelRequests set = wrapped_to(names, usual, context.shaper);
    if (!label::stack_fits(stack_items(set), column_of(place.frame))) {
        set = set_in_column(names, widest_gutter * place.area.width(), place.frame, context.shaper);
    }
    double widest = 0;
    for (const LabelRequest& request : set) {
        const double width = request.size().width;
        widest = std::max(widest, width <= widest_gutter * place.area.width() ? width : 0);
    }
    return widest > 0 ? std::ceil(widest + indent_for(names, place)) : 0;
}

LabelRequests place_series_ends(LabelRequests requests, const LabelJob& job) {
    const Box& frame = job.place.frame;
    const double gutter = job.place.area.x1 - frame.x1;
    for (LabelRequest& request : requests) {
        const std::array way_out{request.anchor, Point{frame.x1, request.anchor.y}};
        if (gutter <= leader_indent || !ends_at_edge(request, frame) ||
            job.clutter.strikes_text(way_out)) {
            request.route = Route::scatter;
        }
    }
    LabelRequests names = take_route(requests, Route::series_end);
    double indent = indent_for(names, job.place);
    names = set_in_column(names, gutter - indent, frame, job.context.shaper);
    for (LabelRequest& name : names) {
        if (const double spare = gutter - name.size().width; spare >= leader_indent) {
            indent = std::min(indent, spare);
        } else {
            name.route = Route::scatter;
        }
    }
    std::ranges::move(take_route(names, Route::scatter), std::back_inserter(requests));
    if (!names.empty()) {
        stack_in_gutter(those_that_fit(std::move(names), column_of(frame), job, requests), indent,
                        job);
    }
    return requests;
}

} // namespace legible
