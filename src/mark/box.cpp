#include "mark/encoding/series.hpp"
#include "mark/labels/emphasis.hpp"
#include "mark/mark.hpp"
#include "mark/shapes/bars.hpp"
#include "transform/quantile.hpp"

namespace legible {
namespace {

constexpr double thickest_box = 56;
constexpr double box_tint = 0.45;
constexpr float outlier_radius = 2.75F;
constexpr Allowed whisker_reaches{0, 1e6};

struct BoxPlot {
    BoxSummary summary;
    double key = 0;
    Emphasis emphasis = Emphasis::plain;
};

ResolvedOrientation box_orientation(const BoxOptions& options, const MarkContext& context) {
    if (options.orientation == Orientation::automatic && options.y.empty()) {
        return {true};
    }
    return orientation_of(options.orientation, context.field(options.x, "x"),
                          context.field(options.y, "y"));
}

/// The category of a lone box: its column's name.
Field category_field(const BoxOptions& options, ResolvedOrientation orientation,
                     const MarkContext& context) {
    const Channel& category = orientation.across(options.x, options.y);
    if (category.empty()) {
        orientation.along(context.x, context.y).hints().title = "";
        return {orientation.along(options.x, options.y), context.place("")};
    }
    return context.field(category, orientation.across("x", "y"));
}

class BoxDrawing final : public Drawing {
public:
    BoxDrawing(const BoxOptions& options, const MarkContext& context)
        : options_(options), context_(context), orientation_(box_orientation(options, context)),
          values_(measure_for(context.required_field(orientation_.along(options.x, options.y),
                                                     orientation_.along("x", "y")),
                              Aggregate::automatic, orientation_.along(context.x, context.y),
                              context)),
          categories_(category_field(options, orientation_, context),
                      orientation_.across(context.x, context.y), context, PositionKind::band),
          colors_(options.color, {}, context, Coloring::by_series),
          labels_(options.label, context) {
        whisker_reaches.check(options.whisker, context.place("whisker"));
        colors_.identify_by(categories_.field());
        colors_.map_by(categories_.field());
        const std::set<std::size_t> said = colors_.names_of_one_color();
        for (Series& series : split_into_series({categories_, values_, colors_}, context)) {
            add_plots(std::move(series), said);
        }
        if (labels_.given()) {
            labels_.make(outlier_rows_);
        }
        const double room =
            2 * outlier_radius + (labels_.count() > 0 ? labels_.largest().height : 0);
        values_.domain().keep_room(room, room);
        values_.domain().hints().round_ends = true;
    }

    LabelSets labels(const Viewport& view) const override {
        const scene::Dots outliers = outlier_dots(view);
        LabelSet set = labels_.declare(view);
        for (LabelRequest& request : set.requests) {
            request.anchor = {outliers.dots[request.item].x, outliers.dots[request.item].y};
            request.radius = outlier_radius;
            emphasize(request, colors_);
        }
        return one_set(std::move(set));
    }

    void draw(const Canvas& canvas) const override {
        for (const BoxPlot& plot : plots_) {
            draw_plot(plot, canvas);
        }
        canvas.add(outlier_dots(canvas));
    }

private:
    void add_plots(Series series, const std::set<std::size_t>& said) {
        const bool named = colors_.field().shares_column(categories_.field()) &&
                           context_.chart.prefers_direct_labels();
        AxisDomain& values = values_.domain();
        std::map<double, std::size_t> row_at;
        for (const Sample& sample : series.samples) {
            check_not_cancelled(context_.chart.stop);
            values.include(sample.value);
            row_at.try_emplace(sample.position, sample.row);
        }
        for (BoxSummary& summary :
             summarize(std::move(series.samples), options_.whisker, context_.chart.stop)) {
            std::erase_if(summary.outliers, [&](const Sample& sample) {
                return !values.fixed().holds(sample.value);
            });
            std::ranges::transform(summary.outliers, std::back_inserter(outlier_rows_),
                                   &Sample::row);
            const std::size_t row = row_at.at(summary.position);
            lanes_.add(summary.position, colors_.key(row));
            if (options_.sort != Sort::none) {
                categories_.domain().weigh(
                    summary.position, summary.median * (options_.sort == Sort::ascending ? 1 : -1));
            }
            colors_.use_row(row, named ? Swatch::none : Swatch::square, said);
            plots_.push_back({std::move(summary), colors_.key(row), colors_.emphasis(row)});
        }
    }

    BarShape bar_of(const BoxPlot& plot, double from, double to, const Viewport& view) const {
        const double position = plot.summary.position;
        const LaneFit fit =
            fit_lane(orientation_.across(view.x, view.y), position,
                     lanes_.find(position, plot.key).value_or(Lane()), thickest_box);
        const PositionScale& along = orientation_.along(view.x, view.y);
        return {orientation_, fit.center, fit.thickness, along(from), along(to)};
    }

    scene::Dots outlier_dots(const Viewport& view) const {
        scene::Dots dots;
        for (const BoxPlot& plot : plots_) {
            for (const Sample& outlier : plot.summary.outliers) {
                const BarShape at = bar_of(plot, outlier.value, outlier.value, view);
                dots.dots.push_back(scene::dot_at(orientation_.point(at.center, at.to),
                                                  outlier_radius,
                                                  colors_(plot.key, plot.emphasis)));
            }
        }
        return dots;
    }

    void draw_plot(const BoxPlot& plot, const Canvas& canvas) const {
        const BoxSummary& summary = plot.summary;
        const ResolvedTheme& theme = context_.chart.theme;
        const Color edge = mixed(colors_(plot.key, plot.emphasis), theme.ink, 0.25);
        BarShape box = bar_of(plot, summary.lower_quartile, summary.upper_quartile, canvas);
        box.fill = over(faded(colors_(plot.key, plot.emphasis), box_tint), theme.paper);
        BarShape lower = bar_of(plot, summary.whiskers.low, summary.lower_quartile, canvas);
        BarShape upper = bar_of(plot, summary.upper_quartile, summary.whiskers.high, canvas);
        lower.thickness = upper.thickness = box.thickness / 3;
        draw_bar(box, canvas);
        draw_stem(lower, {edge}, canvas);
        draw_stem(upper, {edge}, canvas);
        draw_tick(lower, lower.from, {edge}, canvas);
        draw_tick(upper, upper.to, {edge}, canvas);
        draw_tick(box, orientation_.along(canvas.x, canvas.y)(summary.median), {edge, 2}, canvas);
    }

    const BoxOptions& options_;
    const MarkContext& context_;
    ResolvedOrientation orientation_;
    Position values_;
    Position categories_;
    ColorEncoding colors_;
    Labels labels_;
    std::vector<BoxPlot> plots_;
    std::vector<std::size_t> outlier_rows_;
    Lanes lanes_;
};

} // namespace

Mark box(const Table& data, BoxOptions options) {
    return make_mark<BoxDrawing>({.type = "box", .stage = Stage::bands}, data, std::move(options));
}

} // namespace legible
