#include "mark/mark.hpp"
#include "mark/parts/guide.hpp"
#include "mark/parts/paint.hpp"

#include <array>

namespace legible {
namespace {

constexpr double band_opacity = 0.12;

class BandDrawing final : public Drawing {
public:
    BandDrawing(const BandOptions& options, const MarkContext& context)
        : look_(context.chart.look), axis_(guide_axis(options.x, options.y, context)),
          to_(options.to.empty() ? context.required_field(options.to, "to")
                                 : context.field_or_constant(options.to, "to"),
              axis_.position.domain(), context),
          paint_(options.color, {}, context, Coloring::by_value, look_.secondary_ink),
          labels_(options.label, context, LabelText::column_or_literal),
          opacity_(context.checked(options.opacity, band_opacity, shares, "opacity")) {
        context.rows_for(axis_.position.field(), to_.field()).for_each([&](std::size_t row) {
            if (!std::isnan(axis_.position.counted(row)) && !std::isnan(to_.counted(row))) {
                rows_.push_back(row);
                to_.domain().include(axis_.position(row));
                to_.domain().include(to_(row));
                paint_.use(paint_.key(row), Swatch::square);
            }
        });
        labels_.make(rows_);
    }

    void draw(const Canvas& canvas) const override {
        for (const std::size_t row : rows_) {
            canvas.art.items.emplace_back(scene::Rectangle{box_of(row, canvas), fill_of(row)});
        }
        for (LabelRequest& request : labels_.requests()) {
            const Box shown = intersection(box_of(request.row, canvas), canvas.frame);
            request.anchor = shown.center();
            request.ink =
                readable(paint_(paint_.key(request.row)), over(fill_of(request.row), look_.paper));
            request.halo = false; // It would show as a pale blot on the tint.
            if (shown.width() < 0 || shown.height() < 0) {
                request.route = Route::none;
            } else {
                seat_on_guide(request, axis_.bearing,
                              std::array{axis_.bearing.along(request.anchor.x, request.anchor.y)},
                              canvas.frame);
            }
            canvas.art.labels.push_back(std::move(request));
        }
    }

private:
    Color fill_of(std::size_t row) const { return faded(paint_(paint_.key(row)), opacity_); }

    Box box_of(std::size_t row, const Canvas& canvas) const {
        const Bearing bearing = axis_.bearing;
        const PositionScale& scale = bearing.along(canvas.x, canvas.y);
        const Extent span = bearing.span_across(canvas.frame);
        const Box box = box_between(bearing.point(span.low, scale(axis_.position(row))),
                                    bearing.point(span.high, scale(to_(row))));
        // A range of categories takes in the whole of its first and last.
        const Point more =
            bearing.point(0, scale.domain().type() == ScaleType::category ? scale.step() / 2 : 0);
        return grown(box, more.x, more.y);
    }

    const Look& look_;
    GuideAxis axis_;
    Position to_;
    Paint paint_;
    Labels labels_;
    double opacity_;
    std::vector<std::size_t> rows_;
};

} // namespace

Mark band(const Table& data, BandOptions options) {
    return make_mark<BandDrawing>({.type = "band", .stage = Stage::annotations}, data,
                                  std::move(options));
}

} // namespace legible
