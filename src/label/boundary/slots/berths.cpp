#include "label/boundary/slots/berths.hpp"

namespace legible::label::boundary {
namespace {

/// Slots that were rounded for a file may be out by this much.
constexpr double slot_tolerance = 0.011;

[[noreturn]] void refuse_slot(std::size_t slot, std::string_view cause) {
    throw Error(std::string(cause), "slots[" + std::to_string(slot) + "].box");
}

void require_of_slot(bool holds, std::size_t slot, std::string_view cause) {
    if (!holds) {
        refuse_slot(slot, cause);
    }
}

[[noreturn]] void refuse_pair(const Berth& berth, const Berth& other, const std::string& cause) {
    refuse_slot(berth.slot, cause + " slots[" + std::to_string(other.slot) + "]");
}

Berth berth_of(const BoundaryProblem& problem, std::size_t index) {
    const Slot& slot = problem.slots[index];
    require_of_slot(is_finite(slot.box), index, "must be four finite numbers");
    require_of_slot(slot.box.width() >= 0 && slot.box.height() >= 0, index,
                    "must be [x0, y0, x1, y1] with x0 <= x1 and y0 <= y1");
    const Box box = seen_from(slot.side, slot.box);
    const double margin = box.x0 - seen_from(slot.side, problem.frame).x1;
    require_of_slot(margin >= -slot_tolerance, index, "must lie beyond its side of the frame");
    require_of_slot(problem.leader != Leader::opo || margin > slot_tolerance, index,
                    "must lie away from the frame, because opo leaders turn between the two");
    return {box.x0, {box.y0, box.y1}, index, slot.side};
}

void check_neighbours(const BoundaryProblem& problem, Berth& before, Berth& after) {
    const double apart = after.ports.low - before.ports.high;
    if (apart < -slot_tolerance || after.ports.middle() - before.ports.middle() < hair) {
        refuse_pair(after, before, "overlaps, or lies behind,");
    }
    const bool slanted = problem.leader == Leader::s || problem.leader == Leader::do_;
    if (slanted && std::abs(after.edge - before.edge) > slot_tolerance) {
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
                overlap(grown(*rows[upright], -slot_tolerance), *rows[level])) {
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
