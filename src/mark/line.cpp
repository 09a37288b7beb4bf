#include "mark/mark.hpp"
#include "mark/parts/curve.hpp"
#include "mark/parts/series_names.hpp"

namespace legible {
namespace {

/// Pixels between the highest or lowest point and the end of the axis.
constexpr double line_headroom = 4;

class LineDrawing final : public Drawing {
public:
    LineDrawing(const LineOptions& options, const MarkContext& context)
        : options_(options), paint_(options.color, options.name, context, Coloring::by_series),
          labels_(options.label, context),
          stroke_{.width = context.checked(options.width, context.chart.look.line_width,
                                           line_widths, "width"),
                  .dash = checked_dash(options.dash, context)},
          opacity_(context.checked(options.opacity, 1, shares, "opacity")) {
        const Position x(context.required_field(options.x, "x"), context.x, context);
        const Position y =
            options.aggregate == Aggregate::automatic
                ? Position(context.required_field(options.y, "y"), context.y, context)
                : measure_for(context.field(options.y, "y"), options.aggregate, context.y, context);
        series_ = split_into_series({x, y, paint_, context.field(options.series, "series"), true},
                                    context);
        for (Series& series : series_) {
            if (options.aggregate != Aggregate::automatic) {
                combine(series.samples, options.aggregate);
            } else if (!series.in_order && !options.keep_order &&
                       context.x.type() != ScaleType::category) {
                sort_by_position(series.samples);
            }
            include_values(series, context.y);
            paint_.use_dash(series.key, stroke_.dash);
        }
        dress_axes_for_series(context);
        context.y.keep_room(line_headroom, line_headroom);
        name_series(labels_, series_, paint_, Swatch::line, context);
    }

    void draw(const Canvas& canvas) const override {
        const bool reorder =
            canvas.x.domain().type() == ScaleType::category && !options_.keep_order;
        std::vector<std::optional<Point>> ends;
        ends.reserve(series_.size());
        for (const Series& series : series_) {
            ends.push_back(
                reorder ? draw_series(in_shown_order(series.samples, canvas.x), series.key, canvas)
                        : draw_series(series.samples, series.key, canvas));
        }
        for (LabelRequest& request : labels_.requests()) {
            const auto& end = ends[request.item];
            anchor_at_end(request, end.value_or(Point()), stroke_.width);
            request.route = end ? request.route : Route::none;
            request.ink = paint_.ink(series_[request.item].key);
            canvas.art.labels.push_back(std::move(request));
        }
    }

private:
    void include_values(const Series& series, AxisDomain& axis) const {
        // The ends are enough, once the axis has met a fraction and so knows to allow for them.
        const bool combined = options_.aggregate != Aggregate::automatic;
        for (const Sample& sample : series.samples) {
            axis.include(sample.value);
            if (!combined && !axis.is_whole() && !series.values.empty()) {
                axis.include(series.values.low);
                axis.include(series.values.high);
                return;
            }
        }
    }

    /// Returns the point to name the series at, if any of it shows.
    std::optional<Point> draw_series(std::span<const Sample> samples, double key,
                                     const Canvas& canvas) const {
        scene::Stroke stroke = stroke_;
        stroke.color = faded(paint_(key), opacity_);
        stroke.dash = paint_.dash(key, stroke_.dash);
        const Box shown = grown(canvas.frame, 0.5);
        std::optional<Point> end;
        ThinnedLine run(finest_column);
        for (const Sample& sample : samples) {
            if (std::isnan(sample.value)) {
                draw_run(run.take(), stroke, canvas);
                continue;
            }
            const Point point = canvas.point(sample.position, sample.value);
            run.add(point);
            if (contains(shown, point) && (!end || options_.keep_order || point.x >= end->x)) {
                end = point;
            }
        }
        draw_run(run.take(), stroke, canvas);
        return end;
    }

    void draw_run(std::vector<Point> points, const scene::Stroke& stroke,
                  const Canvas& canvas) const {
        if (points.size() > 1) {
            canvas.art.items.emplace_back(
                scene::Polyline{along_curve(std::move(points), options_.curve), stroke});
        } else if (points.size() == 1 && contains(grown(canvas.frame, 0.5), points[0])) {
            // A point between two gaps would otherwise not show at all.
            const scene::Dot alone = scene::dot_at(points[0], stroke.width, stroke.color);
            canvas.art.items.emplace_back(scene::Dots{{alone}});
        }
    }

    const LineOptions& options_;
    Paint paint_;
    Labels labels_;
    scene::Stroke stroke_;
    double opacity_;
    std::vector<Series> series_;
};

} // namespace

Mark line(const Table& data, LineOptions options) {
    return make_mark<LineDrawing>({.type = "line"}, data, std::move(options));
}

} // namespace legible
