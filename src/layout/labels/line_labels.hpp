#pragma once

#include "layout/labels/label_job.hpp"

namespace legible {

/// Places the labels that take the line route, mark by mark, and returns the others together with
/// those that found no room. Throws, naming the row, when a mark's points are not on one line.
LabelRequests place_line_labels(LabelRequests requests, const LabelJob& job);

} // namespace legible
