#include "placement/strategies/scatter/solve.hpp"
#include "placement/strategy.hpp"
#include "placement/text_fit.hpp"
#include "support/cancel.hpp"
#include "support/messages.hpp"

#include <fmt/core.h>

namespace legible::placement {
namespace {

/// A pinned label further than this from its marker has a leader.
constexpr double farthest_without_leader = 6;
constexpr double leader_to_pin = 1.5;
/// Less of a move than this is rounding.
constexpr double unseen_move = 0.5;
/// How far a leader that bends round a pin or its marker keeps from it.
constexpr double bend_clearance = 5;
/// Further bends are such detours that the leader could not be followed.
constexpr std::size_t most_bends_tried = 64;

bool needs_leader(const PendingLabel& label, const Box& box) {
    const double gap = distance(label.anchor, box) - label.radius;
    return !label.request->pin->is_fixed_text &&
           gap > (label.request->always_leader ? 2 * leader_to_pin : farthest_without_leader);
}

/// The middle of the side that faces the point, or the nearest point of a long one.
Point leader_end(const Box& box, Point from) {
    const Point nearest = nearest_point(grown(box, leader_to_pin, 0.5), from);
    const bool from_side = std::abs(from.x - nearest.x) > std::abs(from.y - nearest.y);
    const double inset = std::min(box.height(), box.width()) / 2;
    return from_side ? Point{nearest.x, box.center().y}
                     : Point{std::clamp(from.x, box.x0 + inset, box.x1 - inset), nearest.y};
}

Point marker_edge(const PendingLabel& label, Point towards) {
    return label.anchor +
           (towards - label.anchor) * (label.radius / distance(label.anchor, towards));
}

struct Pinned {
    PendingLabel* label;
    Box box;
};

/// Just off the corners of the pins and of their markers, the shortest detour first.
std::vector<Point> bends_for(const Pinned& own, std::span<const Pinned> pins, const Box& frame) {
    std::vector<Point> bends;
    for (const auto& [label, box] : pins) {
        for (const Box& in_way : {box, square_around(label->anchor, label->radius)}) {
            const Box round = grown(in_way, bend_clearance);
            bends.insert(bends.end(), {{round.x0, round.y0},
                                       {round.x1, round.y0},
                                       {round.x0, round.y1},
                                       {round.x1, round.y1}});
        }
    }
    std::erase_if(bends, [&](Point bend) {
        return !contains(frame, bend) || distance(bend, own.label->anchor) <= own.label->radius;
    });
    std::ranges::stable_sort(bends, {}, [&](Point bend) {
        return distance(own.label->anchor, bend) + distance(bend, own.box);
    });
    bends.resize(std::min(bends.size(), most_bends_tried));
    return bends;
}

/// Straight, or else with one bend. Empty if neither keeps off the other pins and their leaders.
std::vector<Point> pin_leader(const Pinned& own, std::span<const Pinned> pins, Obstacles& pin_boxes,
                              Placer& placer) {
    const auto is_clear = [&](const std::vector<Point>& leader) {
        return !pin_boxes.blocks_leader(leader) && !placer.obstacles().blocks_leader(leader);
    };
    const Point end = leader_end(own.box, own.label->anchor);
    if (std::vector leader{marker_edge(*own.label, end), end}; is_clear(leader)) {
        return leader;
    }
    for (const Point bend : bends_for(own, pins, placer.space().frame)) {
        if (std::vector leader{marker_edge(*own.label, bend), bend, leader_end(own.box, bend)};
            is_clear(leader)) {
            return leader;
        }
    }
    return {};
}

void warn_of(const PendingLabel& label, std::string_view trouble, Placer& placer) {
    placer.outcome().warnings.push_back(
        fmt::format("marks[{}]: the {} {} {}", label.request->mark,
                    label.request->pin->is_fixed_text ? "fixed text" : "pinned label",
                    in_quotes(label.text.string()), trouble));
}

/// The labels that can stand where they were put, whose boxes it adds to `pin_boxes`.
std::vector<Pinned> pinned_boxes(std::span<PendingLabel> labels, Obstacles& pin_boxes,
                                 Placer& placer) {
    const Box& frame = placer.space().frame;
    std::vector<Pinned> pins;
    for (PendingLabel& label : labels) {
        const Size size = label.size();
        const Point wanted = label.request->pin->center(label.anchor);
        const Point center = nearest_point(grown(frame, -size.width / 2, -size.height / 2), wanted);
        const Box box = box_around(center, size);
        if (!contains(grown(frame, 0.01), box)) {
            continue;
        }
        if (const TurnedBox shape = label.text.shape_in(box);
            pin_boxes.blocks_label(shape) ||
            placer.obstacles().blocks_label(shape, Covering::all_but_labels)) {
            warn_of(label, "would collide with another label, so it is not where it was put",
                    placer);
            continue;
        }
        if (distance(center, wanted) > unseen_move) {
            warn_of(label, "would leave the plot, so it was moved to its edge", placer);
        }
        pin_boxes.add_label(label.text, box);
        pins.push_back({&label, box});
    }
    return pins;
}

} // namespace

void leave_clean_pins_to_scatter(std::span<PendingLabel> labels, const Placer& placer) {
    PendingLabels pinned;
    for (const PendingLabel& label : labels) {
        if (is_oblique(label.text.rotate)) {
            return; // Those are placed before the upright ones.
        }
        if (label.is_for(StrategyKind::fixed) && !label.request->pin->is_fixed_text) {
            pinned.push_back(label);
            pinned.back().keeps_pin = true;
        } else if (!label.is_for(StrategyKind::scatter)) {
            return;
        }
    }
    if (pinned.empty()) {
        return;
    }
    label::ScatterProblem problem = scatter_problem(pinned, placer);
    problem.relax = false;
    if (label::place_scatter(problem, placer.context().stop).unplaced.empty()) {
        for (PendingLabel& label : pinned) {
            label.strategies = label.strategies.subspan(1);
            labels[label.id] = label;
        }
    }
}

void place_fixed(std::span<PendingLabel> labels, Placer& placer) {
    std::ranges::stable_sort(labels, std::greater(), [](const PendingLabel& label) {
        return std::pair(label.request->pin->is_fixed_text, label.priority());
    });
    // Boxes come first, as a leader can bend and a pin cannot move.
    Obstacles pin_boxes(placer.space().frame);
    const std::vector<Pinned> pins = pinned_boxes(labels, pin_boxes, placer);
    Labeling labeling = empty_labeling("fixed", placer.space().frame);
    for (const Pinned& pin : pins) {
        check_not_cancelled(placer.context().stop);
        PendingLabel& label = *pin.label;
        Candidate place{pin.box};
        if (needs_leader(label, pin.box)) {
            label.anchor = pin_boxes.leader_start(label.anchor);
            place.leader = pin_leader(pin, pins, pin_boxes, placer);
            if (place.leader.empty()) {
                warn_of(label,
                        "has other labels in its leader's way, so it is not where it was put",
                        placer);
                continue;
            }
        }
        align_towards(label, place.box, label.anchor.x);
        placer.accept(label, place);
        record(labeling, label, &place);
    }
    placer.outcome().labelings.push_back(std::move(labeling));
}

} // namespace legible::placement
