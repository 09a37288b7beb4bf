#include "mark/encoding/color.hpp"
#include "mark/encoding/guide.hpp"
#include "mark/labels/labels.hpp"
#include "mark/mark.hpp"

#include <array>

namespace legible {
namespace {

constexpr double band_opacity = 0.12;

/// A band's ends, as values on its axis.
struct Reach {
    double from = 0;
    double to = 0;
};

/// NaN, and counted as left out, when the axis has no place for it.
double end_of_band(const Position& end, const Position& other_end, std::size_t row) {
    const double cut =
        std::isnan(end(row)) ? end.domain().cut_end(end.field(), other_end.field(), row) : no_value;
    return std::isnan(cut) ? end.counted(row) : cut;
}

class BandDrawing final : public Drawing {
public:
    BandDrawing(const BandOptions& options, const MarkContext& context)
        : theme_(context.chart.theme), axis_(guide_axis(options.x, options.y, context)),
          to_(options.to.empty() ? context.required_field(options.to, "to")
                                 : context.field_or_constant(options.to, "to"),
              axis_.position.domain(), context, PositionKind::annotation),
          colors_(options.color, {}, context, Coloring::by_value, theme_.secondary_ink),
          labels_(options.label, context, annotation_text(axis_.position.field(), to_.field())),
          opacity_(context.checked(options.opacity, band_opacity, shares, "opacity")) {
        context.rows_for(axis_.position.field(), to_.field()).for_each([&](std::size_t row) {
            const double from = end_of_band(axis_.position, to_, row);
            const double to = std::isnan(from) ? no_value : end_of_band(to_, axis_.position, row);
            if (!std::isnan(to)) {
                rows_.push_back(row);
                reaches_.push_back({from, to});
                to_.domain().include(from);
                to_.domain().include(to);
                colors_.use(colors_.key(row), Swatch::square);
            }
        });
        labels_.make(rows_);
    }

    LabelSets labels(const Viewport& view) const override {
        LabelSet set = labels_.declare(view, {StrategyKind::candidates, StrategyKind::scatter});
        for (LabelRequest& request : set.requests) {
            const Box shown = intersection(box_of(reaches_[request.item], view), view.frame);
            request.anchor = shown.center();
            request.ink = readable(colors_(colors_.key(request.row)),
                                   over(fill_of(request.row), theme_.paper));
            request.halo = false; // It would show as a pale blot on the tint.
            if (shown.width() < 0 || shown.height() < 0) {
                request.strategies.clear();
            }
        }
        set.subject = Guides{axis_.orientation};
        return one_set(std::move(set));
    }

    void draw(const Canvas& canvas) const override {
        for (std::size_t i = 0; i < rows_.size(); ++i) {
            canvas.add(scene::Rectangle{box_of(reaches_[i], canvas), fill_of(rows_[i])});
        }
    }

private:
    Color fill_of(std::size_t row) const { return faded(colors_(colors_.key(row)), opacity_); }

    Box box_of(Reach reach, const Viewport& view) const {
        const ResolvedOrientation orientation = axis_.orientation;
        const PositionScale& scale = orientation.along(view.x, view.y);
        const Extent span = orientation.span_across(view.frame);
        Extent along;
        for (const double end : {reach.from, reach.to}) {
            // A range of categories takes in the whole of its first and last.
            const bool whole =
                scale.domain().type() == ScaleType::category && end == std::trunc(end);
            along.include(scale(end) - (whole ? scale.step() / 2 : 0));
            along.include(scale(end) + (whole ? scale.step() / 2 : 0));
        }
        return box_between(orientation.point(span.low, along.low),
                           orientation.point(span.high, along.high));
    }

    const ResolvedTheme& theme_;
    GuideAxis axis_;
    Position to_;
    ColorEncoding colors_;
    Labels labels_;
    double opacity_;
    std::vector<std::size_t> rows_;
    std::vector<Reach> reaches_;
};

} // namespace

Mark band(const Table& data, BandOptions options) {
    return make_mark<BandDrawing>({.type = "band", .stage = Stage::annotations}, data,
                                  std::move(options));
}

} // namespace legible
