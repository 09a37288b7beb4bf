#include "mark/encoding/guide.hpp"

#include <array>

namespace legible {

GuideAxis guide_axis(const Channel& x, const Channel& y, const MarkContext& context) {
    if (x.empty() == y.empty()) {
        throw Error(R"(this mark needs either "x" or "y")", context.place(""));
    }
    const ResolvedOrientation orientation{y.empty()};
    const Field field =
        context.field_or_constant(orientation.along(x, y), orientation.along("x", "y"));
    return {orientation, Position(field, orientation.along(context.x, context.y), context,
                                  PositionKind::annotation)};
}

} // namespace legible
