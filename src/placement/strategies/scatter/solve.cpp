#include "placement/strategies/scatter/solve.hpp"

#include "label/scatter/thin.hpp"
#include "support/cancel.hpp"

#include <map>

namespace legible::placement {
namespace {

/// More leaders than this across bars could not be told apart.
constexpr std::size_t most_opened = 200;
/// More bars than this are too thin to hold a label, and too many to search for each.
constexpr std::size_t most_searched_boxes = 2000;
/// A point this near a box's edge is on it, and not in it.
constexpr double edge_tolerance = 1;
constexpr double between_outlines = 8;

bool may_open(const Obstacle& obstacle) {
    return obstacle.shape == Obstacle::Shape::box && obstacle.leaders == Blocking::where_possible;
}

bool holds(const Box& box, Point point) {
    return contains(grown(box, -edge_tolerance), point);
}

bool share_stack(const Box& a, const Box& b) {
    return (a.x0 == b.x0 && a.x1 == b.x1) || (a.y0 == b.y0 && a.y1 == b.y1);
}

std::vector<Point> outline(const Box& box) {
    return {
        {box.x1, box.y0}, {box.x0, box.y0}, {box.x0, box.y1}, {box.x1, box.y1}, {box.x1, box.y0}};
}

label::Obstacle box_obstacle(const Obstacle& obstacle, std::span<const Box> opened) {
    const Box box = obstacle.box_with_air();
    if (obstacle.fill && std::ranges::count(opened, box) > 0) {
        return {.line = outline(box)};
    }
    return {.box = box,
            .crossable = obstacle.leaders == Blocking::never ||
                         (may_open(obstacle) &&
                          std::ranges::any_of(opened, std::bind_front(share_stack, box)))};
}

/// As outlines one within another, too close for a label to lie between them.
void add_turned_box(TurnedBox box, std::vector<label::Obstacle>& obstacles) {
    for (; box.size.height > 0; box = grown(box, 0, -between_outlines)) {
        obstacles.push_back({.line = outline_of(box), .barrier = true});
    }
}

/// All but the markers, as the labeler takes them.
std::vector<label::Obstacle> labeler_obstacles(const Obstacles& obstacles,
                                               std::span<const Box> opened = {}) {
    std::vector<label::Obstacle> boxes;
    std::vector<label::Obstacle> lines;
    for (const Obstacle& obstacle : obstacles.all()) {
        if (obstacle.shape == Obstacle::Shape::box) {
            boxes.push_back(box_obstacle(obstacle, opened));
        } else if (obstacle.shape == Obstacle::Shape::turned_box) {
            add_turned_box(obstacle.turned(), boxes);
        } else if (obstacle.shape == Obstacle::Shape::segment) {
            const bool barrier = obstacle.leaders == Blocking::always;
            if (lines.empty() || lines.back().line.back() != obstacle.ends.from ||
                lines.back().barrier != barrier) {
                lines.push_back({.line = {obstacle.ends.from}, .barrier = barrier});
            }
            lines.back().line.push_back(obstacle.ends.to);
        }
    }
    std::ranges::move(lines, std::back_inserter(boxes));
    return boxes;
}

/// Where the sites lie inside bars or regions, from which no leader could set out, lets labels onto
/// those bars and leaders across their stacks. Returns whether that changed the problem.
bool open_boxes_for(std::span<const std::size_t> sites, label::ScatterProblem& problem,
                    const Obstacles& obstacles) {
    std::vector<Box> boxes;
    for (const Obstacle& obstacle : obstacles.all()) {
        if (may_open(obstacle)) {
            boxes.push_back(obstacle.box());
        }
    }
    if (boxes.size() > most_searched_boxes) {
        return false;
    }
    std::vector<Box> opened;
    for (const std::size_t site : sites) {
        const Point point{problem.sites[site].x, problem.sites[site].y};
        std::ranges::copy_if(boxes, std::back_inserter(opened), [&](const Box& box) {
            return opened.size() < most_opened && holds(box, point);
        });
    }
    if (!opened.empty()) {
        problem.obstacles = labeler_obstacles(obstacles, opened);
    }
    return !opened.empty();
}

/// Callouts that are left over may have what the others left of the gutters.
Box room_for(std::span<const PendingLabel> labels, const PanelSpace& space) {
    const auto was_callout = [](const PendingLabel& label) {
        return label.options().method == LabelMethod::boundary;
    };
    return std::ranges::all_of(labels, was_callout) ? space.area : space.frame;
}

} // namespace

label::ScatterProblem scatter_problem(std::span<const PendingLabel> labels, const Placer& placer) {
    label::ScatterProblem problem{.frame = room_for(labels, placer.space()),
                                  .obstacles = labeler_obstacles(placer.obstacles()),
                                  .threads = placer.space().threads};
    std::optional<label::Effort> effort;
    std::map<std::array<double, 3>, std::size_t> labelled;
    problem.sites.reserve(labels.size() + placer.obstacles().all().size());
    for (const PendingLabel& label : labels) {
        check_not_cancelled(placer.context().stop);
        problem.sites.push_back(scatter_site(label));
        ++labelled[{label.anchor.x, label.anchor.y, label.radius}];
        effort = std::max(effort, label.options().effort);
        problem.algorithm = std::max(problem.algorithm, label.options().algorithm);
        problem.relax = problem.relax || label.may_relax();
    }
    problem.effort = effort.value_or(problem.effort);
    for (const Obstacle& obstacle : placer.obstacles().all()) {
        if (!obstacle.is_plain_marker()) {
            continue;
        }
        check_not_cancelled(placer.context().stop);
        const Point center = obstacle.ends.from;
        const auto same = labelled.find({center.x, center.y, obstacle.radius});
        if (same != labelled.end() && same->second > 0) {
            --same->second;
        } else {
            problem.sites.push_back({.x = center.x, .y = center.y, .r = obstacle.radius});
        }
    }
    return problem;
}

std::vector<Point> outline_of(const TurnedBox& box) {
    const std::array<Point, 4> turned = corners(box);
    return {turned[0], turned[1], turned[2], turned[3], turned[0]};
}

void thin_if_overfull(label::ScatterProblem& problem, std::size_t count) {
    if (!problem.relax) {
        return;
    }
    const std::vector<std::size_t> kept = label::scatter::sites_worth_labeling(problem);
    for (std::size_t i = 0; i < count; ++i) {
        if (!std::ranges::binary_search(kept, i)) {
            problem.sites[i] = without_label(problem.sites[i]);
        }
    }
}

Solution solve(label::ScatterProblem problem, std::span<const PendingLabel> labels,
               const Placer& placer, std::span<const label::Obstacle> settled) {
    thin_if_overfull(problem, labels.size());
    const auto place = [&] {
        problem.obstacles.insert(problem.obstacles.end(), settled.begin(), settled.end());
        return label::place_scatter(problem, placer.context().stop);
    };
    label::Placement placement = place();
    if (open_boxes_for(placement.unplaced, problem, placer.obstacles())) {
        placement = place();
    }
    // A problem relaxes all of its labels or none, but a mark may refuse.
    std::erase_if(placement.labels, [&](const label::PlacedLabel& placed) {
        const bool refused = placed.relaxed && !labels[placed.site].may_relax();
        if (refused) {
            placement.unplaced.push_back(placed.site);
        }
        return refused;
    });
    std::ranges::sort(placement.unplaced);
    problem.threads = 0;
    return {std::move(problem), std::move(placement)};
}

} // namespace legible::placement
