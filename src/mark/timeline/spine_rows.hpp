#pragma once

#include "mark/timeline/spine.hpp"

namespace legible {

/// Labels in order, with leaders that cross nothing, wrapped where that helps. When the spine's
/// room does not hold them all, those of least priority and then the most crowded get no berth.
Berths label_in_rows(std::vector<LabelRequest>& labels, const Spine& spine,
                     const ChartContext& context);

} // namespace legible
