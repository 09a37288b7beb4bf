#include "label/interior/polygon.hpp"
#include "label/interior/ribbon.hpp"
#include "placement/candidates/offer.hpp"
#include "placement/text_fit.hpp"
#include "support/cancel.hpp"

namespace legible::placement {
namespace {

/// Air between the ends of a label and the border of its cell or region.
constexpr double border_air = 1;
constexpr std::size_t candidates_a_region = 12;
/// A name too wide for its region wraps to this share of its width, which makes two lines.
constexpr double wrapped_share = 0.65;

bool may_lie_inside(const PendingLabel& label) {
    return label.is_for(StrategyKind::candidates) && label.options().inside &&
           label.request->ground;
}

/// On one line if that fits, and otherwise wrapped.
void offer_in_polygon(PendingLabel& label, const label::Polygon& polygon,
                      const ChartContext& context) {
    std::vector<Candidate> found;
    const auto fits = [&](std::span<const PendingLabel> tried) {
        const Size size = tried.front().size();
        for (const Point center : polygon.innermost_points(size)) {
            const Box box = box_around(center, size);
            if (found.size() < candidates_a_region && polygon.holds(grown(box, border_air, 0))) {
                found.push_back({box, label.request->ground});
            }
        }
        return !found.empty();
    };
    const TextForms forms{.widths = {HUGE_VAL, wrapped_share * label.text.main->size.width},
                          .align = typeset::Align::center};
    fit_text({&label, 1}, forms, fits, context);
    label.candidates = std::move(found);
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

Fitted offer(const MapFeatures& map, std::span<PendingLabel> labels, const PanelSpace& space) {
    for (std::size_t i = 0; i < labels.size(); ++i) {
        check_not_cancelled(space.context.stop);
        PendingLabel& label = labels[i];
        const MapFeature& feature = map.features[i];
        const label::Polygon polygon(feature.rings, space.frame);
        const std::vector<Point> inside = polygon.innermost_points({1, 1});
        if (inside.empty() && !feature.vertex) {
            label.strategies = {};
            continue;
        }
        label.anchor = inside.empty() ? *feature.vertex : inside.front();
        if (!inside.empty() && may_lie_inside(label)) {
            offer_in_polygon(label, polygon, space.context);
        }
    }
    return {};
}

} // namespace legible::placement
