#pragma once

#include "layout/display_list.hpp"
#include "placement/placer.hpp"

namespace legible {

/// The list that explains numbered labels, in as many columns as it takes.
struct KeyBlock {
    Block block;
    /// The width that would hold every entry at this height.
    double wanted_width = 0;
    std::vector<DroppedText> dropped;
};

KeyBlock make_key(const std::vector<placement::KeyEntry>& entries, Size room,
                  const ChartContext& context);

} // namespace legible
