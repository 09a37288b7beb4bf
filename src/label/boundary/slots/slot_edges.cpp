#include "label/boundary/slots/slot_edges.hpp"

#include "label/checker.hpp"

namespace legible::label::boundary {
namespace {

[[noreturn]] void refuse_pair(const SlotEdge& slot, const SlotEdge& other,
                              const std::string& cause) {
    Checker{"slots", slot.index}.refuse("box",
                                        cause + " slots[" + std::to_string(other.index) + "]");
}

SlotEdge edge_of(const BoundaryProblem& problem, std::size_t index) {
    const Slot& slot = problem.slots[index];
    const Checker check{"slots", index};
    const Box box = seen_from(slot.side, slot.box);
    const double margin = box.x0 - seen_from(slot.side, problem.frame).x1;
    check.require(margin >= -rounding_tolerance, "box", "must lie beyond its side of the frame");
    check.require(problem.leader != Leader::opo || margin > rounding_tolerance, "box",
                  "must lie away from the frame, because opo leaders turn between the two");
    return {box.x0, {box.y0, box.y1}, index, slot.side};
}

void check_neighbours(const BoundaryProblem& problem, SlotEdge& before, SlotEdge& after) {
    const double apart = after.ports.low - before.ports.high;
    if (apart < -rounding_tolerance || after.ports.middle() - before.ports.middle() < tie_offset) {
        refuse_pair(after, before, "overlaps, or lies behind,");
    }
    const bool slanted = problem.leader == Leader::s || problem.leader == Leader::do_;
    if (slanted && std::abs(after.edge - before.edge) > rounding_tolerance) {
        refuse_pair(after, before, "must, for s and do leaders, be as far from the frame as");
    }
    if (apart < tie_offset) {
        before.abuts = true;
        after.abuts = true;
        after.ports.low = std::max(after.ports.low, before.ports.high);
    }
}

/// Rows that run on past the frame must not meet at its corners.
void check_corners(const BoundaryProblem& problem) {
    BySide<std::optional<Box>> rows;
    for (const Slot& slot : problem.slots) {
        rows[slot.side] = united(rows[slot.side].value_or(slot.box), slot.box);
    }
    for (const Side vertical : {Side::left, Side::right}) {
        for (const Side horizontal : {Side::top, Side::bottom}) {
            if (rows[vertical] && rows[horizontal] &&
                overlap(grown(*rows[vertical], -rounding_tolerance), *rows[horizontal])) {
                throw Error("those of two sides overlap at a corner of the frame", "slots");
            }
        }
    }
}

} // namespace

SlotEdges slot_edges_of(const BoundaryProblem& problem) {
    SlotEdges slots;
    slots.reserve(problem.slots.size());
    for (std::size_t i = 0; i < problem.slots.size(); ++i) {
        slots.push_back(edge_of(problem, i));
    }
    const auto place = [](const SlotEdge& slot) {
        return std::pair(slot.side, slot.ports.middle());
    };
    if (!std::ranges::is_sorted(slots, {}, place)) {
        std::ranges::stable_sort(slots, {}, place);
    }
    for (std::size_t i = 1; i < slots.size(); ++i) {
        if (slots[i - 1].side == slots[i].side) {
            check_neighbours(problem, slots[i - 1], slots[i]);
        }
    }
    if (!slots.empty() && slots.front().side != slots.back().side) {
        check_corners(problem);
    }
    if (problem.ports == Ports::fixed) {
        for (SlotEdge& slot : slots) {
            slot.ports = {slot.ports.middle(), slot.ports.middle()};
        }
    }
    return slots;
}

SlotEdges spread_slots(const SlotEdges& slots, std::size_t count) {
    SlotEdges spread;
    spread.reserve(count);
    for (std::size_t i = 0; i < count; ++i) {
        spread.push_back(slots[(2 * i + 1) * slots.size() / (2 * count)]);
    }
    return spread;
}

} // namespace legible::label::boundary
