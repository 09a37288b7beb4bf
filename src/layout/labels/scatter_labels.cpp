#include "layout/labels/scatter_labels.hpp"

#include <array>
#include <map>

namespace legible {
namespace {

/// Each round of numbering frees room for the next; after this many, little more is gained.
constexpr int most_key_rounds = 8;
/// More leaders than this across bars could not be told apart.
constexpr std::size_t most_unburied = 200;

/// The labels' sites, then the panel's other markers.
label::ScatterProblem scatter_problem(const LabelRequests& requests, const LabelJob& job) {
    label::ScatterProblem problem{.frame = job.place.frame,
                                  .obstacles = job.clutter.obstacles(),
                                  .threads = job.context.threads};
    std::optional<label::Effort> effort;
    std::map<std::array<double, 3>, std::size_t> labelled;
    problem.sites.reserve(requests.size() + job.clutter.markers().size());
    for (const LabelRequest& request : requests) {
        problem.sites.push_back(scatter_site(request));
        ++labelled[{request.anchor.x, request.anchor.y, request.radius}];
        effort = std::max(effort, request.options->effort);
        problem.algorithm = std::max(problem.algorithm, request.options->algorithm);
    }
    problem.effort = effort.value_or(problem.effort);
    for (const auto& [center, radius] : job.clutter.markers()) {
        const auto same = labelled.find({center.x, center.y, radius});
        if (same != labelled.end() && same->second > 0) {
            --same->second;
        } else {
            problem.sites.push_back({.x = center.x, .y = center.y, .r = radius});
        }
    }
    return problem;
}

/// Solves the problem. If labels are lost because their points lie on bars, changes it to let them
/// onto those bars, or their leaders across.
label::Placement place_and_unbury(label::ScatterProblem& problem, const LabelJob& job) {
    label::Placement placement = label::place_scatter(problem, job.context.stop);
    std::vector<Point> buried;
    for (const std::size_t site : placement.unplaced) {
        const Point point{problem.sites[site].x, problem.sites[site].y};
        if (buried.size() < most_unburied && job.clutter.buries(point)) {
            buried.push_back(point);
        }
    }
    if (buried.empty()) {
        return placement;
    }
    problem.obstacles = job.clutter.obstacles(buried);
    return label::place_scatter(problem, job.context.stop);
}

/// The colour of the bubble or bar on which a label lies.
std::optional<Color> ground_under(const Box& box, const LabelRequest& request,
                                  const LabelJob& job) {
    if (request.ground && distance(request.anchor, box) < request.radius) {
        return request.ground;
    }
    const std::optional<Color> fill = job.clutter.fill_under(box);
    return fill ? std::optional(over(*fill, job.context.look.paper)) : std::nullopt;
}

/// Turns labels into numbers, round by round, until all have room or no more can be turned.
class Numbering {
public:
    Numbering(const LabelRequests& requests, const LabelJob& job)
        : requests_(requests), job_(job) {}

    /// Numbers each unplaced label; for a number that is unplaced, the nearest label still whole.
    bool make_room_for(std::span<const std::size_t> unplaced) {
        const std::size_t before = numbered_.size();
        std::vector<std::size_t> stuck;
        for (const std::size_t site : unplaced) {
            if (numbered_.contains(site)) {
                stuck.push_back(site);
            } else if (may_number(site)) {
                numbered_.emplace(site, requests_[site]);
            }
        }
        for (const std::size_t site : stuck) {
            number_nearest_to(requests_[site].anchor);
        }
        return numbered_.size() > before;
    }

    /// Gives the numbered labels their text, in the order of their rows, and updates their sites.
    void write_numbers(label::ScatterProblem& problem) {
        std::size_t number = job_.key.size();
        for (auto& [site, request] : numbered_) {
            request.shaped = job_.context.shaper.shape(std::to_string(++number), request.style);
            problem.sites[site] = scatter_site(request);
        }
    }

    const LabelRequest& shown(std::size_t site) const {
        const auto found = numbered_.find(site);
        return found == numbered_.end() ? requests_[site] : found->second;
    }

    /// A number without room is still listed, so that the numbers run on, and counts as dropped.
    void add_to_key() const {
        for (const auto& [site, request] : numbered_) {
            job_.key.push_back({request.shaped.text, dropped_label(requests_[site])});
        }
    }

private:
    bool may_number(std::size_t site) const {
        return requests_[site].options->overflow == Overflow::key && !requests_[site].pinned_center;
    }

    void number_nearest_to(Point point) {
        constexpr double neighbourhood = 120;
        std::optional<std::size_t> nearest;
        double least = neighbourhood;
        for (std::size_t site = 0; site < requests_.size(); ++site) {
            const double away = distance(point, requests_[site].anchor);
            if (away < least && may_number(site) && !numbered_.contains(site)) {
                nearest = site;
                least = away;
            }
        }
        if (nearest) {
            numbered_.emplace(*nearest, requests_[*nearest]);
        }
    }

    const LabelRequests& requests_;
    const LabelJob& job_;
    std::map<std::size_t, LabelRequest> numbered_;
};

} // namespace

void place_scatter_labels(const LabelRequests& requests, const LabelJob& job) {
    if (requests.empty()) {
        return;
    }
    label::ScatterProblem problem = scatter_problem(requests, job);
    label::Placement placement = place_and_unbury(problem, job);
    Numbering numbering(requests, job);
    for (int round = 0; round < most_key_rounds && numbering.make_room_for(placement.unplaced);
         ++round) {
        numbering.write_numbers(problem);
        placement = label::place_scatter(problem, job.context.stop);
    }
    numbering.add_to_key();
    for (const label::PlacedLabel& placed : placement.labels) {
        const LabelRequest& request = numbering.shown(placed.site);
        job.paint(request, {placed.box, ground_under(placed.box, request, job), placed.leader});
    }
    for (const std::size_t site : placement.unplaced) {
        job.drop(requests[site]);
    }
    problem.threads = 0;
    job.sheet.labelings.push_back(
        {.method = "scatter", .scatter = std::move(problem), .placement = std::move(placement)});
}

} // namespace legible
