#pragma once

#include "placement/pending.hpp"
#include "scene/scene.hpp"

namespace legible::placement {

/// Adds a label's text, its leader and whatever goes with them.
void paint_label(const PendingLabel& label, const Candidate& place, const PanelSpace& space,
                 std::vector<scene::Item>& items);

} // namespace legible::placement
