#include "mark/labels/series_ends.hpp"
#include "mark/labels/series_names.hpp"
#include "mark/mark.hpp"
#include "mark/shapes/curve.hpp"
#include "mark/shapes/map_line.hpp"

namespace legible {
namespace {

/// Pixels between the highest or lowest point and the end of the axis.
constexpr double line_headroom = 4;

using Runs = std::vector<std::vector<Point>>;

class LineDrawing final : public Drawing {
public:
    LineDrawing(const LineOptions& options, const MarkContext& context)
        : options_(options), colors_(options.color, options.name, context, Coloring::by_series),
          labels_(options.label, context,
                  options.aggregate == Aggregate::automatic ? TextSource::column
                                                            : TextSource::column_of_series),
          stroke_{.width = context.checked(options.width, context.chart.theme.line_width,
                                           line_widths, "width"),
                  .dash = checked_dash(options.dash, context)},
          opacity_(context.checked(options.opacity, 1, shares, "opacity")) {
        const Position x(context.required_field(options.x, "x"), context.x, context);
        const Position y =
            options.aggregate == Aggregate::automatic
                ? Position(context.required_field(options.y, "y"), context.y, context)
                : measure_for(context.field(options.y, "y"), options.aggregate, context.y, context);
        series_ = split_into_series({x, y, colors_, context.field(options.series, "series"), true},
                                    context);
        const SeriesEnds ends = ends_of(series_, end_source(x, y), labels_);
        for (Series& series : series_) {
            if (options.aggregate != Aggregate::automatic) {
                combine(series.samples, options.aggregate);
            } else if (!series.in_order && !options.keep_order &&
                       context.x.type() != ScaleType::category) {
                sort_by_position(series.samples);
            }
            admit_to_map(series.samples, x.field(), context);
            include_values(series, context.y);
            colors_.use_dash(series.key, stroke_.dash);
        }
        hint_axes_for_series(context);
        context.y.keep_room(line_headroom, line_headroom);
        name_series(labels_, {series_, ends.items, colors_}, Swatch::line, context);
    }

    LabelSets labels(const Viewport& view) const override {
        LabelSet set = labels_.declare(view, {StrategyKind::column, StrategyKind::scatter});
        for (LabelRequest& request : set.requests) {
            anchor_at_end(request, end_of(series_[request.item], view), stroke_.width);
            request.ink = colors_.ink(series_[request.item].key);
        }
        // Tracing the lines costs as much as drawing them, and only crowded names need it.
        if (static_cast<double>(labels_.count()) * labels_.largest().height > view.frame.height()) {
            Lines lines;
            for (const Series& series : series_) {
                lines.runs.push_back(runs_of(series, view));
            }
            set.subject = std::move(lines);
        }
        return one_set(std::move(set));
    }

    void draw(const Canvas& canvas) const override {
        for (const Series& series : series_) {
            scene::Stroke stroke = stroke_;
            stroke.color = faded(colors_(series.key), opacity_);
            stroke.dash = colors_.dash(series.key, stroke_.dash);
            for (std::vector<Point>& run : runs_of(series, canvas)) {
                draw_run(std::move(run), stroke, canvas);
            }
        }
    }

    void restore_legend() const override {
        for (const Series& series : series_) {
            colors_.use_if_distinct(series.key, Swatch::line);
        }
    }

private:
    EndSource end_source(const Position& x, const Position& y) const {
        if (options_.aggregate != Aggregate::automatic) {
            return {x, y, options_.aggregate};
        }
        return {x, y, std::nullopt,
                options_.keep_order ? Joining::in_row_order : Joining::left_to_right};
    }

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

    /// The point to name the series at, if any of it shows.
    std::optional<Point> end_of(const Series& series, const Viewport& view) const {
        const Box shown = grown(view.frame, 0.5);
        std::optional<Point> end;
        for (const Sample& sample : series.samples) {
            if (std::isnan(sample.value)) {
                continue;
            }
            const Point point = view.point(sample.position, sample.value);
            if (contains(shown, point) && (!end || options_.keep_order || point.x >= end->x)) {
                end = point;
            }
        }
        return end;
    }

    Runs runs_of(const Series& series, const Viewport& view) const {
        const bool reorder = view.x.domain().type() == ScaleType::category && !options_.keep_order;
        return reorder ? runs_through(in_shown_order(series.samples, view.x), view)
                       : runs_through(series.samples, view);
    }

    Runs runs_through(std::span<const Sample> samples, const Viewport& view) const {
        if (view.map()) {
            return runs_on_map(samples, options_.curve, view);
        }
        Runs runs;
        ThinnedLine run(finest_column);
        const auto end_run = [&] {
            std::vector<Point> points = run.take();
            if (!points.empty()) {
                runs.push_back(points.size() > 1 ? along_curve(std::move(points), options_.curve)
                                                 : std::move(points));
            }
        };
        for (const Sample& sample : samples) {
            if (std::isnan(sample.value)) {
                end_run();
            } else {
                run.add(view.point(sample.position, sample.value));
            }
        }
        end_run();
        return runs;
    }

    static void draw_run(std::vector<Point> points, const scene::Stroke& stroke,
                         const Canvas& canvas) {
        if (points.size() > 1) {
            canvas.add(scene::Polyline{std::move(points), stroke});
        } else if (points.size() == 1 && contains(grown(canvas.frame, 0.5), points[0])) {
            // A point between two gaps would otherwise not show at all.
            const scene::Dot alone = scene::dot_at(points[0], stroke.width, stroke.color);
            canvas.add(scene::Dots{{alone}});
        }
    }

    const LineOptions& options_;
    ColorEncoding colors_;
    Labels labels_;
    scene::Stroke stroke_;
    double opacity_;
    std::vector<Series> series_;
};

} // namespace

Mark line(const Table& data, LineOptions options) {
    return make_mark<LineDrawing>(
        {.type = "line", .labels_unasked = true, .follows_curved_maps = true}, data,
        std::move(options));
}

} // namespace legible
