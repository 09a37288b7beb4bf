// A window as wide as the label slides along the ribbon. At each step the clear height is what lies
// between the lowest point of the upper edge and the highest of the lower.
#include "label/interior/ribbon.hpp"

#include "geometry/extent.hpp"
#include "geometry/segment.hpp"

namespace legible::label {
namespace {

/// How many places along the ribbon are tried, and how many of the best are offered.
constexpr int places_tried = 48;
constexpr std::size_t places_offered = 6;
/// Air that a label needs, at its ends, and above and below.
constexpr Size ribbon_air{8, 1.5};

/// The heights that an edge takes between two x.
Extent heights_between(std::span<const Point> edge, double left, double right) {
    const Box strip{left, -HUGE_VAL, right, HUGE_VAL};
    auto next = std::ranges::lower_bound(edge.subspan(1), left, {}, &Point::x);
    Extent heights;
    for (; next != edge.end() && std::prev(next)->x <= right; ++next) {
        if (const auto part = clipped({*std::prev(next), *next}, strip)) {
            heights.include(part->from.y);
            heights.include(part->to.y);
        }
    }
    return heights;
}

} // namespace

std::vector<Box> boxes_between(std::span<const Point> one_edge, std::span<const Point> other_edge,
                               Size size, const Box& frame) {
    struct Place {
        Box box;
        double merit = 0;
    };
    const double width = size.width + 2 * ribbon_air.width;
    const double first = std::max(one_edge.front().x, frame.x0);
    const double last = std::min(one_edge.back().x, frame.x1) - width;
    std::vector<Place> places;
    for (int i = 0; i <= places_tried && first <= last; ++i) {
        const double left = std::lerp(first, last, static_cast<double>(i) / places_tried);
        const Extent top = heights_between(one_edge, left, left + width);
        const Extent base = heights_between(other_edge, left, left + width);
        const Extent clear{std::max(std::min(top.high, base.high), frame.y0),
                           std::min(std::max(top.low, base.low), frame.y1)};
        if (clear.span() >= size.height + 2 * ribbon_air.height) {
            // Of places that are about as roomy, one towards the middle looks more at home.
            const double off_center = std::abs(2.0 * i / places_tried - 1);
            const Point center{left + width / 2, (clear.low + clear.high) / 2};
            places.push_back(
                {box_around(center, size), clear.span() * (1 - 0.3 * off_center * off_center)});
        }
    }
    std::ranges::stable_sort(places, std::greater(), &Place::merit);
    std::vector<Box> boxes;
    for (const Place& place : places) {
        const auto covers = [&](const Box& taken) { return overlap(taken, place.box); };
        if (boxes.size() < places_offered && std::ranges::none_of(boxes, covers)) {
            boxes.push_back(place.box);
        }
    }
    return boxes;
}

} // namespace legible::label
