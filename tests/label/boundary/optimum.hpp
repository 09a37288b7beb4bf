#pragma once

#include "label/boundary/one_side_program.hpp"
#include "label/boundary/problems.hpp"
#include "label/boundary/slots/slot_edges.hpp"

#include <limits>

namespace legible::testing {

/// The leaders of least badness to slots on one side, however long that takes.
inline Placement optimum_on_one_side(const BoundaryProblem& problem) {
    using namespace label::boundary;
    const Task task(problem, problem.leader, {});
    const SlotEdges slots = slot_edges_of(problem);
    constexpr std::size_t endless = std::numeric_limits<std::size_t>::max();
    Allowance allowance{endless, endless};
    Placement placement;
    for (const Link& link : program_one_side(task, Cost(task), task.all_sites(), {slots},
                                             Thoroughness::exact, allowance)
                                .value_or(Links())) {
        const Path path = task.path(link);
        placement.labels.push_back({link.site, {}, {path.span().begin(), path.span().end()}});
    }
    return placement;
}

} // namespace legible::testing
