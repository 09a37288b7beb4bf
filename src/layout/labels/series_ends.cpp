#include "layout/labels/series_ends.hpp"

#include "label/stack.hpp"

namespace legible {
namespace {

/// A series that ends further than this from the right edge is named where it ends.
constexpr double reach_to_edge = 48;
/// The share of the panel's width at which names wrap.
constexpr double most_gutter = 0.27;
/// From the frame to the text: a little, or enough for a slanted leader.
constexpr double plain_indent = 6;
constexpr double leader_indent = 17;
constexpr double leader_gap = 3;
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

std::vector<label::StackItem> stack_items(const LabelRequests& requests) {
    std::vector<label::StackItem> items;
    items.reserve(requests.size());
    for (const LabelRequest& request : requests) {
        items.push_back({request.anchor.y, request.size().height});
    }
    return items;
}

/// Keeps the most important labels that fit in the column, from top to bottom.
LabelRequests those_that_fit(LabelRequests requests, const label::StackRoom& room,
                             const LabelJob& job) {
    std::ranges::stable_sort(requests, std::greater(), &LabelRequest::priority);
    LabelRequests kept;
    double left = room.high - room.low + room.gap;
    for (LabelRequest& request : requests) {
        if (request.size().height + room.gap > left) {
            job.drop(request);
            continue;
        }
        left -= request.size().height + room.gap;
        kept.push_back(std::move(request));
    }
    std::ranges::stable_sort(kept, {},
                             [](const LabelRequest& request) { return request.anchor.y; });
    return kept;
}

void stack_in_gutter(LabelRequests requests, const LabelJob& job) {
    const Box& frame = job.place.frame;
    const label::StackRoom room{frame.y0, frame.y1, 0.5};
    requests = those_that_fit(std::move(requests), room, job);
    const std::vector<double> heights = label::stack_in_order(stack_items(requests), room);
    const auto needs_leader = [&](std::size_t i) {
        return std::abs(heights[i] - requests[i].anchor.y) > unnoticed_move;
    };
    bool any_leader = false;
    for (std::size_t i = 0; i < requests.size(); ++i) {
        any_leader = any_leader || needs_leader(i);
    }
    const double left = frame.x1 + (any_leader ? leader_indent : plain_indent);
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
    const double most = most_gutter * place.area.width();
    double gutter = 0;
    for (const LabelRequest& request : requests) {
        if (request.route == Route::series_end && request.seats.empty() &&
            ends_at_edge(request, place.frame)) {
            LabelRequest wrapped = request;
            wrap_to(wrapped, most, context.shaper);
            const double width = wrapped.size().width;
            gutter = std::max(gutter, width <= 1.5 * most ? std::ceil(width + leader_indent) : 0);
        }
    }
    return gutter;
}

LabelRequests place_series_ends(LabelRequests requests, const LabelJob& job) {
    const double width = job.place.area.x1 - job.place.frame.x1 - leader_indent;
    for (LabelRequest& request : requests) {
        if (width > 0 && ends_at_edge(request, job.place.frame)) {
            wrap_to(request, width, job.context.shaper);
        }
        if (request.size().width > width || !ends_at_edge(request, job.place.frame)) {
            request.route = Route::scatter;
        }
    }
    if (LabelRequests at_edge = take_route(requests, Route::series_end); !at_edge.empty()) {
        stack_in_gutter(std::move(at_edge), job);
    }
    return requests;
}

} // namespace legible
