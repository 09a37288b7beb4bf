#include "geometry/ring.hpp"
#include "mark/encoding/color.hpp"
#include "mark/encoding/feature_rows.hpp"
#include "mark/encoding/position.hpp"
#include "mark/labels/emphasis.hpp"
#include "mark/mark.hpp"
#include "mark/shapes/map_geometry.hpp"
#include "support/listing.hpp"

namespace legible {
namespace {

constexpr double border_width = 0.75;
constexpr double path_width = 1.5;
/// The dot at which a callout's leader starts.
constexpr double callout_marker = 1.75;
/// In font sizes, for a region's name that is left to the scatter labeler.
constexpr double longest_leader = 6;

std::vector<Point> in_pixels(std::vector<Point> path, const Viewport& view) {
    for (Point& point : path) {
        point = view.from_plane(point);
    }
    return path;
}

/// The middle one of the vertices within the frame.
std::optional<Point> middle_vertex(std::span<const std::vector<Point>> paths, const Box& frame) {
    std::vector<Point> shown;
    for (const std::vector<Point>& path : paths) {
        std::ranges::copy_if(path, std::back_inserter(shown),
                             [&](Point point) { return contains(grown(frame, 0.01), point); });
    }
    return shown.empty() ? std::nullopt
                         : std::optional(nearest_point(frame, shown[shown.size() / 2]));
}

MapFeature subject_of(const PlaneFeature& feature, Color fill, const Viewport& view) {
    std::vector<std::vector<Point>> paths;
    for (const auto* kind : {&feature.rings, &feature.lines}) {
        for (const std::vector<Point>& path : *kind) {
            paths.push_back(in_pixels(path, view));
        }
    }
    paths.push_back(in_pixels(feature.points, view));
    const std::optional<Point> vertex = middle_vertex(paths, view.frame);
    paths.resize(feature.rings.size());
    return {std::move(paths), vertex, fill};
}

/// Roughly, how much of the frame it fills.
double share_of_frame(const MapFeature& feature, const Box& frame) {
    constexpr double least_area = 1e-6; // Less is rounding, in a ring flattened against a side.
    double area = 0;
    for (std::vector<Point> ring : feature.rings) {
        for (Point& corner : ring) {
            corner = nearest_point(frame, corner);
        }
        area += signed_area(ring);
    }
    return std::abs(area) < least_area
               ? 0
               : std::min(1.0, std::abs(area) / (frame.width() * frame.height()));
}

const PlaneFeatures& shared_plane(const data::Features& features, const MarkContext& context) {
    std::shared_ptr<const PlaneFeatures>& shared = context.scales.features[context.index];
    if (!shared) {
        shared = std::make_shared<PlaneFeatures>(features_on_plane(features.geometries, context));
    }
    return *shared;
}

class ShapeDrawing final : public Drawing {
public:
    ShapeDrawing(const ShapeInput& input, const MarkContext& context)
        : options_(input.options), context_(context),
          source_(data::features_of(input.source, options_.object)),
          plane_(shared_plane(source_, context)),
          colors_(options_.color, {}, context, Coloring::by_value, context.chart.theme.neutral),
          labels_(options_.label, context),
          rows_(rows_of_features(source_.properties, options_, context)),
          opacity_(context.checked(options_.opacity, 1, shares, "opacity")),
          border_{options_.outline.empty()
                      ? context.chart.theme.paper
                      : require_color(options_.outline, context.place("outline")),
                  context.checked(options_.width, border_width, line_widths, "width")} {
        colors_.identify_by(labels_.field());
        colors_.identify_by_text_of(context.table);
        feed_axes();
        warn_of_lost_parts();
        std::vector<std::size_t> labelled_rows;
        for (std::size_t feature = 0; feature < rows_.size(); ++feature) {
            // What the projection left out has a warning of its own.
            const PlaneFeature& shown = plane_.features[feature];
            if (shown.empty() && (shown.lost_parts || !rows_[feature])) {
                continue;
            }
            colors_.use(key_of(feature), Swatch::square, emphasis_of(feature));
            if (rows_[feature]) {
                labelled_.push_back(feature);
                labelled_rows.push_back(*rows_[feature]);
            }
        }
        make_labels(labelled_rows);
    }

