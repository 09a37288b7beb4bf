#include "label/boundary/slots/berths.hpp"

#include "label/checker.hpp"

namespace legible::label::boundary {
namespace {

[[noreturn]] void refuse_pair(const Berth& berth, const Berth& other, const std::string& cause) {
    Checker{"slots", berth.slot}.refuse("box",
                                        cause + " slots[" + std::to_string(other.slot) + "]");
}

Berth berth_of(const BoundaryProblem& problem, std::size_t index) {
    const Slot& slot = problem.slots[index];
    const Checker check{"slots", index};
    const Box box = seen_from(slot.side, slot.box);
    const double margin = box.x0 - seen_from(slot.side, problem.frame).x1;
    check.require(margin >= -rounding_tolerance, "box", "must lie beyond its side of the frame");
    check.require(problem.leader != Leader::opo || margin > rounding_tolerance, "box",
                  "must lie away from the frame, because opo leaders turn between the two");
    return {box.x0, {box.y0, box.y1}, index, slot.side};
}

void check_neighbours(const BoundaryProblem& problem, Berth& before, Berth& after) {
    const double apart = after.ports.low - before.ports.high;
    if (apart < -rounding_tolerance || after.ports.middle() - before.ports.middle() < hair) {
        refuse_pair(after, before, "overlaps, or lies behind,");
    }
    const bool slanted = problem.leader == Leader::s || problem.leader == Leader::do_;
    if (slanted && std::abs(after.edge - before.edge) > rounding_tolerance) {
        refuse_pair(after, before, "must, for s and do leaders, be as far from the frame as");
    }
    if (apart < hair) {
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
    for (const Side upright : {Side::left, Side::right}) {
        for (const Side level : {Side::top, Side::bottom}) {
            if (rows[upright] && rows[level] &&
                overlap(grown(*rows[upright], -rounding_tolerance), *rows[level])) {
                throw Error("those of two sides overlap at a corner of the frame", "slots");
            }
        }
    }
}

} // namespace

Berths berths_of(const BoundaryProblem& problem) {
    Berths berths;
    berths.reserve(problem.slots.size());
    for (std::size_t i = 0; i < problem.slots.size(); ++i) {
        berths.push_back(berth_of(problem, i));
    }
    const auto place = [](const Berth& berth) {
        return std::pair(berth.side, berth.ports.middle());
    };
    if (!std::ranges::is_sorted(berths, {}, place)) {
        std::ranges::stable_sort(berths, {}, place);
    }
    for (std::size_t i = 1; i < berths.size(); ++i) {
        if (berths[i - 1].side == berths[i].side) {
            check_neighbours(problem, berths[i - 1], berths[i]);
        }
    }
    if (!berths.empty() && berths.front().side != berths.back().side) {
        check_corners(problem);
    }
    if (problem.ports == Ports::fixed) {
        for (Berth& berth : berths) {
            berth.ports = {berth.ports.middle(), berth.ports.middle()};
        }
    }
    return berths;
}

Berths spread_berths(const Berths& berths, std::size_t count) {
    Berths spread;
    spread.reserve(count);
    for (std::size_t i = 0; i < count; ++i) {
        spread.push_back(berths[(2 * i + 1) * berths.size() / (2 * count)]);
    }
    return spread;
}

} // namespace legible::label::boundary
