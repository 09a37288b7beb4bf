#include "layout/labels/line_labels.hpp"

#include "label/line/line.hpp"
#include "label/line/track.hpp"
#include "mark/parts/line_fit.hpp"
#include "support/messages.hpp"

#include <fmt/core.h>

#include <map>

namespace legible {
namespace {

/// A dot this far from the line still looks to be on it.
constexpr double unseen_deviation = 1;
/// Between a marker and its label, and after a label's far end.
constexpr double marker_air = 2;
constexpr double end_air = 4;

/// A set of corners that labels may extend towards: a bit each, in the order of `corner_of`.
using CornerSet = unsigned;
constexpr CornerSet every_corner = 0b1111;

/// Top left, top right, bottom left, bottom right.
CornerSet corner_of(const Box& box, Point site) {
    return 1U << ((box.center().x > site.x ? 1U : 0U) + (box.center().y > site.y ? 2U : 0U));
}

/// One mark's labels on their line.
class LineLabeler {
public:
    LineLabeler(const LabelRequests& requests, const LabelJob& job)
        : job_(job), sliding_(requests.front().options->model == label::LineModel::sliding) {
        for (const LabelRequest& request : requests) {
            sites_.push_back({.x = request.anchor.x, .y = request.anchor.y});
        }
        const std::string place = fmt::format("marks[{}].label", requests.front().mark);
        if (const auto stray = label::line::find_stray(sites_, unseen_deviation)) {
            throw Error(fmt::format(R"({} is not on the straight line through the other rows; )"
                                    R"(the "scatter" method can label it)",
                                    row_name(requests[*stray].row)),
                        place + ".method");
        }
        label::line::straighten(sites_);
        run_ = slope_of(sites_);
        if (sliding_ && std::abs(run_.y) > label::line::rounding_tolerance) {
            throw Error("sliding labels need a horizontal line", place + ".model");
        }
    }

    /// The tidiest labeling that places every label, or else the one that places most.
    Labeling solve(std::span<const LabelRequest> requests) const {
        Labeling labeling{.method = "line", .line = problem_of(requests)};
        for (const CornerSet corners : corner_sets()) {
            const auto permit = [&](std::size_t site, const Box& slot) {
                const LabelRequest& request = requests[site];
                const Box box = text_box(request, slot);
                return (corner_of(slot, request.anchor) & corners) != 0 &&
                       contains(job_.place.frame, box) &&
                       contains(request.within.value_or(box), box) &&
                       job_.clutter.is_clear(box, false);
            };
            if (corners != every_corner &&
                !label::line::all_corners_fit(*labeling.line, permit, job_.context.stop)) {
                continue;
            }
            labeling.placement =
                label::line::place_permitted(*labeling.line, permit, job_.context.stop);
            if (labeling.placement.feasible) {
                break;
            }
        }
        return labeling;
    }

    /// The labeler's box has the dot at its edge; the text within stands off from the dot.
    Box text_box(const LabelRequest& request, const Box& slot) const {
        const Size size = request.size();
        const Point at = request.anchor;
        const double gap = standoff(request);
        const double top = slot.center().y > at.y ? at.y + gap : at.y - gap - size.height;
        if (sliding_) {
            const double last = slot.x1 - end_air - size.width;
            return box_at({std::max(slot.x0 + end_air, std::min(at.x - size.width / 2, last)), top},
                          size);
        }
        return box_at({slot.center().x > at.x ? at.x + gap : at.x - gap - size.width, top}, size);
    }

private:
    /// From the leftmost site to the rightmost.
    static Point slope_of(std::span<const label::LineSite> sites) {
        const auto [left, right] = std::ranges::minmax_element(
            sites, {}, [](const label::LineSite& site) { return std::pair(site.x, site.y); });
        return {right->x - left->x, right->y - left->y};
    }

    double standoff(const LabelRequest& request) const {
        return (request.radius + marker_air) * (sliding_ ? 1 : std::sqrt(0.5));
    }

    /// One side of the line, then both, and only then the corners that the line runs through.
    std::vector<CornerSet> corner_sets() const {
        if (sliding_) {
            return {every_corner};
        }
        const CornerSet right = run_.y < 0 ? 0b1000 : 0b0010;
        const CornerSet left = run_.y < 0 ? 0b0001 : 0b0100;
        return {right, left, right | left, every_corner};
    }

    label::LineProblem problem_of(std::span<const LabelRequest> requests) const {
        label::LineProblem problem{.sites = sites_,
                                   .model = sliding_ ? label::LineModel::sliding
                                                     : label::LineModel::corners};
        Size most;
        for (std::size_t i = 0; i < requests.size(); ++i) {
            const Size size = requests[i].size();
            const double gap = standoff(requests[i]);
            problem.sites[i].w = size.width + end_air + (sliding_ ? end_air : gap);
            problem.sites[i].text = requests[i].shaped.text;
            most = {std::max(most.width, problem.sites[i].w),
                    std::max(most.height, size.height + gap)};
        }
        for (label::LineSite& site : problem.sites) {
            site.w = sliding_ ? most.width : site.w;
            site.h = most.height;
        }
        return problem;
    }

    const LabelJob& job_;
    bool sliding_;
    std::vector<label::LineSite> sites_;
    Point run_;
};

void place_mark_on_line(LabelRequests requests, const LabelJob& job, LabelRequests& rest) {
    const LineLabeler labeler(requests, job);
    const auto fits = [&](std::span<const LabelRequest> shaped) {
        return labeler.solve(shaped).placement.feasible;
    };
    shape_to_fit(requests, fits, Rewrap::by_default, job.context);
    Labeling labeling = labeler.solve(requests);
    for (const label::PlacedLabel& placed : labeling.placement.labels) {
        LabelRequest& request = requests[placed.site];
        const Box box = labeler.text_box(request, placed.box);
        if (box.x1 < request.anchor.x) {
            align_lines(request, typeset::Align::right, job.context.shaper);
        }
        job.draw(request, {box});
    }
    for (const std::size_t site : labeling.placement.unplaced) {
        rest.push_back(std::move(requests[site]));
        rest.back().route = Route::scatter;
    }
    job.sheet.labelings.push_back(std::move(labeling));
}

} // namespace

LabelRequests place_line_labels(LabelRequests requests, const LabelJob& job) {
    std::map<std::size_t, LabelRequests> by_mark;
    for (LabelRequest& request : take_route(requests, Route::line)) {
        by_mark[request.mark].push_back(std::move(request));
    }
    for (auto& [mark, own] : by_mark) {
        place_mark_on_line(std::move(own), job, requests);
    }
    return requests;
}

} // namespace legible
