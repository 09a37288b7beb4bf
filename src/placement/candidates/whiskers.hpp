#pragma once

#include "mark/labels/request.hpp"

namespace legible::placement {

/// Tells each set of bars how far the error bars that lie on them reach.
void attach_whiskers(std::vector<BarShape> whiskers, LabelSets& sets);

} // namespace legible::placement
