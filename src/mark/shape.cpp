#include "data/geojson.hpp"
#include "mark/encoding/color.hpp"
#include "mark/labels/labels.hpp"
#include "mark/mark.hpp"
#include "support/messages.hpp"

#include <utility>

namespace legible {
namespace {

constexpr double border_width = 0.75;
constexpr double path_width = 1.5;
/// The dot at which a callout's leader starts.
constexpr double callout_marker = 1.75;

void for_each_point(const data::Geometry& geometry, const auto& visit) {
    for (const auto* paths : {&geometry.rings, &geometry.lines}) {
        for (const std::vector<Point>& path : *paths) {
            std::ranges::for_each(path, visit);
        }
    }
    std::ranges::for_each(geometry.points, visit);
}

data::Geometry in_pixels(data::Geometry geometry, const Viewport& view) {
    const auto project = [&](std::vector<Point>& path) {
        std::ranges::transform(path, path.begin(),
                               [&](Point point) { return view.point(point.x, point.y); });
    };
    std::ranges::for_each(geometry.rings, project);
    std::ranges::for_each(geometry.lines, project);
    project(geometry.points);
    return geometry;
}

/// The middle one of the vertices within the frame.
std::optional<Point> middle_vertex(const data::Geometry& geometry, const Box& frame) {
    std::vector<Point> shown;
    for_each_point(geometry, [&](Point point) {
        if (contains(grown(frame, 0.01), point)) {
            shown.push_back(nearest_point(frame, point));
        }
    });
    return shown.empty() ? std::nullopt : std::optional(shown[shown.size() / 2]);
}

class ShapeDrawing final : public Drawing {
public:
    ShapeDrawing(const ShapeInput& input, const MarkContext& context)
        : options_(input.options), context_(context),
          geometries_(input.source.contents().geometries),
          colors_(options_.color, {}, context, Coloring::by_value, context.chart.theme.neutral),
          labels_(options_.label, context), rows_(geometries_.size()),
          opacity_(context.checked(options_.opacity, 1, shares, "opacity")),
          border_{options_.outline.empty()
                      ? context.chart.theme.paper
                      : require_color(options_.outline, context.place("outline")),
                  context.checked(options_.width, border_width, line_widths, "width")} {
        feed_axes();
        match_rows(input.source.properties());
        std::vector<std::size_t> labelled_rows;
        for (std::size_t feature = 0; feature < rows_.size(); ++feature) {
            colors_.use(key_of(feature), Swatch::square);
            if (rows_[feature]) {
                labelled_.push_back(feature);
                labelled_rows.push_back(*rows_[feature]);
            }
        }
        labels_.make(labelled_rows);
    }

    LabelSets labels(const Viewport& view) const override {
        const ResolvedTheme& theme = context_.chart.theme;
        LabelSet set = labels_.declare(
            view, {StrategyKind::candidates, StrategyKind::boundary, StrategyKind::scatter});
        MapFeatures named;
        for (LabelRequest& request : set.requests) {
            const std::size_t feature = labelled_[request.item];
            data::Geometry geometry = in_pixels(geometries_[feature], view);
            if (geometry.rings.empty() && options_.label.method == LabelMethod::automatic) {
                request.strategies = {StrategyKind::scatter};
            }
            request.marks_anchor = geometry.points.empty();
            request.radius = request.marks_anchor ? callout_marker : theme.dot_radius;
            request.ground = over(fill_of(feature), theme.paper);
            const std::optional<Point> vertex = middle_vertex(geometry, view.frame);
            named.features.push_back({std::move(geometry.rings), vertex});
        }
        set.subject = std::move(named);
        return one_set(std::move(set));
    }

