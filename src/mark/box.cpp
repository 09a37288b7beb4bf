#include "mark/mark.hpp"
#include "mark/parts/bars.hpp"
#include "mark/parts/labels.hpp"
#include "mark/parts/series.hpp"
#include "mark/parts/statistics.hpp"

namespace legible {
namespace {

constexpr double thickest_box = 56;
constexpr double box_tint = 0.45;
constexpr float outlier_radius = 2.75F;
constexpr Allowed whisker_reaches{0, 1e6};

struct BoxPlot {
    double position = 0;
    BoxSummary summary;
    double key = 0;
};

struct Outlier {
    std::size_t plot = 0;
    double value = 0;
};

Bearing box_bearing(const BoxOptions& options, const MarkContext& context) {
    if (options.orientation == Orientation::automatic && options.y.empty()) {
        return {true};
    }
    return bearing_of(options.orientation, context.field(options.x, "x"),
                      context.field(options.y, "y"));
}

/// The category of a lone box: its column's name.
Field category_field(const BoxOptions& options, Bearing bearing, const MarkContext& context) {
    const Channel& category = bearing.across(options.x, options.y);
    if (category.empty()) {
        bearing.along(context.x, context.y).wishes().title = "";
        return {bearing.along(options.x, options.y), context.place("")};
    }
    return context.field(category, bearing.across("x", "y"));
}

class BoxDrawing final : public Drawing {
public:
    BoxDrawing(const BoxOptions& options, const MarkContext& context)
        : options_(options), context_(context), bearing_(box_bearing(options, context)),
          values_(measure_for(context.required_field(bearing_.along(options.x, options.y),
                                                     bearing_.along("x", "y")),
                              Aggregate::automatic, bearing_.along(context.x, context.y), context)),
          categories_(category_field(options, bearing_, context),
                      bearing_.across(context.x, context.y), context, Footing::band),
          paint_(options.color, {}, context, Coloring::by_series), labels_(options.label, context) {
        whisker_reaches.check(options.whisker, context.place("whisker"));
        std::vector<Series> series = split_into_series({categories_, values_, paint_}, context);
        for (Series& each : series) {
            add_plots(each);
        }
        for (const BoxPlot& plot : plots_) {
            lanes_.add(plot.position, plot.key);
        }
        if (labels_.given()) {
            labels_.make(outlier_rows_);
        }
        const double room =
            2 * outlier_radius + (labels_.count() > 0 ? labels_.largest().height : 0);
        values_.domain().keep_room(room, room);
        values_.domain().wishes().round_ends = true;
    }

    void draw(const Canvas& canvas) const override {
        for (std::size_t i = 0; i < plots_.size(); ++i) {
            draw_plot(plots_[i], fit_of(i, canvas), canvas);
        }
        scene::Dots dots;
        for (const Outlier& outlier : outliers_) {
            const BoxPlot& plot = plots_[outlier.plot];
            const Point center = bearing_.point(fit_of(outlier.plot, canvas).center,
                                                bearing_.along(canvas.x, canvas.y)(outlier.value));
            dots.dots.push_back(scene::dot_at(center, outlier_radius, paint_(plot.key)));
        }
        for (LabelRequest& request : labels_.requests()) {
            request.anchor = {dots.dots[request.item].x, dots.dots[request.item].y};
            request.radius = outlier_radius;
            canvas.art.labels.push_back(std::move(request));
        }
        canvas.art.items.emplace_back(std::move(dots));
    }

private:
    void add_plots(Series& series) {
        const bool named = paint_.field().shares_column(categories_.field()) &&
                           context_.chart.prefers_direct_labels();
        paint_.use(series.key, named ? Swatch::none : Swatch::square);
        sort_by_position(series.samples);
        for (std::span<const Sample> rest = series.samples; !rest.empty();) {
            const auto end =
                std::ranges::upper_bound(rest, rest.front().position, {}, &Sample::position);
            add_plot({rest.begin(), end}, series.key);
            rest = {end, rest.end()};
        }
    }

    void add_plot(std::span<const Sample> samples, double key) {
        std::vector<double> sorted(samples.size());
        std::ranges::transform(samples, sorted.begin(), &Sample::value);
        std::ranges::sort(sorted);
        const BoxPlot plot{samples.front().position, summarize(sorted, options_.whisker), key};
        for (const Sample& sample : samples) {
            values_.domain().include(sample.value);
            if (!plot.summary.whiskers.holds(sample.value) &&
                values_.domain().fixed().holds(sample.value)) {
                outliers_.push_back({plots_.size(), sample.value});
                outlier_rows_.push_back(sample.row);
            }
        }
        categories_.domain().include(plot.position);
        if (options_.sort != Sort::none) {
            categories_.domain().weigh(
                plot.position, plot.summary.median * (options_.sort == Sort::ascending ? 1 : -1));
        }
        plots_.push_back(plot);
    }

    LaneFit fit_of(std::size_t plot, const Canvas& canvas) const {
        return fit_lane(bearing_.across(canvas.x, canvas.y), plots_[plot].position,
                        lanes_.find(plots_[plot].position, plots_[plot].key).value_or(Lane()),
                        thickest_box);
    }

    void draw_plot(const BoxPlot& plot, LaneFit fit, const Canvas& canvas) const {
        const PositionScale& along = bearing_.along(canvas.x, canvas.y);

        const Color color = paint_(plot.key);
        const Color edge = mixed(color, context_.chart.look.ink, 0.25);
        const auto whisker = [&](double from, double to) {
            canvas.add_rule(bearing_.point(fit.center, along(from)),
                            bearing_.point(fit.center, along(to)), {edge});
        };
        const auto crossbar = [&](double value, double length, double width) {
            canvas.add_rule(bearing_.point(fit.center - length / 2, along(value)),
                            bearing_.point(fit.center + length / 2, along(value)), {edge, width});
        };
        const auto& [lower, median, upper, whiskers] = plot.summary;
        draw_bar({bearing_, fit.center, fit.thickness, along(lower), along(upper),
                  over(faded(color, box_tint), context_.chart.look.paper)},
                 canvas);
        whisker(whiskers.low, lower);
        whisker(upper, whiskers.high);
        crossbar(whiskers.low, fit.thickness / 3, 1);
        crossbar(whiskers.high, fit.thickness / 3, 1);
        crossbar(median, fit.thickness, 2);
    }

    const BoxOptions& options_;
    const MarkContext& context_;
    Bearing bearing_;
    Position values_;
    Position categories_;
    Paint paint_;
    Labels labels_;
    std::vector<BoxPlot> plots_;
    std::vector<Outlier> outliers_;
    std::vector<std::size_t> outlier_rows_;
    Lanes lanes_;
};

} // namespace

Mark box(const Table& data, BoxOptions options) {
    return make_mark<BoxDrawing>({.type = "box", .stage = Stage::bands}, data, std::move(options));
}

} // namespace legible
