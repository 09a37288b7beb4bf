#include "label/boundary/slots/algorithms.hpp"
#include "label/boundary/slots/assignment.hpp"

namespace legible::label::boundary {

// BKSW, Theorems 4, 10 and 12. The shortest straight leaders cannot cross, by the triangle
// inequality.
std::optional<Links> match(const Task& task, const Cost& cost, const Sites& sites,
                           const SlotEdges& slots) {
    std::vector<double> costs;
    costs.reserve(sites.size() * slots.size());
    for (const std::size_t site : sites) {
        task.check_stop();
        for (const SlotEdge& slot : slots) {
            const Link link = task.link(site, slot);
            costs.push_back(task.is_in_reach(link) ? cost.best(link).cost : infinity);
        }
    }
    const auto choices = cheapest_assignment(task, costs, slots.size());
    if (!choices) {
        return std::nullopt;
    }
    Links links;
    for (std::size_t i = 0; i < sites.size(); ++i) {
        links.push_back(cost.best(task.link(sites[i], slots[(*choices)[i]])).link);
    }
    return links;
}

} // namespace legible::label::boundary
