#include "data/geojson.hpp"
#include "label/cancel.hpp"
#include "mark/mark.hpp"
#include "mark/parts/labels.hpp"
#include "mark/parts/paint.hpp"
#include "mark/parts/territory.hpp"
#include "support/messages.hpp"

#include <utility>

namespace legible {
namespace {

constexpr double border_width = 0.75;
constexpr double path_width = 1.5;
/// Air between a name and its region's border, and the marker at which a callout's leader starts.
constexpr double border_air = 1;
constexpr double callout_marker = 1.75;
constexpr std::size_t region_seats = 12;

void for_each_point(const data::Geometry& geometry, const auto& visit) {
    for (const auto* paths : {&geometry.rings, &geometry.lines}) {
        for (const std::vector<Point>& path : *paths) {
            std::ranges::for_each(path, visit);
        }
    }
    std::ranges::for_each(geometry.points, visit);
}

data::Geometry in_pixels(data::Geometry geometry, const Canvas& canvas) {
    const auto project = [&](std::vector<Point>& path) {
        std::ranges::transform(path, path.begin(),
                               [&](Point point) { return canvas.point(point.x, point.y); });
    };
    std::ranges::for_each(geometry.rings, project);
    std::ranges::for_each(geometry.lines, project);
    project(geometry.points);
    return geometry;
}

class ShapeDrawing final : public Drawing {
public:
    ShapeDrawing(const ShapeInput& input, const MarkContext& context)
        : options_(input.options), context_(context),
          geometries_(input.source.contents().geometries),
          paint_(options_.color, {}, context, Coloring::by_value, context.chart.look.neutral),
          labels_(options_.label, context), rows_(geometries_.size()),
          opacity_(context.checked(options_.opacity, 1, shares, "opacity")),
          border_{options_.outline.empty()
                      ? context.chart.look.paper
                      : require_color(options_.outline, context.place("outline")),
                  context.checked(options_.width, border_width, line_widths, "width")} {
        feed_axes();
        match_rows(input.source.properties());
        std::vector<std::size_t> labelled_rows;
        for (std::size_t feature = 0; feature < rows_.size(); ++feature) {
            paint_.use(key_of(feature), Swatch::square);
            if (rows_[feature]) {
                labelled_.push_back(feature);
                labelled_rows.push_back(*rows_[feature]);
            }
        }
        labels_.make(labelled_rows);
    }

    void draw(const Canvas& canvas) const override {
        for (std::size_t feature = 0; feature < geometries_.size(); ++feature) {
            draw_geometry(in_pixels(geometries_[feature], canvas), fill_of(feature), canvas);
        }
        for (LabelRequest& request : labels_.requests()) {
            label::throw_if_cancelled(context_.chart.stop);
            const std::size_t feature = labelled_[request.item];
            position_label(request, in_pixels(geometries_[feature], canvas), fill_of(feature),
                           canvas);
            canvas.art.labels.push_back(std::move(request));
        }
    }

private:
    void feed_axes() const {
        for (AxisDomain* axis : {&context_.x, &context_.y}) {
            axis->adopt_numbers("", context_.place(""));
            axis->wishes().snug = true;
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
        context_.x.wishes().projection = degrees ? Projection::equirectangular : Projection::plain;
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
        return rows_[feature] ? paint_.key(*rows_[feature]) : no_value;
    }
    Color fill_of(std::size_t feature) const { return faded(paint_(key_of(feature)), opacity_); }

    void draw_geometry(data::Geometry geometry, Color color, const Canvas& canvas) const {
        scene::Shape region{{}, color, border_};
        for (const std::vector<Point>& ring : geometry.rings) {
            std::ranges::for_each(ring, [&](Point corner) { region.path.line_to(corner); });
            region.path.close();
        }
        if (!geometry.rings.empty()) {
            canvas.art.items.emplace_back(std::move(region));
        }
        for (std::vector<Point>& line : geometry.lines) {
            canvas.art.items.emplace_back(
                scene::Polyline{std::move(line), {color, options_.width.value_or(path_width)}});
        }
        for (const Point point : geometry.points) {
            if (contains(grown(canvas.frame, 1), point)) {
                canvas.art.items.emplace_back(
                    scene::Dots{{scene::dot_at(point, context_.chart.look.dot_radius, color)}});
            }
        }
    }

    /// Offers seats within the territory, on one line if that fits and otherwise wrapped.
    void seat_inside(LabelRequest& request, const Territory& territory, Color ground) const {
        LabelRequest wrapped = request;
        const double widest_word =
            context_.chart.shaper.widest_word(request.shaped.text, request.style);
        wrapped.wrap(context_.chart.shaper, std::max(widest_word, 0.65 * request.shaped.size.width),
                     typeset::Align::center);
        for (LabelRequest* form : {&request, &wrapped}) {
            for (const Point center : territory.deep_points(form->size())) {
                const Box box = box_around(center, form->size());
                if (form->seats.size() < region_seats &&
                    territory.holds(grown(box, border_air, 0))) {
                    form->seats.push_back({box, ground});
                }
            }
            if (!request.seats.empty()) {
                return;
            }
        }
        if (!wrapped.seats.empty()) {
            request = std::move(wrapped);
        }
    }

    void position_label(LabelRequest& request, const data::Geometry& geometry, Color fill,
                        const Canvas& canvas) const {
        const Territory territory(geometry.rings, canvas.frame);
        std::vector<Point> anchors = territory.deep_points({1, 1});
        const bool automatic = options_.label.method == LabelMethod::automatic;
        if (automatic && !anchors.empty() && options_.label.inside) {
            seat_inside(request, territory, over(fill, context_.chart.look.paper));
        }
        if (automatic && !geometry.rings.empty()) {
            request.route = Route::boundary;
        }
        if (anchors.empty()) {
            // A line is named at its middle, and a region too small to have an inside at a corner.
            for_each_point(geometry, [&](Point point) {
                if (contains(grown(canvas.frame, 0.01), point)) {
                    anchors.push_back(nearest_point(canvas.frame, point));
                }
            });
            anchors.erase(anchors.begin(), anchors.begin() + std::ssize(anchors) / 2);
        }
        request.route = anchors.empty() ? Route::none : request.route;
        request.anchor = anchors.empty() ? Point() : anchors.front();
        request.marks_anchor = geometry.points.empty();
        request.radius = request.marks_anchor ? callout_marker : context_.chart.look.dot_radius;
    }

    const ShapeOptions& options_;
    const MarkContext& context_;
    std::span<const data::Geometry> geometries_;
    Paint paint_;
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
    return make_mark<ShapeDrawing>({.type = "shape"}, table,
                                   ShapeInput{source, std::move(options)});
}

} // namespace legible
