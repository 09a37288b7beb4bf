#pragma once

#include "layout/labels/label_job.hpp"

namespace legible {

/// Places the labels that take the boundary route in the gutters, and returns the other requests.
/// Among them, for the scatter labeler, are series' names whose gutter was taken, and callouts that
/// have no gutter or no way there that is clear of text.
LabelRequests place_callouts(LabelRequests requests, const LabelJob& job);

} // namespace legible
