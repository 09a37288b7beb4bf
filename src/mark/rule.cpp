#include "mark/encoding/color.hpp"
#include "mark/encoding/guide.hpp"
#include "mark/labels/labels.hpp"
#include "mark/mark.hpp"

#include <array>

namespace legible {
namespace {

/// Pixels between a rule and the end of the axis.
constexpr double rule_headroom = 6;

class RuleDrawing final : public Drawing {
public:
    RuleDrawing(const RuleOptions& options, const MarkContext& context)
        : theme_(context.chart.theme), axis_(guide_axis(options.x, options.y, context)),
          colors_(options.color, {}, context, Coloring::by_value, theme_.ink),
          labels_(options.label, context, annotation_text(axis_.position.field(), colors_.field())),
          stroke_{.width = context.checked(options.width, 1, line_widths, "width"),
                  .dash = checked_dash(options.dash, context)} {
        const Position& position = axis_.position;
        context.rows_for(position.field(), colors_.field()).for_each([&](std::size_t row) {
            if (const double value = position.counted_within_domain(row); !std::isnan(value)) {
                rows_.push_back(row);
                position.domain().include(value);
                colors_.use(colors_.key(row), Swatch::line);
            }
        });
        labels_.make(rows_);
        position.domain().keep_room(0, axis_.orientation.horizontal ? 0 : rule_headroom);
    }

    LabelSets labels(const Viewport& view) const override {
        const ResolvedOrientation orientation = axis_.orientation;
        const Extent span = orientation.span_across(view.frame);
        Strategies strategies{StrategyKind::candidates, StrategyKind::scatter};
        if (orientation.horizontal && labels_.options().rotate == 0) {
            strategies.insert(strategies.begin(), StrategyKind::stagger);
        }
        LabelSet set = labels_.declare(view, strategies);
        for (LabelRequest& request : set.requests) {
            request.anchor = orientation.point(
                std::lerp(span.low, span.high, orientation.horizontal ? 0.1 : 0.9),
                orientation.along(view.x, view.y)(axis_.position(request.row)));
            request.ink = readable(colors_(colors_.key(request.row)), theme_.paper);
        }
        Guides guides{orientation, stroke_.width};
        for (const std::size_t row : rows_) {
            guides.strokes.push_back(stroke_of(row));
        }
        set.subject = std::move(guides);
        return one_set(std::move(set));
    }

    void draw(const Canvas& canvas) const override {
        const ResolvedOrientation orientation = axis_.orientation;
        const PositionScale& scale = orientation.along(canvas.x, canvas.y);
        const Extent span = orientation.span_across(canvas.frame);
        for (const std::size_t row : rows_) {
            const double at = scale(axis_.position(row));
            canvas.add_rule(orientation.point(span.low, at), orientation.point(span.high, at),
                            stroke_of(row));
        }
    }

private:
    scene::Stroke stroke_of(std::size_t row) const {
        scene::Stroke stroke = stroke_;
        stroke.color = colors_(colors_.key(row));
        return stroke;
    }

    const ResolvedTheme& theme_;
    GuideAxis axis_;
    ColorEncoding colors_;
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
