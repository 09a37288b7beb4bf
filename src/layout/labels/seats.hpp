#pragma once

#include "layout/labels/label_job.hpp"

namespace legible {

/// Gives each label, the most important first, the first of its seats that is clear. Returns the
/// labels that are still to be placed.
LabelRequests seat_labels(LabelRequests requests, const LabelJob& job);

} // namespace legible
