#include "mark/encoding/pile.hpp"
#include "mark/labels/emphasis.hpp"
#include "mark/labels/series_ends.hpp"
#include "mark/labels/series_names.hpp"
#include "mark/mark.hpp"
#include "mark/shapes/curve.hpp"

namespace legible {
namespace {

/// Stacked layers are solid; ones that overlap each other, or lie under a line, are not.
constexpr double stacked_opacity = 1;
constexpr double overlapping_opacity = 0.28;
constexpr double edge_width = 1.5;
/// Between stacked layers that a highlight has made one grey.
constexpr double layer_seam = 0.75;

/// A layer at one x.
struct Slice {
    double position = 0;
    /// NaN in a gap.
    Span span;
};

/// A series has one layer, or in a stack one above zero and one below.
struct Layer {
    std::size_t series = 0;
    std::vector<Slice> slices{};
};

StackRequest area_stack_request(const Mark::Definition& mark) {
    const auto& options = std::any_cast<const AreaOptions&>(mark.options);
    return {is_one_named_series(options.name, options.color, mark.table) && options.to.empty(),
            options.stack};
}

class AreaDrawing final : public Drawing {
public:
    AreaDrawing(const AreaOptions& options, const MarkContext& context)
        : options_(options), context_(context),
          colors_(options.color, options.name, context, Coloring::by_series),
          labels_(options.label, context, TextSource::column_of_series) {
        const Position x(context.required_field(options.x, "x"), context.x, context);
        const Position y =
            measure_for(context.field(options.y, "y"), options.aggregate, context.y, context);
        series_ = split_into_series(
            {.position = x, .value = y, .colors = colors_, .keeps_gaps = true}, context);
        ends_ = ends_of(series_, {x, y, aggregate()}, labels_);
        if (options.to.empty()) {
            for (Series& series : series_) {
                combine(series.samples, aggregate(), context.chart.stop);
            }
            pile_ = pile_for(context, area_stack_request);
            first_series_ = pile_->join(series_);
        } else {
            span_to(Position(context.field(options.to, "to"), context.y, context));
        }
    }

    void finish_reading() override {
        if (pile_) {
            pile_up();
        }
        hint_axes_for_series(context_);
        opacity_ = context_.checked(
            options_.opacity, stacked_ ? stacked_opacity : overlapping_opacity, shares, "opacity");
        if (pile_ && pile_->how != Stack::none && labels_.reads_items()) {
            ends_.items.shares = shares_at_ends();
        }
        name_series(labels_, {series_, ends_.items, colors_}, Swatch::square, context_);
    }

    LabelSets labels(const Viewport& view) const override {
        if (labels_.count() == 0) {
            return {};
        }
        Areas areas{std::vector<std::vector<Ribbon>>(series_.size())};
        for (const Layer& layer : layers_) {
            std::ranges::move(ribbons_of(layer.slices, view),
                              std::back_inserter(areas.ribbons[layer.series]));
        }
        LabelSet set = labels_.declare(
            view, {StrategyKind::candidates, StrategyKind::column, StrategyKind::scatter});
        for (LabelRequest& request : set.requests) {
            const double key = series_[request.item].key;
            anchor_at_end(request, end_of(areas.ribbons[request.item], view.frame), 0);
            request.ink = colors_.ink(key);
            // Inside one of several overlapping layers, a name could belong to any of them.
            if (stacked_ || (series_.size() == 1 && is_only_area())) {
                request.ground = over(faded(colors_(key), opacity_), context_.chart.theme.paper);
            }
            emphasize(request, colors_);
        }
        set.subject = std::move(areas);
        return one_set(std::move(set));
    }

    void draw(const Canvas& canvas) const override {
        draw_layers(Emphasis::muted, canvas);
        draw_layers(Emphasis::plain, canvas);
        // Stacked layers hide no other, and would hide the lines of later marks.
        if (colors_.is_highlighted() && !stacked_) {
            canvas.raise();
        }
        draw_layers(Emphasis::chosen, canvas);
    }