    void draw(const Canvas& canvas) const override {
        for (std::size_t feature = 0; feature < geometries_.size(); ++feature) {
            draw_geometry(in_pixels(geometries_[feature], canvas), fill_of(feature), canvas);
        }
    }

private:
    void feed_axes() const {
        for (AxisDomain* axis : {&context_.x, &context_.y}) {
            axis->adopt_numbers("", context_.place(""));
            axis->hints().unpadded = true;
        }
        bool degrees = true;
        for (const data::Geometry& geometry : geometries_) {
            for_each_point(geometry, [&](Point point) {
                if (!is_drawable(context_.x.type(), point.x) ||
                    !is_drawable(context_.y.type(), point.y)) {
                    throw Error(
                        fmt::format(
                            "the chart's axes or projection cannot show the position [{}, {}]",
                            point.x, point.y),
                        context_.place("source"));
                }
                context_.x.include(point.x);
                context_.y.include(point.y);
                degrees = degrees && std::abs(point.x) <= 360 && std::abs(point.y) <= 90;
            });
        }
        context_.x.hints().projection = degrees ? Projection::equirectangular : Projection::plain;
    }

    void match_rows(const Table& properties) {
        if (options_.key.empty()) {
            if (options_.data.rows() > 0 || !options_.data_key.empty()) {
                throw Error(
                    R"(needs "key", the property that matches features to rows of its data)",
                    context_.place(""));
            }
            context_.rows.for_each([&](std::size_t row) { rows_[row] = row; });
            return;
        }
        const data::Column& keys =
            data::require_column(properties, options_.key, context_.place("key"));
        const Field column = context_.field(
            options_.data_key.empty() ? options_.key : options_.data_key, "data_key");
        std::unordered_multimap<std::string, std::size_t> features;
        for (std::size_t feature = 0; feature < keys.size(); ++feature) {
            features.emplace(keys.text(feature), feature);
        }
        std::vector<std::string> unmatched;
        context_.rows.for_each([&](std::size_t row) {
            const auto [first, last] = features.equal_range(column.text(row));
            if (first == last || first->first.empty()) {
                unmatched.push_back(column.text(row));
                return;
            }
            for (auto match = first; match != last; ++match) {
                if (std::exchange(rows_[match->second], row)) {
                    throw Error(fmt::format("{} repeats the key {}, and a feature has one colour",
                                            row_name(row), in_quotes(match->first)),
                                column.place());
                }
            }
        });
        if (!unmatched.empty()) {
            context_.chart.notices.warn(
                fmt::format("{} no feature and could not be shown, such as {}",
                            counted(unmatched.size(), "row matches", "rows match"),
                            in_quotes(unmatched.front())));
        }
    }

    double key_of(std::size_t feature) const {
        return rows_[feature] ? colors_.key(*rows_[feature]) : no_value;
    }
    Color fill_of(std::size_t feature) const { return faded(colors_(key_of(feature)), opacity_); }

    void draw_geometry(data::Geometry geometry, Color color, const Canvas& canvas) const {
        scene::Shape region{{}, color, border_};
        for (const std::vector<Point>& ring : geometry.rings) {
            std::ranges::for_each(ring, [&](Point corner) { region.path.line_to(corner); });
            region.path.close();
        }
        if (!geometry.rings.empty()) {
            canvas.add(std::move(region));
        }
        for (std::vector<Point>& line : geometry.lines) {
            canvas.add(
                scene::Polyline{std::move(line), {color, options_.width.value_or(path_width)}});
        }
        for (const Point point : geometry.points) {
            if (contains(grown(canvas.frame, 1), point)) {
                canvas.add(
                    scene::Dots{{scene::dot_at(point, context_.chart.theme.dot_radius, color)}});
            }
        }
    }

    const ShapeOptions& options_;
    const MarkContext& context_;
    std::span<const data::Geometry> geometries_;
    ColorEncoding colors_;
    Labels labels_;
    /// Each feature's row, if it has one.
    std::vector<std::optional<std::size_t>> rows_;
    /// The feature of each item that may have a label.
    std::vector<std::size_t> labelled_;
    double opacity_;
    scene::Stroke border_;
};

} // namespace

Mark shape(const Shapes& source, ShapeOptions options) {
    const Table table = options.key.empty() ? source.properties() : options.data;
    const RowSource rows = options.key.empty() ? RowSource::own : RowSource::data;
    return make_mark<ShapeDrawing>({.type = "shape", .rows = rows}, table,
                                   ShapeInput{source, std::move(options)});
}

} // namespace legible