    LabelSets labels(const Viewport& view) const override {
        LabelSet set = labels_.declare(
            view, {StrategyKind::candidates, StrategyKind::boundary, StrategyKind::scatter});
        if (set.requests.empty()) {
            return one_set(std::move(set));
        }
        MapFeatures map;
        std::vector<bool> is_named(rows_.size());
        for (LabelRequest& request : std::exchange(set.requests, {})) {
            check_not_cancelled(context_.chart.stop);
            const std::size_t index = labelled_[request.item];
            MapFeature shown = subject_of(plane_.features[index], ground_of(index), view);
            const double share = share_of_frame(shown, view.frame);
            // The chart warns of what its domain cuts off, and that needs no name.
            if (!shown.vertex && share == 0 && !plane_.features[index].empty()) {
                continue;
            }
            suit_to_feature(request, index, share);
            is_named[index] = true;
            map.features.push_back(std::move(shown));
            set.requests.push_back(std::move(request));
        }
        for (std::size_t index = 0; index < is_named.size(); ++index) {
            check_not_cancelled(context_.chart.stop);
            if (!is_named[index]) {
                map.features.push_back(subject_of(plane_.features[index], ground_of(index), view));
            }
        }
        set.subject = std::move(map);
        return one_set(std::move(set));
    }

    void draw(const Canvas& canvas) const override {
        for (std::size_t index = 0; index < plane_.features.size(); ++index) {
            draw_region(plane_.features[index], fill_of(index), canvas);
            draw_lines_and_points(plane_.features[index], fill_of(index), canvas);
        }
    }

private:
    /// Without a text, a feature that the highlight chose by a name of its own is given that.
    void make_labels(std::span<const std::size_t> rows) {
        embolden_chosen(labels_, colors_);
        if (labels_.given() || !colors_.is_highlighted()) {
            labels_.make(rows);
            return;
        }
        const auto name_in = [&](std::size_t row) {
            const NamedRows* naming = colors_.naming(row);
            const bool is_in_legend = naming && naming->field().shares_column(colors_.field());
            return naming && !is_in_legend ? naming->field().text(row) : "";
        };
        std::map<std::string, std::size_t> uses;
        for (const std::size_t row : rows) {
            ++uses[name_in(row)];
        }
        labels_.make(rows, [&](std::size_t item) {
            const std::string name = name_in(rows[item]);
            return uses.at(name) == 1 ? name : "";
        });
    }

    void feed_axes() const {
        for (AxisDomain* axis : {&context_.x, &context_.y}) {
            axis->adopt_numbers("", context_.place(""));
            axis->hints().unpadded = true;
        }
        bool degrees = true;
        if (plane_.given_bounds) {
            const Box& given = *plane_.given_bounds;
            for (const Point corner : {Point{given.x0, given.y0}, Point{given.x1, given.y1}}) {
                include(corner);
                degrees = degrees && is_in_degrees(corner);
            }
            include_on_plane({plane_.plane_bounds->x0, plane_.plane_bounds->y0}, context_);
            include_on_plane({plane_.plane_bounds->x1, plane_.plane_bounds->y1}, context_);
        }
        ScaleHints& hints = context_.x.hints();
        hints.projection = hints.map || degrees ? Projection::equirectangular : Projection::plain;
    }

    void include(Point corner) const {
        if (!is_drawable(context_.x.type(), corner.x) ||
            !is_drawable(context_.y.type(), corner.y)) {
            throw Error(
                fmt::format("the chart's axes or projection cannot show the position [{}, {}]",
                            corner.x, corner.y),
                context_.place("source"));
        }
        context_.x.include(corner.x);
        context_.y.include(corner.y);
    }

    void suit_to_feature(LabelRequest& request, std::size_t index, double share) const {
        const PlaneFeature& feature = plane_.features[index];
        if (feature.rings.empty() && options_.label.method == LabelMethod::automatic) {
            request.strategies = {StrategyKind::scatter};
        }
        if (!feature.rings.empty() && !labels_.priority_field().given()) {
            request.priority = share - 1; // After other marks' labels, which have 0.
        }
        const Label& options = options_.label;
        if (!feature.rings.empty() && options.method == LabelMethod::automatic && !options.within) {
            request.max_leader =
                options.max_leader.value_or(longest_leader * request.text.style.size);
        }
        request.marks_anchor = feature.points.empty();
        request.radius = request.marks_anchor ? callout_marker : context_.chart.theme.dot_radius;
        request.ground = ground_of(index);
        emphasize(request, colors_);
    }