    void restore_legend() const override {
        for (const Series& series : series_) {
            colors_.use_if_distinct(series.key, Swatch::square);
        }
    }

private:
    /// Summing the bounds of a band's rows that share an x would mean nothing.
    Aggregate aggregate() const {
        return options_.aggregate == Aggregate::automatic && !options_.to.empty()
                   ? Aggregate::mean
                   : options_.aggregate;
    }

    std::vector<double> shares_at_ends() const {
        std::map<double, double> sizes;
        for (const Series& series : pile_->series) {
            for (const Sample& sample : series.samples) {
                sizes[sample.position] += std::isnan(sample.value) ? 0 : std::abs(sample.value);
            }
        }
        std::vector<double> parts = ends_.items.values;
        for (std::size_t i = 0; i < parts.size(); ++i) {
            parts[i] = parts[i] == 0 ? 0 : parts[i] / sizes[ends_.positions[i]];
        }
        return parts;
    }

    bool is_only_area() const {
        const auto type_of = [](const Mark& mark) { return mark.definition().traits.type; };
        return std::ranges::count(context_.chart.chart.marks, "area", type_of) == 1;
    }

    void pile_up() {
        stacked_ = pile_->how != Stack::none && pile_->series.size() > 1;
        if (stacked_) {
            if (!pile_->stacker) {
                fill_with_zeros(pile_->series, context_.chart.limits.rows, context_.place("stack"),
                                context_.chart.stop);
            }
            std::ranges::copy(std::span(pile_->series).subspan(first_series_, series_.size()),
                              series_.begin());
        }
        Stacker* stacker = stacked_ || pile_->how == Stack::percent
                               ? &pile_->stacker_for(context_.y, context_)
                               : nullptr;
        for (std::size_t i = 0; i < series_.size(); ++i) {
            if (stacked_) {
                stack_by_sign(i, *stacker);
            } else {
                add_layer(i, [&](const Sample& sample) {
                    return stacker && !std::isnan(sample.value)
                               ? stacker->push(sample.position, sample.value)
                               : Span{0, sample.value};
                });
            }
        }
        context_.y.hints().zero = true;
    }

    /// One layer that changed sign would cut across all those between it and zero. The layer that
    /// holds the series' last value comes last, to be named at its end.
    void stack_by_sign(std::size_t series, Stacker& stacker) {
        const std::vector<Sample>& samples = series_[series].samples;
        const auto last = std::find_if(samples.rbegin(), samples.rend(),
                                       [](const Sample& sample) { return sample.value != 0; });
        const double last_sign = last != samples.rend() && last->value < 0 ? -1 : 1;
        for (const double sign : {-last_sign, last_sign}) {
            const auto counts = [&](const Sample& sample) { return sign * sample.value > 0; };
            if (sign == last_sign || std::ranges::any_of(samples, counts)) {
                add_layer(series, [&](const Sample& sample) {
                    return stacker.push(sample.position,
                                        counts(sample) ? sample.value : std::copysign(0.0, sign));
                });
            }
        }
    }

    void add_layer(std::size_t series, const std::function<Span(const Sample&)>& span_of) {
        std::vector<Slice>& slices = layers_.emplace_back(Layer{series}).slices;
        slices.reserve(series_[series].samples.size());
        for (const Sample& sample : series_[series].samples) {
            check_not_cancelled(context_.chart.stop);
            slices.push_back({sample.position, span_of(sample)});
            context_.y.include(slices.back().span.to);
        }
    }

    void span_to(const Position& to) {
        for (Series& series : series_) {
            std::vector<Sample> ends = series.samples;
            for (Sample& end : ends) {
                end.value = std::isnan(end.value) ? no_value : to.counted(end.row);
            }
            combine(series.samples, aggregate(), context_.chart.stop);
            combine(ends, aggregate(), context_.chart.stop);
            std::vector<Slice>& layer = layers_.emplace_back(Layer{layers_.size()}).slices;
            for (std::size_t i = 0; i < ends.size(); ++i) {
                layer.push_back({ends[i].position, {series.samples[i].value, ends[i].value}});
                context_.y.include(layer.back().span.from);
                context_.y.include(layer.back().span.to);
            }
        }
    }

