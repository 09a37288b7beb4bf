#pragma once

#include "label/boundary/cost.hpp"

namespace legible::label::boundary {

/// The leaders from a site to a slot that a search need try, cheapest first: the shortest, those
/// that just pass another site, and the cost's detours. None runs over one of `sites`.
std::vector<PricedLink> leader_options(const Task& task, const Cost& cost, std::size_t site,
                                       const SlotEdge& slot, const Sites& sites);

} // namespace legible::label::boundary
