#include "layout/labels/callouts.hpp"

#include "layout/labels/callout_leaders.hpp"
#include "layout/labels/callout_room.hpp"

#include <utility>

namespace legible {
namespace {

/// Between a marker's edge and its leader.
constexpr double off_marker = 1;
/// Between labels, when there is room and when there is not.
constexpr double airy_gap = 5;
constexpr double tight_gap = 0.25;

bool strikes(std::span<const Point> leader, const Box& text) {
    // A line's box has a pixel of air above and below its letters.
    const Box letters = grown(text, -1);
    return std::ranges::adjacent_find(leader, [&](Point from, Point to) {
               return clipped({from, to}, letters).has_value();
           }) != leader.end();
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

    /// Returns the callouts whose leaders found no way round the text in the frame.
    LabelRequests place() && {
        if (requests_.empty()) {
            return {};
        }
        Labeling labeling = lead_callouts(problem_, requests_, style_, job_);
        label::Placement& placement = labeling.placement;
        for (const std::size_t site : placement.unplaced) {
            job_.drop(requests_[site]);
        }
        if (!placement.feasible) {
            job_.sheet.warnings.push_back("some callouts were left out: " + placement.reason);
        }
        LabelRequests blocked = take_blocked(placement);
        for (const label::PlacedLabel& placed : placement.labels) {
            draw(placed);
        }
        job_.sheet.labelings.push_back(std::move(labeling));
        return blocked;
    }

private:
    /// Wraps the labels, and drops those that are still too large for a gutter.
    void fit_to_gutters() {
        Size room{HUGE_VAL, HUGE_VAL};
        for (const Side side : problem_.sides) {
            double& depth = is_column(side) ? room.width : room.height;
            depth = std::min(depth, room_at(job_.place, side));
        }
        // A map's names can outnumber those that its gutters were made for, so text may take half
        // of the margin.
        const double full = problem_.margin;
        const double least = std::max(1.0, full / 2);
        room = {room.width - least, room.height - least};
        const std::vector<double> widths =
            wrap_callouts(requests_, problem_.sides, job_.place.area,
                          std::max(1.0, room.width - 2 * callout_padding), job_.context.shaper);
        LabelRequests fitting;
        for (std::size_t i = 0; i < requests_.size(); ++i) {
            const Size size = padded_size(requests_[i]);
            if (size.width > room.width + callout_padding || size.height > room.height) {
                job_.drop(requests_[i]);
            } else {
                fitting.push_back(std::move(requests_[i]));
                wrap_widths_.push_back(widths[i]);
            }
        }
        requests_ = std::move(fitting);
        const Size used = largest_of(requests_);
        const double unused = std::min(room.width - used.width, room.height - used.height);
        problem_.margin = std::max(least, std::min(full, least + unused));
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

    LabelRequests take_blocked(label::Placement& placement) {
        LabelRequests blocked;
        for (const label::PlacedLabel& placed : std::exchange(placement.labels, {})) {
            const auto is_struck = [&](const Box& text) { return strikes(placed.leader, text); };
            if (std::ranges::none_of(job_.clutter.texts(), is_struck)) {
                placement.labels.push_back(placed);
                continue;
            }
            blocked.push_back(requests_[placed.site]);
            placement.unplaced.push_back(placed.site);
            placement.reason = "some leaders would run through text, so their labels went to the "
                               "scatter labeler";
            placement.feasible = false;
            placement.optimal = false;
        }
        std::ranges::sort(placement.unplaced);
        return blocked;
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
    std::ranges::move(Callouts(std::move(callouts), std::move(sides), job).place(),
                      std::back_inserter(requests));
    return requests;
}

} // namespace legible
