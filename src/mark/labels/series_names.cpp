#include "mark/labels/series_names.hpp"

namespace legible {
namespace {

/// More names than this crowd the ends of their lines.
constexpr std::size_t most_named_unasked = 12;

/// Where each end is one row, its cells say it all, and are shown as typed.
CombinedItems as_labelled(CombinedItems ends) {
    if (std::ranges::all_of(ends.tallies, [](const RowTally& rows) { return rows.count == 1; })) {
        ends.value = {};
        ends.values.clear();
    }
    return ends;
}

bool has_one_color_each(const NamedSeries& named) {
    return named.colors.names_series() &&
           std::ranges::adjacent_find(named.series, {}, &Series::key) == named.series.end();
}

/// Whether the labels are to be the series' own names.
bool takes_own_names(const Labels& labels, const NamedSeries& named, const ChartContext& context) {
    return !labels.given() && (labels.options().at != LabelAt::automatic ||
                               (context.prefers_direct_labels() && has_one_color_each(named) &&
                                named.series.size() <= most_named_unasked &&
                                context.chart.facet.by.empty() && !context.has_second_axis()));
}

std::vector<std::string> own_names(const NamedSeries& named, const MarkContext& context) {
    const ColorDomain& scale = context.scales.color;
    const bool by_color = has_one_color_each(named);
    if (!by_color && !named.detail.given()) {
        throw Error(R"(these lines have no names; give a "text", or a "color" or "series" column)",
                    context.place("label.at"));
    }
    const std::vector<std::string> categories =
        by_color ? scale.categories().names(scale.pattern(context.chart.locale))
                 : std::vector<std::string>();
    std::vector<std::string> names;
    for (const Series& series : named.series) {
        if (!by_color) {
            names.push_back(named.detail.text(series.samples.front().row));
        } else if (std::isnan(series.key)) {
            names.emplace_back(missing_name);
        } else {
            names.push_back(categories[static_cast<std::size_t>(series.key)]);
        }
    }
    return names;
}

} // namespace

void make_series_names(Labels& labels, const NamedSeries& named_series,
                       const MarkContext& context) {
    const CombinedItems ends = as_labelled(named_series.ends);
    if (labels.awaits_items()) {
        labels.combine(ends);
    }
    if (labels.field().shares_column(ends.value)) {
        labels.make_numbers(ends.rows, ends.values, ends.value);
    } else if (labels.given()) {
        labels.make(ends.rows);
    } else if (!named_series.series.empty() &&
               takes_own_names(labels, named_series, context.chart)) {
        const std::vector<std::string> names = own_names(named_series, context);
        labels.make(ends.rows, [&](std::size_t item) { return names[item]; });
    }
}

void name_series(Labels& labels, const NamedSeries& named_series, Swatch swatch,
                 const MarkContext& context) {
    make_series_names(labels, named_series, context);
    const std::vector<Series>& series = named_series.series;
    const ColorEncoding& colors = named_series.colors;
    const bool direct = context.chart.prefers_direct_labels();
    const bool unasked =
        takes_own_names(labels, named_series, context.chart) && has_one_color_each(named_series);
    if (context.chart.chart.facet.by.empty() && labels.options().at != LabelAt::along) {
        context.y.hints().least_length +=
            static_cast<double>(labels.count()) * (labels.largest().height + 1);
    }
    const bool named =
        direct && (unasked || labels.mentions(colors.field())) && labels.count() == series.size();
    const bool titles_panel =
        colors.field().is_column() &&
        colors.field().column() == data::find_column(context.table, context.chart.chart.facet.by);
    for (const Series& each : series) {
        colors.use(each.key, named || (direct && titles_panel) ? Swatch::none : swatch);
    }
}

void anchor_at_end(LabelRequest& request, std::optional<Point> end, double line_width, Side side) {
    if (!end) {
        request.strategies.clear();
        return;
    }
    request.anchor = *end;
    request.radius = line_width;
    request.column = side;
    if (request.direction == label::Direction::any) {
        request.direction = side == Side::left ? label::Direction::left : label::Direction::right;
    }
}

void hint_axes_for_series(const MarkContext& context) {
    context.y.hints().round_ends = true;
    context.x.hints().quiet_grid = true;
}

std::vector<Sample> in_shown_order(std::vector<Sample> samples, const PositionScale& x) {
    std::ranges::stable_sort(samples, {}, [&](const Sample& sample) { return x(sample.position); });
    return samples;
}

} // namespace legible
