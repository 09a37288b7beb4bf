#pragma once

#include "layout/labels/label_job.hpp"

namespace legible {

/// The width to keep to the right of the frame for the labels that name series at their ends.
double series_end_gutter(const LabelRequests& requests, const PanelPlace& place,
                         const ChartContext& context);

/// Stacks such labels in the gutter, each as near to its series' end as the others allow. Returns
/// those that do not belong there, for the scatter labeler.
LabelRequests place_series_ends(LabelRequests requests, const LabelJob& job);

} // namespace legible
