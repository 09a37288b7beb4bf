#include "mark/labels/line_labels.hpp"
#include "mark/mark.hpp"
#include "mark/shapes/curve.hpp"
#include "mark/shapes/map_line.hpp"

namespace legible {
namespace {

/// Pixels between the highest or lowest point and the end of the axis.
constexpr double line_headroom = 4;
/// Of the usual width: the lines that a highlight leaves in the background, and those it chose.
constexpr double muted_width = 0.625;
constexpr double chosen_width = 1.25;

using Runs = std::vector<std::vector<Point>>;

class LineDrawing final : public Drawing {
public:
    LineDrawing(const LineOptions& options, const MarkContext& context)
        : options_(options), stop_(context.chart.stop),
          colors_(options.color, options.name, context, Coloring::by_series),
          detail_(context.field(options.series, "series")),
          stroke_{.width = context.checked(options.width, context.chart.theme.line_width,
                                           line_widths, "width"),
                  .dash = checked_dash(options.dash, context)},
          opacity_(context.checked(options.opacity, 1, shares, "opacity")),
          labels_(options, {colors_, detail_, stroke_.width}, context) {
        identify_series();
        labels_.settle_x(context.required_field(options.x, "x"));
        const Position x(context.required_field(options.x, "x"), context.x, context);
        const Position y =
            options.aggregate == Aggregate::automatic
                ? Position(context.required_field(options.y, "y"), context.y, context)
                : measure_for(context.field(options.y, "y"), options.aggregate, context.y, context);
        series_ = split_into_series({x, y, colors_, detail_, true}, context);
        labels_.read_rows(series_, end_source(x, y));
        for (Series& series : series_) {
            if (options.aggregate != Aggregate::automatic) {
                combine(series.samples, options.aggregate, context.chart.stop);
            } else if (!series.in_order && !options.keep_order &&
                       context.x.type() != ScaleType::category) {
                sort_by_position(series.samples, context.chart.stop);
            }
            admit_to_map(series.samples, x.field(), context);
            include_values(series, context.y);
            colors_.use_dash(series.key, stroke_.dash);
        }
        hint_axes_for_series(context);
        context.y.keep_room(line_headroom, line_headroom);
        labels_.make(series_);
    }

    LabelSets labels(const Viewport& view) const override {
        return labels_.declare(view, [&](const Series& series) { return runs_of(series, view); });
    }

    void draw(const Canvas& canvas) const override {
        // A named line lies on top, or its name would point to a line that cannot be followed.
        for (const Emphasis emphasis : {Emphasis::muted, Emphasis::plain, Emphasis::chosen}) {
            if (emphasis == Emphasis::chosen && colors_.is_highlighted()) {
                canvas.raise();
            }
            for (const bool named : {false, true}) {
                for (std::size_t i = 0; i < series_.size(); ++i) {
                    if (labels_.is_named(i) == named && emphasis_of(series_[i]) == emphasis) {
                        draw_series(series_[i], canvas);
                    }
                }
            }
        }
    }

    void restore_legend() const override {
        for (const Series& series : series_) {
            colors_.use_if_distinct(series.key, Swatch::line, emphasis_of(series));
        }
    }

private:
    void identify_series() {
        colors_.identify_by(colors_.field());
        colors_.identify_series_by(detail_);
        if (labels_.name_field().is_text()) {
            colors_.identify_by(labels_.name_field());
        }
    }

    Emphasis emphasis_of(const Series& series) const {
        return colors_.emphasis(series.samples.back().row);
    }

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

    void draw_series(const Series& series, const Canvas& canvas) const {
        const Emphasis emphasis = emphasis_of(series);
        scene::Stroke stroke = stroke_;
        stroke.color = faded(colors_(series.key, emphasis), opacity_);
        stroke.dash = colors_.dash(series.key, stroke_.dash, emphasis);
        if (!options_.width && emphasis != Emphasis::plain) {
            stroke.width *= emphasis == Emphasis::muted ? muted_width : chosen_width;
        }
        for (std::vector<Point>& run : runs_of(series, canvas)) {
            draw_run(std::move(run), stroke, canvas);
        }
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
        for_each_below(samples.size(), stop_, [&](std::size_t i) {
            const Sample& sample = samples[i];
            if (std::isnan(sample.value)) {
                end_run();
            } else {
                run.add(view.point(sample.position, sample.value));
            }
        });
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
    std::stop_token stop_;
    ColorEncoding colors_;
    Field detail_;
    scene::Stroke stroke_;
    double opacity_;
    LineLabels labels_;
    std::vector<Series> series_;
};

} // namespace

Mark line(const Table& data, LineOptions options) {
    return make_mark<LineDrawing>(
        {.type = "line", .labels_unasked = true, .labels_at = true, .follows_curved_maps = true},
        data, std::move(options));
}

} // namespace legible
