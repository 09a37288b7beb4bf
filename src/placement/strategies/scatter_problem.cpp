#include "placement/strategies/scatter_problem.hpp"

#include <map>

namespace legible::placement {
namespace {

/// More leaders than this across bars could not be told apart.
constexpr std::size_t most_opened = 200;
/// More bars than this are too thin to hold a label, and too many to search for each.
constexpr std::size_t most_searched_boxes = 2000;
/// A point this near a box's edge is on it, and not in it.
constexpr double edge_tolerance = 1;

bool may_open(const Obstacle& obstacle) {
    return obstacle.shape == Obstacle::Shape::box && obstacle.leaders != Blocking::always;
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
            .crossable = may_open(obstacle) &&
                         std::ranges::any_of(opened, std::bind_front(share_stack, box))};
}

/// All but the markers, as the labeler takes them.
std::vector<label::Obstacle> labeler_obstacles(const Obstacles& obstacles,
                                               std::span<const Box> opened = {}) {
    std::vector<label::Obstacle> boxes;
    std::vector<label::Obstacle> lines;
    for (const Obstacle& obstacle : obstacles.all()) {
        if (obstacle.shape == Obstacle::Shape::box) {
            boxes.push_back(box_obstacle(obstacle, opened));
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

} // namespace

label::ScatterProblem scatter_problem(std::span<const PendingLabel> labels, const Placer& placer) {
    label::ScatterProblem problem{.frame = placer.space().frame,
                                  .obstacles = labeler_obstacles(placer.obstacles()),
                                  .threads = placer.context().threads};
    std::optional<label::Effort> effort;
    std::map<std::array<double, 3>, std::size_t> labelled;
    problem.sites.reserve(labels.size() + placer.obstacles().all().size());
    for (const PendingLabel& label : labels) {
        problem.sites.push_back(scatter_site(label));
        ++labelled[{label.anchor.x, label.anchor.y, label.radius}];
        effort = std::max(effort, label.options().effort);
        problem.algorithm = std::max(problem.algorithm, label.options().algorithm);
    }
    problem.effort = effort.value_or(problem.effort);
    for (const Obstacle& obstacle : placer.obstacles().all()) {
        if (obstacle.shape != Obstacle::Shape::marker) {
            continue;
        }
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

} // namespace legible::placement
