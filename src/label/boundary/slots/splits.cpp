#include "label/boundary/contact.hpp"
#include "label/boundary/one_side.hpp"
#include "label/boundary/slots/algorithms.hpp"
#include "label/boundary/sorting.hpp"

// BHKN, section 6, suggests two one-sided problems, and warns that the split in the middle may be
// poor or have no labeling. So the split of the shortest leaders is tried, and straight cuts near
// it.
namespace legible::label::boundary {
namespace {

/// Each costs two programs, and cuts far from the shortest leaders' split seldom win.
constexpr std::size_t cuts_each_way = 3;

std::optional<Links> solve_split(const Task& task, const Cost& cost, const SlotEdges& slots,
                                 const BySide<Sites>& split) {
    Links links;
    for (const Side side : all_sides) {
        Allowance allowance = allowance_of_program(task);
        const std::optional<Links> part = program_one_side(
            task, cost, split[side], {slots_on(slots, side)}, Thoroughness::exact, allowance);
        if (!part || part->size() < split[side].size()) {
            return std::nullopt;
        }
        links.insert(links.end(), part->begin(), part->end());
    }
    return are_apart(task, links) ? std::optional(links) : std::nullopt;
}

} // namespace

Links search_splits(const Task& task, const Cost& cost, const SlotEdges& slots, Links start) {
    const Side first = slots.front().side;
    const Side second = slots.back().side;
    std::vector<BySide<Sites>> splits(1);
    for (const Link& link : start) {
        splits.front()[link.slot.side].push_back(link.site);
    }
    const Sites order = sorted_towards(task, sites_of(start), second);
    const std::size_t middle = splits.front()[first].size();
    for (std::size_t cut = middle - std::min(middle, cuts_each_way);
         cut <= std::min(middle + cuts_each_way, order.size()); ++cut) {
        if (cut <= slots_on(slots, first).size() &&
            order.size() - cut <= slots_on(slots, second).size()) {
            BySide<Sites>& split = splits.emplace_back();
            split[first].assign(order.begin(), order.begin() + static_cast<std::ptrdiff_t>(cut));
            split[second].assign(order.begin() + static_cast<std::ptrdiff_t>(cut), order.end());
        }
    }
    double least = are_apart(task, start) ? cost.total(start) : infinity;
    for (const BySide<Sites>& split : splits) {
        const std::optional<Links> links = solve_split(task, cost, slots, split);
        if (links && cost.total(*links) < least) {
            least = cost.total(*links);
            start = *links;
        }
    }
    return start;
}

} // namespace legible::label::boundary
