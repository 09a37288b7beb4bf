#include "placement/candidates/offer.hpp"

#include <array>

namespace legible::placement {
namespace {

/// From a label to its rule, and to the ends of the frame.
constexpr double guide_gap = 3;
// Shares of the way along a guide. A reader looks for the name at the top of a vertical one, and at
// an end of a horizontal one.
constexpr std::array from_the_top{0.0, 0.06, 0.12, 0.18, 1.0, 0.3, 0.45, 0.6, 0.75, 0.9};
constexpr std::array from_the_ends{1.0, 0.0, 0.9, 0.1, 0.8, 0.2, 0.7, 0.3, 0.6, 0.45};

/// On a band. Above a horizontal rule and to the right of a vertical one, before the other side.
std::vector<double> centers_on_axis(const PendingLabel& label, const Guides& guides) {
    const ResolvedOrientation orientation = guides.orientation;
    const double at = orientation.along(label.anchor.x, label.anchor.y);
    if (!guides.rule_width) {
        return {at};
    }
    const Size size = label.size();
    const double aside =
        orientation.along(size.width, size.height) / 2 + *guides.rule_width / 2 + guide_gap;
    const double first = orientation.horizontal ? aside : 1 - aside;
    return {at + first, at - first};
}

} // namespace

Fitted offer(const Guides& guides, std::span<PendingLabel> labels, const PanelSpace& space) {
    const ResolvedOrientation orientation = guides.orientation;
    const Extent span = orientation.span_across(space.frame);
    for (PendingLabel& label : labels) {
        const Size size = label.size();
        const double reach = orientation.across(size.width, size.height) / 2 + guide_gap;
        const std::vector<double> centers = centers_on_axis(label, guides);
        for (const double share : orientation.horizontal ? from_the_top : from_the_ends) {
            const double across = std::lerp(span.low + reach, span.high - reach, share);
            for (const double center : centers) {
                label.candidates.push_back({box_around(orientation.point(across, center), size)});
            }
        }
    }
    return {};
}

} // namespace legible::placement
