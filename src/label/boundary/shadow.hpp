#pragma once

#include "label/boundary/task.hpp"

// Two leaders to one side cross unless their ports lie in the order in which the farther site's
// leader passes the nearer site. So each nearer site bounds the farther one's port from one side.
namespace legible::label::boundary {

/// The ports at which a site's leader would hit another site, no farther from the edge than it.
/// Both ends are the same infinity when every leader passes on one side.
Span shadow(const Task& task, Point site, Point nearer, double edge);

/// The ports that a site's hand can reach without running over another site.
Span free_reach(const Task& task, std::size_t site, const SlotEdge& slot, const Sites& others);

/// The shortest leader to a slot whose port lies in the gap.
std::optional<Link> link_through(const Task& task, std::size_t site, const SlotEdge& slot,
                                 Span gap);

} // namespace legible::label::boundary
