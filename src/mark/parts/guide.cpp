#include "mark/parts/guide.hpp"

#include <array>

namespace legible {

GuideAxis guide_axis(const Channel& x, const Channel& y, const MarkContext& context) {
    if (x.empty() == y.empty()) {
        throw Error(R"(this mark needs either "x" or "y")", context.place(""));
    }
    const Bearing bearing{y.empty()};
    const Field field = context.field_or_constant(bearing.along(x, y), bearing.along("x", "y"));
    return {bearing,
            Position(field, bearing.along(context.x, context.y), context, Footing::annotation)};
}

void seat_on_guide(LabelRequest& request, Bearing bearing, std::span<const double> centers,
                   const Box& frame) {
    constexpr double inset = 3;
    // A reader looks for the name at the top of an upright guide, and at an end of a level one.
    constexpr std::array from_the_top{0.0, 0.06, 0.12, 0.18, 1.0, 0.3, 0.45, 0.6, 0.75, 0.9};
    constexpr std::array from_the_ends{1.0, 0.0, 0.9, 0.1, 0.8, 0.2, 0.7, 0.3, 0.6, 0.45};
    const Size size = request.size();
    const double reach = bearing.across(size.width, size.height) / 2 + inset;
    const Extent span = bearing.span_across(frame);
    if (request.options->method != LabelMethod::automatic) {
        return;
    }
    for (const double share : bearing.level ? from_the_top : from_the_ends) {
        for (const double center : centers) {
            const double across = std::lerp(span.low + reach, span.high - reach, share);
            request.seats.push_back({box_around(bearing.point(across, center), size)});
        }
    }
}

} // namespace legible
