#include "mark/encoding/series.hpp"
#include "mark/mark.hpp"
#include "transform/fit.hpp"

namespace legible {
namespace {

constexpr double trend_width = 1.5;

/// A fitted line's ends, as values on the axes.
struct FittedLine {
    Point from;
    Point to;
    double key = 0;
};

class TrendDrawing final : public Drawing {
public:
    TrendDrawing(const TrendOptions& options, const MarkContext& context)
        : colors_(options.color, {}, context, Coloring::by_series, context.chart.theme.ink),
          stroke_{.width = context.checked(options.width, trend_width, line_widths, "width"),
                  .dash = checked_dash(options.dash, context)} {
        const Position x(context.required_field(options.x, "x"), context.x, context);
        const Position y(context.required_field(options.y, "y"), context.y, context);
        if (context.x.type() == ScaleType::category || context.y.type() == ScaleType::category) {
            throw Error("a trend needs numbers or dates on both axes, not categories",
                        context.place(""));
        }
        for (const Series& series : split_into_series({x, y, colors_}, context)) {
            add_fit(series, context);
        }
        std::ranges::stable_sort(
            lines_, {}, [&](const FittedLine& line) { return colors_.emphasis_of_key(line.key); });
    }

    void draw(const Canvas& canvas) const override {
        for (const FittedLine& fitted : lines_) {
            scene::Polyline line{{canvas.point(fitted.from.x, fitted.from.y),
                                  canvas.point(fitted.to.x, fitted.to.y)},
                                 stroke_};
            line.stroke.color = colors_(fitted.key);
            if (colors_.emphasis_of_key(fitted.key) == Emphasis::chosen) {
                canvas.raise();
            }
            canvas.add(std::move(line));
        }
    }

private:
    void add_fit(const Series& series, const MarkContext& context) {
        const ScaleType x_type = context.x.type();
        const ScaleType y_type = context.y.type();
        std::vector<Point> points;
        Extent reach;
        for (const Sample& sample : series.samples) {
            points.push_back(
                {transformed(x_type, sample.position), transformed(y_type, sample.value)});
            reach.include(sample.position);
        }
        const std::optional<Fit> fit = least_squares(points);
        const auto end_at = [&](double x) {
            return Point{x,
                         fit ? untransformed(y_type, fit->at(transformed(x_type, x))) : no_value};
        };
        const FittedLine line{end_at(reach.low), end_at(reach.high), series.key};
        if (!is_drawable(y_type, line.from.y) || !is_drawable(y_type, line.to.y)) {
            context.chart.notices.warn(
                "a trend needs two points that differ in x, so one was left out");
            return;
        }
        for (const Point end : {line.from, line.to}) {
            context.x.include(end.x);
            context.y.include(end.y);
        }
        colors_.use(series.key, Swatch::line);
        lines_.push_back(line);
    }

    ColorEncoding colors_;
    scene::Stroke stroke_;
    std::vector<FittedLine> lines_;
};

} // namespace

Mark trend(const Table& data, TrendOptions options) {
    return make_mark<TrendDrawing>({.type = "trend", .stage = Stage::annotations}, data,
                                   std::move(options));
}

} // namespace legible
