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

} // namespace

void name_series(Labels& labels, const NamedSeries& named_series, Swatch swatch,
                 const MarkContext& context) {
    const std::vector<Series>& series = named_series.series;
    const ColorEncoding& colors = named_series.colors;
    const CombinedItems ends = as_labelled(named_series.ends);
    if (labels.awaits_items()) {
        labels.combine(ends);
    }
    const bool direct = context.chart.prefers_direct_labels();
    const bool one_each = std::ranges::adjacent_find(series, {}, &Series::key) == series.end();
    const bool unasked = !labels.given() && direct && colors.names_series() && one_each &&
                         series.size() <= most_named_unasked &&
                         context.chart.chart.facet.by.empty() && !context.chart.has_second_axis();
    if (labels.field().shares_column(ends.value)) {
        labels.make_numbers(ends.rows, ends.values, ends.value);
    } else if (labels.given()) {
        labels.make(ends.rows);
    } else if (unasked) {
        const ColorDomain& scale = context.scales.color;
        const std::vector<std::string> names =
            scale.categories().names(scale.pattern(context.chart.locale));
        labels.make(ends.rows, [&](std::size_t item) {
            const double key = series[item].key;
            return std::isnan(key) ? std::string(missing_name)
                                   : names[static_cast<std::size_t>(key)];
        });
    }
    if (context.chart.chart.facet.by.empty()) {
        context.y.hints().least_length +=
            static_cast<double>(labels.count()) * (labels.largest().height + 1);
    }
    const bool named =
        (unasked && labels.options().where.empty()) ||
        (direct && (unasked || labels.mentions(colors.field())) && labels.count() == series.size());
    const bool titles_panel =
        colors.field().is_column() &&
        colors.field().column() == data::find_column(context.table, context.chart.chart.facet.by);
    for (const Series& each : series) {
        colors.use(each.key, named || (direct && titles_panel) ? Swatch::none : swatch);
    }
}

void anchor_at_end(LabelRequest& request, std::optional<Point> end, double line_width) {
    if (!end) {
        request.strategies.clear();
        return;
    }
    request.anchor = *end;
    request.radius = line_width;
    if (request.direction == label::Direction::any) {
        request.direction = label::Direction::right;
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
