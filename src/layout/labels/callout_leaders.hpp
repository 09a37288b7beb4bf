#pragma once

#include "layout/labels/callout_style.hpp"

namespace legible {

/// Solves a problem that has its frame, sides and a site for each request, and chooses whatever
/// the style leaves open. When the leaders asked for cannot serve, it falls back and warns.
Labeling lead_callouts(label::BoundaryProblem problem, const LabelRequests& requests,
                       const CalloutStyle& style, const LabelJob& job);

} // namespace legible
