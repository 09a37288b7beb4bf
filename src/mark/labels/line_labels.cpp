#include "mark/labels/line_labels.hpp"

#include "mark/definition.hpp"
#include "mark/labels/emphasis.hpp"

#include <set>

namespace legible {
namespace {

/// Tracing lines costs as much as drawing them. Past this many points, it is done only for names
/// that are known to need it.
constexpr std::size_t most_traced_unasked = 20'000;
/// Pixels between the highest line and a name above it.
constexpr double under_name = 3;

TextSource text_source(const LineOptions& options) {
    return options.aggregate == Aggregate::automatic ? TextSource::column
                                                     : TextSource::column_of_series;
}

void check_at(const Label& label, const MarkContext& context) {
    if (label.at != LabelAt::along) {
        return;
    }
    if (label.method != LabelMethod::automatic) {
        throw Error(R"(names along a line are placed by no other "method")",
                    context.place("label.at"));
    }
    if (label.rotate != 0) {
        throw Error("names along a line turn with it", context.place("label.rotate"));
    }
}

Strategies strategies_at(const Label& label) {
    if (label.at == LabelAt::along) {
        return {StrategyKind::along, StrategyKind::scatter};
    }
    if (label.at == LabelAt::automatic && label.rotate == 0) {
        return {StrategyKind::column, StrategyKind::along, StrategyKind::scatter};
    }
    return {StrategyKind::column, StrategyKind::scatter};
}

bool has_two_positions(const Field& x) {
    std::set<double> positions;
    for (std::size_t row = 0; row < x.column()->size() && positions.size() <= 2; ++row) {
        if (!std::isnan(x.number(row))) {
            positions.insert(x.number(row));
        }
    }
    return positions.size() == 2;
}

std::size_t point_count(std::span<const Series> all) {
    std::size_t points = 0;
    for (const Series& series : all) {
        points += series.samples.size();
    }
    return points;
}

/// A series that starts where it ends keeps the label on the nearer side. The other would say the
/// same, and is lost only if a domain hides the series' other points.
void name_lone_points_once(std::vector<LabelRequest>& starts, std::vector<LabelRequest>& ends,
                           std::span<const Series> series, const Box& frame) {
    std::set<std::size_t> lone;
    for (const LabelRequest& start : starts) {
        const auto end = std::ranges::lower_bound(ends, start.item, {}, &LabelRequest::item);
        if (end != ends.end() && end->item == start.item && end->anchor == start.anchor) {
            lone.insert(start.item);
        }
    }
    const auto is_on_far_side = [&](const LabelRequest& label) {
        return lone.contains(label.item) &&
               (label.anchor.x < frame.center().x) != (label.column == Side::left);
    };
    const auto has_value = [](const Sample& sample) { return !std::isnan(sample.value); };
    for (std::vector<LabelRequest>* labels : {&starts, &ends}) {
        std::erase_if(*labels, [&](const LabelRequest& label) {
            return is_on_far_side(label) &&
                   std::ranges::count_if(series[label.item].samples, has_value) == 1;
        });
        for (LabelRequest& label : *labels) {
            if (is_on_far_side(label)) {
                label.strategies.clear();
            }
        }
    }
}

/// Where a line that a fixed domain cuts leaves the frame on that side, if it does.
std::optional<Point> way_out(std::span<const std::vector<Point>> runs, Side side,
                             const Box& frame) {
    const double edge = side == Side::left ? frame.x0 : frame.x1;
    for (const std::vector<Point>& run : runs) {
        for (std::size_t i = 1; i < run.size(); ++i) {
            const Box piece = box_between(run[i - 1], run[i]);
            const auto at = clipped({run[i - 1], run[i]}, {edge, frame.y0, edge, frame.y1});
            if (at && piece.x0 < edge && edge < piece.x1) {
                return at->from;
            }
        }
    }
    return std::nullopt;
}

} // namespace

LineLabels::LineLabels(const LineOptions& options, LineSource source, const MarkContext& context)
    : options_(options), source_(std::move(source)), context_(context),
      names_(options.label.at == LabelAt::points ? unasked_ : options.label, context,
             text_source(options)) {
    check_at(options.label, context);
    if (options.label.at == LabelAt::both) {
        starts_.emplace(options.label, context, text_source(options));
    } else if (options.label.at == LabelAt::points) {
        values_.emplace(options.label, source_, context, text_source(options));
    }
}

void LineLabels::settle_x(const Field& x) const {
    const Axis& axis = context_.x.options();
    const Chart& chart = context_.chart.chart;
    const auto has_other_rows = [&](const Mark& mark) {
        const Mark::Definition& other = mark.definition();
        return other.traits.stage == Stage::points &&
               &other.table.contents() != &context_.table.contents();
    };
    if (!starts_ || !x.is_column() || x.is_text() || !axis.domain.empty() || !axis.ticks.empty() ||
        chart.projection != Projection::automatic ||
        std::ranges::any_of(chart.marks, has_other_rows)) {
        return;
    }
    if (context_.scales.has_two_positions.of(x.column(), [&] { return has_two_positions(x); })) {
        context_.x.settle(ScaleType::category);
    }
}

void LineLabels::read_rows(std::span<const Series> series, const EndSource& source) {
    measure_ = source.y.field();
    const Side side = options_.label.at == LabelAt::start ? Side::left : Side::right;
    named_ends_ = ends_of(series, source, names_, side);
    if (starts_) {
        other_ends_ = ends_of(series, source, *starts_, Side::left);
    }
    if (values_) {
        values_->read_rows(series);
    }
}

void LineLabels::make(const std::vector<Series>& series) {
    series_ = &series;
    name_series(names_, {series, named_ends_.items, source_.colors, source_.detail}, Swatch::line,
                context_);
    if (starts_) {
        make_series_names(*starts_, {series, other_ends_.items, source_.colors, source_.detail},
                          context_);
    }
    if (values_) {
        values_->make(series, measure_);
    }
    hint_axes();
    named_.resize(series.size());
    for (const LabelRequest& name : names_.made()) {
        named_[name.item] = true;
    }
}

void LineLabels::hint_axes() const {
    if (options_.label.at == LabelAt::along) {
        context_.y.keep_room(0, names_.largest().height + under_name);
    }
    if (!starts_) {
        return;
    }
    context_.x.hints().from_end_to_end =
        std::ranges::none_of(context_.chart.chart.marks, [](const Mark& mark) {
            return mark.definition().traits.stage == Stage::bands;
        });
    // On a slope chart whose labels give every value, an axis would only say them again.
    const bool shows_all_values = names_.mentions(measure_) &&
                                  context_.chart.chart.marks.size() == 1 &&
                                  names_.count() + starts_->count() == point_count(*series_);
    if (shows_all_values && !context_.x.is_clipped() && context_.y.options() == Axis()) {
        context_.y.hints().hidden = true;
    }
}

/// The point to name the series at, if any of it shows.
std::optional<Point> LineLabels::end_of(const Series& series, Side side,
                                        const Viewport& view) const {
    const Box shown = grown(view.frame, 0.5);
    std::optional<Point> end;
    for (const Sample& sample : series.samples) {
        if (std::isnan(sample.value)) {
            continue;
        }
        const Point point = view.point(sample.position, sample.value);
        const auto is_further = [&] {
            return side == Side::left ? !options_.keep_order && point.x < end->x
                                      : options_.keep_order || point.x >= end->x;
        };
        if (contains(shown, point) && (!end || is_further())) {
            end = point;
        }
    }
    return end;
}

/// A name suits any point of its line. Any other text is true only at its own row.
std::optional<Point> LineLabels::anchor_of(std::size_t item, Side side, const Viewport& view,
                                           const Trace& trace) const {
    const Series& series = (*series_)[item];
    const std::optional<Point> end = end_of(series, side, view);
    if (!names_.given() || names_.field().shares_column(source_.colors.field()) ||
        names_.field().shares_column(source_.detail)) {
        const bool is_cut = view.x.domain().is_clipped() && !options_.keep_order;
        const std::optional<Point> out =
            is_cut ? way_out(trace(series), side, view.frame) : std::nullopt;
        return out ? out : end;
    }
    const SeriesEnds& rows = side == Side::left && starts_ ? other_ends_ : named_ends_;
    const bool is_elsewhere = end && options_.aggregate != Aggregate::automatic && !view.map() &&
                              end->x != view.x(rows.positions[item]);
    return is_elsewhere ? std::nullopt : end;
}

LabelSet LineLabels::declare_ends(const Labels& labels, Side side, const Viewport& view,
                                  const Trace& trace) const {
    LabelSet set = labels.declare(view, strategies_at(labels.options()));
    for (LabelRequest& request : set.requests) {
        const Series& series = (*series_)[request.item];
        anchor_at_end(request, anchor_of(request.item, side, view, trace), source_.width, side);
        request.ink = source_.colors.ink(series.key);
        emphasize(request, source_.colors);
    }
    return set;
}

bool LineLabels::is_worth_tracing(const Viewport& view) const {
    const bool is_crowded =
        static_cast<double>(names_.count()) * names_.largest().height > view.frame.height();
    const LabelAt at = names_.options().at;
    return names_.count() > 0 &&
           (at == LabelAt::along || (at == LabelAt::automatic &&
                                     (is_crowded || point_count(*series_) <= most_traced_unasked)));
}

LabelSets LineLabels::declare(const Viewport& view, const Trace& trace) const {
    LabelSets sets = one_set(declare_ends(
        names_, options_.label.at == LabelAt::start ? Side::left : Side::right, view, trace));
    if (is_worth_tracing(view)) {
        Lines lines;
        std::ranges::transform(*series_, std::back_inserter(lines.runs), trace);
        sets.front().subject = std::move(lines);
    }
    if (starts_) {
        sets.push_back(declare_ends(*starts_, Side::left, view, trace));
        name_lone_points_once(sets[1].requests, sets[0].requests, *series_, view.frame);
    }
    if (values_) {
        sets.push_back(values_->declare(view));
    }
    return sets;
}

} // namespace legible