    std::vector<Ribbon> ribbons_of(std::vector<Slice> layer, const Viewport& view) const {
        const auto x_of = [&](const Slice& slice) { return view.x(slice.position); };
        if (!std::ranges::is_sorted(layer, {}, x_of)) {
            std::ranges::stable_sort(layer, until_cancelled(context_.chart.stop), x_of);
        }
        std::vector<Ribbon> ribbons;
        ThinnedLine base(finest_column);
        ThinnedLine top(finest_column);
        const auto finish = [&] {
            Ribbon ribbon{along_curve(base.take(), options_.curve),
                          along_curve(top.take(), options_.curve)};
            if (!ribbon.top.empty()) {
                ribbons.push_back(std::move(ribbon));
            }
        };
        for (const auto& [position, span] : layer) {
            check_not_cancelled(context_.chart.stop);
            if (std::isnan(span.to)) {
                finish();
                continue;
            }
            const bool grounded = span.from == 0 && options_.to.empty();
            base.add({view.x(position), grounded ? view.y.baseline() : view.y(span.from)});
            top.add(view.point(position, span.to));
        }
        finish();
        return ribbons;
    }

    void draw_layers(Emphasis emphasis, const Canvas& canvas) const {
        std::vector<scene::Polyline> seams;
        for (const Layer& layer : layers_) {
            const double key = series_[layer.series].key;
            if (colors_.emphasis_of_key(key) != emphasis) {
                continue;
            }
            for (Ribbon& ribbon : ribbons_of(layer.slices, canvas)) {
                draw_ribbon(ribbon, colors_(key), canvas);
                if (stacked_ && emphasis == Emphasis::muted && ribbon.top.size() > 1) {
                    seams.push_back(
                        {std::move(ribbon.top), {context_.chart.theme.paper, layer_seam}});
                }
            }
        }
        std::ranges::move(seams, std::back_inserter(canvas.contents.items));
    }

    void draw_ribbon(const Ribbon& ribbon, Color color, const Canvas& canvas) const {
        if (ribbon.top.size() == 1) {
            // A value between two gaps has no width to fill.
            canvas.add_rule(ribbon.base.front(), ribbon.top.front(), {color, edge_width});
            return;
        }
        std::vector<Point> corners = ribbon.top;
        corners.insert(corners.end(), ribbon.base.rbegin(), ribbon.base.rend());
        canvas.add(scene::Shape{scene::polygon(corners), faded(color, opacity_)});
        if (!stacked_ && options_.to.empty()) {
            canvas.add(scene::Polyline{ribbon.top, {color, edge_width}});
        } else {
            canvas.contents.edges.push_back(ribbon.top);
        }
        if (!options_.to.empty()) {
            canvas.contents.edges.push_back(ribbon.base);
        }
    }

    std::optional<Point> end_of(std::span<const Ribbon> ribbons, const Box& frame) const {
        if (ribbons.empty()) {
            return std::nullopt;
        }
        const Point top = ribbons.back().top.back();
        const bool at_edge = !stacked_ && options_.to.empty();
        return nearest_point(frame, at_edge ? top : (top + ribbons.back().base.back()) * 0.5);
    }

    const AreaOptions& options_;
    const MarkContext& context_;
    ColorEncoding colors_;
    Labels labels_;
    std::vector<Series> series_;
    SeriesEnds ends_;
    /// Null for a band between two columns.
    std::shared_ptr<Pile> pile_;
    std::size_t first_series_ = 0;
    std::vector<Layer> layers_;
    bool stacked_ = false;
    double opacity_ = 1;
};

} // namespace

Mark area(const Table& data, AreaOptions options) {
    return make_mark<AreaDrawing>({.type = "area", .labels_unasked = true}, data,
                                  std::move(options));
}

} // namespace legible
