#pragma once

#include "layout/labels/label_job.hpp"

namespace legible {

/// Places the labels near their markers, all together. Of those that do not fit, the ones that ask
/// for it become numbers in the job's key, and the rest are dropped.
void place_scatter_labels(const LabelRequests& requests, const LabelJob& job);

} // namespace legible
