#pragma once

#include "placement/pending.hpp"

namespace legible::placement {

/// A slope chart is often made of lines, and dots with labels at their two ends. Those labels
/// become columns, and take the place of the names that they repeat, if nobody asked for these.
void send_end_dots_to_columns(PendingLabels& labels, const PanelSpace& space);

} // namespace legible::placement
