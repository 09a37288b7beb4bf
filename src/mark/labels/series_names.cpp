#include "mark/labels/series_names.hpp"

#include "mark/labels/emphasis.hpp"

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

bool titles_panel(const Field& field, const MarkContext& context) {
    return field.is_column() &&
           field.column() == data::find_column(context.table, context.chart.chart.facet.by);
}

bool has_one_color_each(const NamedSeries& named) {
    return named.colors.names_series() &&
           std::ranges::adjacent_find(named.series, {}, &Series::key) == named.series.end();
}

/// The name of each series' colour; empty for a plain colour or a ramp.
std::vector<std::string> color_names(const NamedSeries& named, const MarkContext& context) {
    std::vector<std::string> names(named.series.size());
    if (!named.colors.names_series()) {
        return names;
    }
    const ColorDomain& scale = context.scales.color;
    const std::vector<std::string> all =
        scale.categories().names(scale.pattern(context.chart.locale));
    std::ranges::transform(named.series, names.begin(), [&](const Series& series) {
        return std::isnan(series.key) ? std::string(missing_name)
                                      : all[static_cast<std::size_t>(series.key)];
    });
    return names;
}

/// For a user who said where the names go, and not what they are.
std::vector<std::string> own_names(const NamedSeries& named, const MarkContext& context) {
    if (has_one_color_each(named) || named.series.empty()) {
        return color_names(named, context);
    }
    if (!named.detail.given()) {
        throw Error(R"(these lines have no names; give a "text", or a "color" or "series" column)",
                    context.place("label.at"));
    }
    std::vector<std::string> names;
    names.reserve(named.series.size());
    for (const Series& series : named.series) {
        names.push_back(named.detail.text(series.samples.front().row));
    }
    return names;
}

/// Those of the series that the highlight does not mute. A colour that several share is left to the
/// legend.
std::vector<std::string> chosen_names(const NamedSeries& named, bool is_asked,
                                      const MarkContext& context) {
    std::vector<std::string> names = color_names(named, context);
    const bool names_colors = is_asked || context.chart.prefers_direct_labels();
    for (std::size_t i = 0; i < names.size(); ++i) {
        const Series& series = named.series[i];
        const std::size_t row = series.samples.back().row;
        const NamedRows* naming = named.colors.naming(row);
        if (naming && !naming->field().shares_column(named.colors.field()) &&
            naming->field().is_column()) {
            names[i] = naming->field().text(row);
        } else if (!names_colors || named.colors.emphasis(row) == Emphasis::muted ||
                   std::ranges::count(named.series, series.key, &Series::key) > 1) {
            names[i].clear();
        }
    }
    return names;
}

/// For labels that were given no text. Empty for a series that is to have none.
std::vector<std::string> unasked_names(const Label& options, const NamedSeries& named,
                                       const MarkContext& context) {
    const bool is_asked = options.at != LabelAt::automatic;
    if (!is_asked && titles_panel(named.colors.field(), context)) {
        return std::vector<std::string>(named.series.size());
    }
    if (named.colors.is_highlighted() && options.at != LabelAt::both) {
        return chosen_names(named, is_asked, context);
    }
    if (is_asked) {
        return own_names(named, context);
    }
    const ChartContext& chart = context.chart;
    const bool are_few = has_one_color_each(named) && named.series.size() <= most_named_unasked;
    return are_few && chart.prefers_direct_labels() && chart.chart.facet.by.empty() &&
                   !chart.has_second_axis()
               ? color_names(named, context)
               : std::vector<std::string>(named.series.size());
}

/// For each series, whether the plot itself says what its colour stands for.
std::vector<bool> explained_colors(const Labels& labels, const NamedSeries& named,
                                   const MarkContext& context) {
    const Field& color = named.colors.field();
    const bool direct = context.chart.prefers_direct_labels();
    std::vector<bool> explained(named.series.size(), direct && titles_panel(color, context));
    if (direct && labels.count() > 0) {
        const std::vector<std::string> names = color_names(named, context);
        for (const LabelRequest& label : labels.made()) {
            const std::string& name = names[label.item];
            if (labels.mentions(color) || label.text.string() == name ||
                label.text.string().starts_with(name + " ")) {
                explained[label.item] = true;
            }
        }
    }
    return explained;
}

} // namespace

void make_series_names(Labels& labels, const NamedSeries& named_series,
                       const MarkContext& context) {
    const CombinedItems ends = as_labelled(named_series.ends);
    if (labels.awaits_items()) {
        labels.combine(ends);
    }
    embolden_chosen(labels, named_series.colors);
    if (labels.field().shares_column(ends.value)) {
        labels.make_numbers(ends.rows, ends.values, ends.value);
    } else if (labels.given()) {
        labels.make(ends.rows);
    } else {
        const std::vector<std::string> names =
            unasked_names(labels.options(), named_series, context);
        labels.make(ends.rows, [&](std::size_t item) { return names[item]; });
    }
}

void name_series(Labels& labels, const NamedSeries& named_series, Swatch swatch,
                 const MarkContext& context) {
    make_series_names(labels, named_series, context);
    if (context.chart.chart.facet.by.empty() && labels.options().at != LabelAt::along) {
        context.y.hints().least_length +=
            static_cast<double>(labels.count()) * (labels.largest().height + 1);
    }
    const ColorEncoding& colors = named_series.colors;
    const std::vector<bool> explained = explained_colors(labels, named_series, context);
    for (std::size_t i = 0; i < explained.size(); ++i) {
        const Series& series = named_series.series[i];
        colors.use(series.key, explained[i] ? Swatch::none : swatch,
                   colors.emphasis(series.samples.back().row));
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
