#include "label/boundary/slots/algorithms.hpp"
#include "label/boundary/sorting.hpp"

namespace legible::label::boundary {
namespace {

struct Reaching {
    std::size_t site = 0;
    double height = 0;
    Span reach;
};

} // namespace

// BHKN, Theorem 4. The recursion always settles the first slot that is left, so it is a loop: the
// slot takes the first site along the side, out of the fewest that can reach no later slots.
std::optional<Links> sweep_do(const Task& task, const Sites& sites,
                              std::span<const SlotEdge> slots) {
    std::vector<Reaching> waiting;
    const auto reach = [&](std::size_t site) { return task.reach(site, slots.front()); };
    for (const std::size_t site : sorted_by(sites, [&](std::size_t s) { return reach(s).high; })) {
        waiting.push_back({site, task.at(site, slots.front().side).y, reach(site)});
    }
    Links links;
    for (; !slots.empty(); slots = slots.subspan(1)) {
        task.check_stop();
        auto chosen = waiting.end();
        std::size_t count = 0;
        for (auto candidate = waiting.begin(); candidate != waiting.end(); ++candidate) {
            if ((chosen == waiting.end() || candidate->height < chosen->height) &&
                candidate->reach.holds(task.link(candidate->site, slots.front()).port)) {
                chosen = candidate;
            }
            ++count;
            if (count < slots.size() && candidate->reach.high < bent_ports(slots[count]).low) {
                break;
            }
        }
        if (chosen == waiting.end()) {
            return std::nullopt;
        }
        links.push_back(task.link(chosen->site, slots.front()));
        waiting.erase(chosen);
    }
    return links;
}

std::optional<Links> sweep_do_in_halves(const Task& task, const Sites& sites,
                                        const SlotEdges& slots) {
    Sites waiting = sorted_towards(task, sites, slots.back().side);
    Links links;
    for (const Side side : all_sides) {
        const std::span<const SlotEdge> row = slots_on(slots, side);
        const auto cut = waiting.begin() + std::ssize(row);
        const std::optional<Links> part = sweep_do(task, Sites(waiting.begin(), cut), row);
        if (!part) {
            return std::nullopt;
        }
        links.insert(links.end(), part->begin(), part->end());
        waiting.erase(waiting.begin(), cut);
    }
    return links;
}

} // namespace legible::label::boundary
