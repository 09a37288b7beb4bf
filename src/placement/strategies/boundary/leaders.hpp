#pragma once

#include "placement/strategies/boundary/options.hpp"

namespace legible::placement {

/// Solves a problem that has its frame, sides and a site for each label, and chooses whatever
/// the options leave open. When the leaders asked for cannot serve, it falls back and warns.
Labeling lead_callouts(label::BoundaryProblem problem, std::span<const PendingLabel> labels,
                       const CalloutOptions& options, Placer& placer);

} // namespace legible::placement
