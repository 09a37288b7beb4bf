#pragma once

#include "layout/labels/label_job.hpp"

namespace legible {

/// Places the labels that take the boundary route in the gutters, and returns the other requests.
/// Series' names go to the scatter labeler when callouts take their gutter, and so do callouts when
/// there is no gutter.
LabelRequests place_callouts(LabelRequests requests, const LabelJob& job);

} // namespace legible
