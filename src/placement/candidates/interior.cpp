#include "label/interior/ribbon.hpp"
#include "placement/candidates/offer.hpp"

namespace legible::placement {
namespace {

/// Air between the ends of a label and the border of its cell.
constexpr double border_air = 1;

bool may_lie_inside(const PendingLabel& label) {
    return label.is_for(StrategyKind::candidates) && label.options().inside &&
           label.request->ground;
}

} // namespace

Fitted offer(const Cells& cells, std::span<PendingLabel> labels, const PanelSpace& /*space*/) {
    for (PendingLabel& label : labels) {
        const Box box = box_around(label.anchor, label.size());
        if (contains(box_around(label.anchor, cells.size), grown(box, border_air, 0))) {
            label.candidates.push_back({box, label.request->ground});
        }
    }
    return {};
}

Fitted offer(const Areas& areas, std::span<PendingLabel> labels, const PanelSpace& space) {
    for (PendingLabel& label : labels) {
        if (!may_lie_inside(label)) {
            continue;
        }
        for (const auto& [base, top] : areas.ribbons[label.item()]) {
            for (const Box& box : label::boxes_between(top, base, label.size(), space.frame)) {
                label.candidates.push_back({box, label.request->ground});
            }
        }
    }
    return {};
}

} // namespace legible::placement
