// The labeler for sites on one straight line, after Chen, Lee and Liao, "Labeling Points on a
// Single Line". It visits the sites in order. For labels with their site at a corner, it keeps each
// way of placing those so far that no other way beats, judged by its envelope: the few labels that
// a later one could still run into. Elastic labels are corner labels stretched away from the line.
// Sliding labels are packed into two rows.
//
// The paper only decides whether all labels fit, in general position. Here sites may coincide, a
// caller may forbid boxes, and an answer that cannot hold all labels holds as many as were found
// room for. The largest scale comes from a numeric search on that decision.

#include "label/line/line.hpp"

#include "label/cancel.hpp"
#include "label/line/corners.hpp"
#include "label/line/elastic.hpp"
#include "label/line/largest_scale.hpp"
#include "label/line/sliding.hpp"
#include "label/line/validate.hpp"

#include <algorithm>

namespace legible::label {
namespace line {
namespace {

/// One model's two questions, each asked at a scale.
struct Model {
    std::function<bool(double)> fits;
    std::function<Boxes(double)> place;
    /// Whether `fits` never misses a labeling.
    bool exact = true;
};

void collect(const Boxes& boxes, const Track& track, Placement& placement,
             const std::stop_token& stop) {
    std::vector<std::size_t> point_of_site(track.size());
    for (std::size_t i = 0; i < track.size(); ++i) {
        point_of_site[track.sites[i]] = i;
    }
    placement.labels.reserve(track.size());
    for (std::size_t site = 0; site < track.size(); ++site) {
        throw_if_cancelled(stop);
        if (const std::optional<Box>& box = boxes[point_of_site[site]]) {
            placement.labels.push_back({site, track.restored(*box)});
        } else {
            placement.unplaced.push_back(site);
        }
    }
}

Placement solve(const Model& model, const Track& track, bool maximize,
                const std::stop_token& stop) {
    const double largest = maximize ? largest_scale(model.fits) : 1;
    Placement placement;
    placement.scale = largest > 0 && std::isfinite(largest) ? largest : 1;
    collect(model.place(placement.scale), track, placement, stop);
    placement.feasible = placement.unplaced.empty();
    placement.optimal = placement.feasible && std::isfinite(largest) && (model.exact || !maximize);
    if (!placement.feasible) {
        placement.reason = largest == 0 ? "more than four sites coincide, so no scale fits them all"
                                        : "the labels do not all fit";
        placement.reason += ": " + std::to_string(placement.labels.size()) + " of " +
                            std::to_string(track.size()) + " are placed";
    } else if (!std::isfinite(largest)) {
        placement.reason = "the labels fit at every scale, so they keep their size";
    }
    return placement;
}

Size least_size(const LineProblem& problem) {
    return {
        problem.min_width.value_or(std::ranges::min_element(problem.sites, {}, &LineSite::w)->w),
        problem.min_height.value_or(std::ranges::min_element(problem.sites, {}, &LineSite::h)->h)};
}

std::vector<Size> sizes_along(const Track& track, const LineProblem& problem) {
    std::vector<Size> sizes;
    sizes.reserve(track.size());
    for (const std::size_t site : track.sites) {
        sizes.push_back({problem.sites[site].w, problem.sites[site].h});
    }
    return sizes;
}

Placement place_on(const Track& track, const LineProblem& problem, const Permit& permit,
                   const std::stop_token& stop) {
    const std::vector<Size> sizes = sizes_along(track, problem);
    if (problem.model == LineModel::sliding) {
        const SlidingLabels labels{.track = track, .sizes = sizes, .permit = permit, .stop = stop};
        return solve(
            {std::bind_front(sliding_fits, labels), std::bind_front(place_sliding, labels)}, track,
            problem.maximize, stop);
    }
    const CornerLabels labels{.track = track, .shapes = sizes, .permit = permit, .stop = stop};
    if (problem.model == LineModel::elastic) {
        const ElasticLabels elastic(labels, least_size(problem));
        return solve({std::bind_front(&ElasticLabels::fit, &elastic),
                      std::bind_front(&ElasticLabels::place, &elastic), elastic.exact()},
                     track, problem.maximize, stop);
    }
    return solve({std::bind_front(corners_fit, labels), std::bind_front(place_at_corners, labels)},
                 track, problem.maximize, stop);
}

} // namespace

Placement place_permitted(const LineProblem& problem, const Permit& permit,
                          const std::stop_token& stop) {
    throw_if_cancelled(stop);
    validate(problem, stop);
    if (problem.sites.empty()) {
        return {.optimal = true};
    }
    return place_on(track_through(problem.sites, stop), problem, permit, stop);
}

bool all_corners_fit(const LineProblem& problem, const Permit& permit,
                     const std::stop_token& stop) {
    if (problem.sites.empty()) {
        return true;
    }
    const Track track = track_through(problem.sites, stop);
    return corners_fit({track, sizes_along(track, problem), permit, stop}, 1);
}

} // namespace line

Placement place_line(const LineProblem& problem, const std::stop_token& stop) {
    return line::place_permitted(problem, {}, stop);
}

} // namespace legible::label
