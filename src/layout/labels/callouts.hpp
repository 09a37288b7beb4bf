#pragma once

#include "layout/labels/label_job.hpp"

namespace legible {

/// The room to keep between the frame and the area for the labels that take the boundary route.
Insets callout_gutters(const LabelRequests& requests, const Axes& axes,
                       const ChartContext& context);

/// Places those labels in the gutters, and returns the other requests. Series' names go to the
/// scatter labeler when callouts take their gutter, and so do callouts when there is no gutter.
LabelRequests place_callouts(LabelRequests requests, const LabelJob& job);

} // namespace legible
