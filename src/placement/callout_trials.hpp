#pragma once

#include "placement/chain.hpp"

namespace legible::placement {

/// Runs the strategies. Where the leaders of callouts shut labels in, runs them again with more
/// callouts or with fewer, and keeps the attempt that loses least.
Attempt run_callout_trials(PendingLabels labels, const PanelSpace& space, Obstacles& obstacles,
                           Outcome& outcome);

} // namespace legible::placement
