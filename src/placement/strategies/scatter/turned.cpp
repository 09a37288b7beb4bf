// The scatter labeler knows only upright boxes. But the labels of one angle are all upright in a
// panel that is turned back by that angle, so their problem is solved there. Markers and lines are
// the same at any angle; boxes and the frame become outlines. As a label could lie wholly on the
// wrong side of an outline, each answer is tested again in the panel itself.
#include "placement/strategies/scatter/turned.hpp"

#include "placement/strategies/scatter/solve.hpp"

#include <set>

namespace legible::placement {
namespace {

/// A leader can start this far from a barrier.
constexpr double off_barrier = 2;
/// The labeler lets a label come this much nearer to marks than the obstacle index does.
constexpr double nearer_to_marks = 1.1;

/// The nearest of the eight, as it is seen by text that is turned by so many degrees.
label::Direction turned_back(label::Direction direction, double degrees) {
    if (direction == label::Direction::any) {
        return direction;
    }
    const long steps = static_cast<long>(direction) - 1 + std::lround(degrees / 45);
    return static_cast<label::Direction>((steps % 8 + 8) % 8 + 1);
}

/// No leader could set out from a barrier, so that of a bar on which a label is anchored lies a
/// little way inside it.
std::vector<label::Obstacle> as_outlines(std::span<const label::Obstacle> obstacles,
                                         std::span<const PendingLabel> labels) {
    std::vector<label::Obstacle> lines;
    for (const label::Obstacle& obstacle : obstacles) {
        if (!obstacle.box) {
            lines.push_back(obstacle);
            continue;
        }
        const TurnedBox box = as_turned(*obstacle.box);
        const bool is_anchor = std::ranges::any_of(labels, [&](const PendingLabel& label) {
            return distance(label.anchor, *obstacle.box) < off_barrier;
        });
        lines.push_back({.line = outline_of(box), .barrier = !obstacle.crossable && !is_anchor});
        if (is_anchor && !obstacle.crossable) {
            lines.push_back(
                {.line = outline_of(grown(box, -off_barrier, -off_barrier)), .barrier = true});
        }
    }
    return lines;
}

/// `labels` all have one angle, and the markers of `others` are yet to be named.
label::ScatterProblem turned_problem(std::span<const PendingLabel> labels,
                                     std::span<const PendingLabel> others, const Placer& placer) {
    const double degrees = labels.front().text.rotate;
    const Turn turn(degrees);
    label::ScatterProblem problem = scatter_problem(labels, placer);
    problem.obstacles = as_outlines(problem.obstacles, labels);
    problem.obstacles.push_back(
        {.line = outline_of(as_turned(grown(problem.frame, off_barrier))), .barrier = true});
    problem.obstacles.push_back({.line = outline_of(as_turned(problem.frame))});
    problem.frame =
        box_around(turn.undo(problem.frame.center()), turned_size(size_of(problem.frame), turn));
    for (label::Obstacle& obstacle : problem.obstacles) {
        for (Point& point : obstacle.line) {
            point = turn.undo(point);
        }
    }
    for (const PendingLabel& other : others) {
        problem.obstacles.push_back(
            {.box = square_around(turn.undo(other.anchor), std::max(other.radius, 1.0)),
             .crossable = true});
    }
    for (label::ScatterSite& site : problem.sites) {
        const Point center = turn.undo({site.x, site.y});
        site.x = center.x;
        site.y = center.y;
    }
    for (std::size_t i = 0; i < labels.size(); ++i) {
        label::ScatterSite& site = problem.sites[i];
        site.w = labels[i].text.unturned_size().width;
        site.h = labels[i].text.unturned_size().height;
        site.within.reset();
        site.direction = turned_back(site.direction, degrees);
    }
    return problem;
}

/// The place in the panel itself, if it is one that the label may have.
std::optional<Candidate> checked_place(const label::PlacedLabel& placed, const PendingLabel& label,
                                       Placer& placer) {
    const Turn turn(label.text.rotate);
    Candidate place{.box = box_around(turn(placed.box.center()), label.size()),
                    .leader = placed.leader,
                    .covers_marks = true};
    std::ranges::transform(place.leader, place.leader.begin(), turn);
    if (label.request->ground && distance(turn.undo(label.anchor), placed.box) < label.radius) {
        place.ground = label.request->ground;
    }
    const TurnedBox core =
        grown(label.text.shape_in(place.box), -nearer_to_marks, -nearer_to_marks);
    const bool may_cover = place.ground || (placed.relaxed && label.may_relax());
    const Box& frame = placer.space().frame;
    const bool is_allowed =
        contains(frame, place.box) && contains(label.request->within.value_or(frame), place.box) &&
        (may_cover || (!placed.relaxed && !placer.obstacles().blocks_label(core))) &&
        placer.is_clear(label, place);
    return is_allowed ? std::optional(place) : std::nullopt;
}

void place_at_angle(double degrees, std::span<const PendingLabel> all, Placer& placer) {
    PendingLabels labels;
    PendingLabels others;
    for (const PendingLabel& label : all) {
        if (!placer.is_placed(label)) {
            (label.text.rotate == degrees ? labels : others).push_back(label);
        }
    }
    label::ScatterProblem problem = turned_problem(labels, others, placer);
    thin_if_overfull(problem, labels.size());
    Labeling labeling = empty_labeling("turned", placer.space().frame);
    for (const label::PlacedLabel& placed :
         label::place_scatter(problem, placer.context().stop).labels) {
        const PendingLabel& label = labels[placed.site];
        if (const std::optional<Candidate> place = checked_place(placed, label, placer)) {
            placer.accept(label, *place);
            record(labeling, label, &*place);
            labeling.placement.labels.back().relaxed = placed.relaxed;
        }
    }
    placer.report(std::move(labeling));
}

} // namespace

void place_turned(std::span<const PendingLabel> labels, Placer& placer) {
    std::set<double> angles;
    for (const PendingLabel& label : labels) {
        if (is_oblique(label.text.rotate)) {
            angles.insert(label.text.rotate);
        }
    }
    for (const double degrees : angles) {
        place_at_angle(degrees, labels, placer);
    }
}

} // namespace legible::placement
