#include "mark/mark.hpp"
#include "mark/parts/guide.hpp"
#include "mark/parts/paint.hpp"

#include <array>

namespace legible {
namespace {

/// Pixels between a rule and its label, and between a rule and the end of the axis.
constexpr double rule_label_gap = 3;
constexpr double rule_headroom = 6;

class RuleDrawing final : public Drawing {
public:
    RuleDrawing(const RuleOptions& options, const MarkContext& context)
        : look_(context.chart.look), axis_(guide_axis(options.x, options.y, context)),
          paint_(options.color, {}, context, Coloring::by_value, look_.ink),
          labels_(options.label, context, annotation_text(axis_.position.field(), paint_.field())),
          stroke_{.width = context.checked(options.width, 1, line_widths, "width"),
                  .dash = checked_dash(options.dash, context)} {
        const Position& position = axis_.position;
        context.rows_for(position.field(), paint_.field()).for_each([&](std::size_t row) {
            if (const double value = position.counted_within_domain(row); !std::isnan(value)) {
                rows_.push_back(row);
                position.domain().include(value);
                paint_.use(paint_.key(row), Swatch::line);
            }
        });
        labels_.make(rows_);
        position.domain().keep_room(0, axis_.bearing.level ? 0 : rule_headroom);
    }

    void draw(const Canvas& canvas) const override {
        const Bearing bearing = axis_.bearing;
        const PositionScale& scale = bearing.along(canvas.x, canvas.y);
        const Extent span = bearing.span_across(canvas.frame);
        for (const std::size_t row : rows_) {
            scene::Stroke stroke = stroke_;
            stroke.color = paint_(paint_.key(row));
            const double at = scale(axis_.position(row));
            canvas.add_rule(bearing.point(span.low, at), bearing.point(span.high, at), stroke);
        }
        for (LabelRequest& request : labels_.requests()) {
            const double at = scale(axis_.position(request.row));
            const Size size = request.size();
            const double aside =
                bearing.along(size.width, size.height) / 2 + stroke_.width / 2 + rule_label_gap;
            // Above a level rule and to the right of an upright one, before the other side.
            const double first = bearing.level ? aside : 1 - aside;
            seat_on_guide(request, bearing, std::array{at + first, at - first}, canvas.frame);
            request.anchor =
                bearing.point(std::lerp(span.low, span.high, bearing.level ? 0.1 : 0.9), at);
            request.ink = readable(paint_(paint_.key(request.row)), look_.paper);
            canvas.art.labels.push_back(std::move(request));
        }
    }

private:
    const Look& look_;
    GuideAxis axis_;
    Paint paint_;
    Labels labels_;
    scene::Stroke stroke_;
    std::vector<std::size_t> rows_;
};

} // namespace

Mark rule(const Table& data, RuleOptions options) {
    return make_mark<RuleDrawing>({.type = "rule", .stage = Stage::annotations, .clipped = false},
                                  data, std::move(options));
}

} // namespace legible