    /// What a message calls a feature: its "name", or its key or id, or else its number.
    std::string name_of(std::size_t feature) const {
        for (const std::string& property : {std::string("name"), options_.key, std::string("id")}) {
            const data::Column* column = data::find_column(source_.properties, property);
            if (column != nullptr && !column->text(feature).empty()) {
                return column->text(feature);
            }
        }
        return fmt::format("feature {}", feature + 1);
    }

    void warn_of_lost_parts() const {
        std::vector<std::string> wholly;
        std::vector<std::string> partly;
        for (std::size_t index = 0; index < plane_.features.size(); ++index) {
            if (const PlaneFeature& feature = plane_.features[index]; feature.lost_parts) {
                (feature.empty() ? wholly : partly).push_back(name_of(index));
            }
        }
        const auto warn = [&](const std::vector<std::string>& names, std::string_view part) {
            if (!names.empty()) {
                context_.chart.notices.warn(
                    fmt::format("the projection {} leaves out {}{} ({})",
                                curved_projection_name(context_.chart.chart.projection), part,
                                counted(names.size(), "feature"), some_of(names)));
            }
        };
        warn(wholly, "");
        warn(partly, "parts of ");
    }

    double key_of(std::size_t feature) const {
        return rows_[feature] ? colors_.key(*rows_[feature]) : no_value;
    }
    Emphasis emphasis_of(std::size_t feature) const {
        if (rows_[feature]) {
            return colors_.emphasis(*rows_[feature]);
        }
        return colors_.is_highlighted() ? Emphasis::muted : Emphasis::plain;
    }
    Color fill_of(std::size_t feature) const {
        return faded(colors_(key_of(feature), emphasis_of(feature)), opacity_);
    }
    Color ground_of(std::size_t feature) const {
        return over(fill_of(feature), context_.chart.theme.paper);
    }

    void draw_region(const PlaneFeature& feature, Color color, const Canvas& canvas) const {
        if (feature.rings.empty()) {
            return;
        }
        scene::Shape region{
            {}, color, feature.borders ? scene::Stroke() : border_, scene::FillRule::nonzero};
        for (const std::vector<Point>& ring : feature.rings) {
            for (const Point corner : ring) {
                region.path.line_to(canvas.from_plane(corner));
            }
            region.path.close();
        }
        canvas.add(std::move(region));
        if (!feature.borders || feature.borders->empty()) {
            return;
        }
        scene::Shape outline{.path = {}, .stroke = border_};
        for (const std::vector<Point>& border : *feature.borders) {
            outline.path.move_to(canvas.from_plane(border.front()));
            for (const Point corner : std::span(border).subspan(1)) {
                outline.path.line_to(canvas.from_plane(corner));
            }
        }
        canvas.add(std::move(outline));
    }

    void draw_lines_and_points(const PlaneFeature& feature, Color color,
                               const Canvas& canvas) const {
        for (const std::vector<Point>& line : feature.lines) {
            canvas.add(scene::Polyline{in_pixels(line, canvas),
                                       {color, options_.width.value_or(path_width)}});
        }
        for (const Point point : in_pixels(feature.points, canvas)) {
            if (contains(grown(canvas.frame, 1), point)) {
                canvas.add(
                    scene::Dots{{scene::dot_at(point, context_.chart.theme.dot_radius, color)}});
            }
        }
    }

    const ShapeOptions& options_;
    const MarkContext& context_;
    const data::Features& source_;
    const PlaneFeatures& plane_;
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
    const Table& properties = source.properties(options.object);
    const Table table = options.key.empty() ? properties : options.data;
    const RowSource rows = options.key.empty() ? RowSource::own : RowSource::data;
    return make_mark<ShapeDrawing>({.type = "shape", .rows = rows, .follows_curved_maps = true},
                                   table, ShapeInput{source, std::move(options)});
}

} // namespace legible
