#include "layout/axes.hpp"

#include <fmt/core.h>

namespace legible {
namespace {

/// In font sizes: about 80 and 44 pixels between ticks.
constexpr double x_tick_spacing = 6.7;
constexpr double y_tick_spacing = 4;
constexpr double tick_length = 4;
constexpr double tick_leader_width = 0.75;
/// The shares of a panel's width and height that the names of its categories may take.
constexpr double most_name_width = 0.36;
constexpr double most_name_height = 0.3;
/// Leaves room for the upper half of a tick label at the top of the axis.
constexpr double under_panel_title = 0.7;

/// Pictures and maps keep their own extent, and so does each facet that is to follow its own data.
bool reaches_ticks(const AxisDomain& domain, bool is_free) {
    return is_visible(domain) && !domain.hints().hidden && !is_free;
}

AxisRange horizontal_range(const AxisDomain& domain, const PanelPlace& place,
                           const ChartContext& context) {
    return {.start = place.frame.x0,
            .end = place.frame.x1,
            .tick_spacing = x_tick_spacing * context.theme.font_size,
            .room_at_start = place.label_room.left,
            .room_at_end = place.label_room.right,
            .reaches_ticks = reaches_ticks(domain, context.chart.facet.free_x)};
}

AxisRange vertical_range(const AxisDomain& domain, const PanelPlace& place,
                         const ChartContext& context, double steps = 0) {
    AxisRange range{.start = place.frame.y1,
                    .end = place.frame.y0,
                    .tick_spacing = y_tick_spacing * context.theme.font_size,
                    .steps = steps,
                    .room_at_start = place.label_room.bottom,
                    .room_at_end = place.label_room.top,
                    .reaches_ticks = reaches_ticks(domain, context.chart.facet.free_y)};
    // Numbers rise upwards, but a list of categories reads downwards.
    if (domain.type() == ScaleType::category) {
        std::swap(range.start, range.end);
        std::swap(range.room_at_start, range.room_at_end);
    }
    return range;
}

bool has_grid(const AxisDomain& domain) {
    return domain.options().grid.value_or(is_visible(domain) && !domain.hints().quiet_grid);
}

bool shows_zero_line(const PositionScale& scale) {
    return is_visible(scale.domain()) && scale.domain().hints().zero &&
           scale.domain().type() != ScaleType::category;
}

} // namespace

bool is_visible(const AxisDomain& domain) {
    return domain.is_used() && domain.options().visible.value_or(!domain.hints().hidden);
}

Axes::Axes(const Panel& panel, const PanelPlace& place, const ChartContext& context)
    : context_(&context), place_(place),
      x_(*panel.x, horizontal_range(*panel.x, place, context), context.locale),
      y_(*panel.y, vertical_range(*panel.y, place, context), context.locale),
      y2_(*panel.y2,
          vertical_range(*panel.y2, place, context, panel.y2->is_used() ? y_.whole_steps() : 0),
          context.locale) {
    const auto ticks_of = [&](const PositionScale& scale, const TickEdge& edge) {
        const bool needed =
            is_visible(scale.domain()) || (scale.domain().is_used() && has_grid(scale.domain()));
        return needed ? label_ticks(scale, edge, context) : TickLabels();
    };
    const double name_width = most_name_width * place.cell.width;
    const Extent heights{place.frame.y0, place.frame.y1};
    x_ticks_ = ticks_of(x_, {Side::bottom,
                             place.area.y1,
                             most_name_height * place.cell.height,
                             {place.frame.x0, place.frame.x1}});
    y_ticks_ = ticks_of(y_, {Side::left, place.area.x0, name_width, heights});
    y2_ticks_ = ticks_of(y2_, {Side::right, place.area.x1, name_width, heights});
    if (!panel.title.empty()) {
        const ResolvedTheme& theme = context.theme;
        typeset::ShapedText shaped =
            context.shaper.shape(panel.title, context.style(theme.font_size, FontWeight::bold),
                                 {.width = place.area.width(), .most_lines = 3});
        const Point origin{place.area.x0, place.area.y0 - under_panel_title * theme.font_size -
                                              shaped.size.height};
        title_ = {std::move(shaped), origin, theme.ink, TextRole::facet};
    }
}

std::vector<const TickLabels*> Axes::shown_labels() const {
    std::vector<const TickLabels*> shown;
    if (place_.labels_x && is_visible(x_.domain())) {
        shown.push_back(&x_ticks_);
    }
    if (place_.labels_y && is_visible(y_.domain())) {
        shown.push_back(&y_ticks_);
    }
    if (place_.labels_y2 && is_visible(y2_.domain())) {
        shown.push_back(&y2_ticks_);
    }
    return shown;
}

Insets Axes::overhang() const {
    const Box& area = place_.area;
    Box all = title_ ? united(area, scene::bounds(*title_)) : area;
    for (const TickLabels* labels : shown_labels()) {
        for (const scene::Text& text : labels->texts) {
            all = united(all, scene::bounds(text));
        }
    }
    return {area.x0 - all.x0, area.y0 - all.y0, all.x1 - area.x1, all.y1 - area.y1};
}

void Axes::paint_below_marks(DisplayList& display) const {
    const scene::Stroke stroke{context_->theme.grid};
    const Box& area = place_.area;
    const Box& frame = place_.frame;
    if (has_grid(x_.domain())) {
        for (const double x : x_ticks_.positions) {
            display.add(scene::Rule{{x, frame.y0}, {x, area.y1}, stroke});
        }
    }
    // Two grids at different heights would belong to neither axis.
    const bool second = y2_.domain().is_used() &&
                        (!y_.domain().is_used() || y2_.domain().options().grid.value_or(false));
    if (has_grid(y(second ? YAxis::y2 : YAxis::y).domain())) {
        for (const double y : (second ? y2_ticks_ : y_ticks_).positions) {
            display.add(scene::Rule{
                {second ? frame.x0 : area.x0, y}, {second ? area.x1 : frame.x1, y}, stroke});
        }
    }
}

void Axes::paint_x_base(DisplayList& display) const {
    const scene::Stroke stroke{context_->theme.axis};
    const double bottom = place_.area.y1;
    if (!shows_zero_line(y_) || y_.baseline() < bottom - 1) {
        const Color quiet = shows_zero_line(y_) ? context_->theme.grid : stroke.color;
        display.add(scene::Rule{{place_.frame.x0, bottom}, {place_.frame.x1, bottom}, {quiet}});
    }
    if (place_.labels_x && !x_ticks_.leaders.empty()) {
        return;
    }
    for (const double x : x_ticks_.positions) {
        display.add(scene::Rule{{x, bottom}, {x, bottom + tick_length + 1}, stroke});
    }
}

void Axes::paint_above_marks(DisplayList& display) const {
    const scene::Stroke stroke{context_->theme.axis};
    const Box& frame = place_.frame;
    if (shows_zero_line(y_)) {
        display.add(scene::Rule{{frame.x0, y_.baseline()}, {frame.x1, y_.baseline()}, stroke});
    }
    if (shows_zero_line(x_)) {
        display.add(scene::Rule{{x_.baseline(), frame.y0}, {x_.baseline(), frame.y1}, stroke});
    }
    // Without a grid, marks show just where along a continuous axis each label belongs.
    if (is_visible(x_.domain()) && !has_grid(x_.domain()) &&
        x_.domain().type() != ScaleType::category) {
        paint_x_base(display);
    }
    for (const TickLabels* labels : shown_labels()) {
        for (const std::vector<Point>& leader : labels->leaders) {
            display.add(scene::Polyline{leader, {context_->theme.leader, tick_leader_width}});
        }
        for (const scene::Text& text : labels->texts) {
            display.add(text);
        }
        for (const std::string& text : labels->dropped) {
            display.dropped.push_back({text, TextRole::tick});
        }
    }
    for (const PositionScale* scale : {&x_, &y_, &y2_}) {
        warn_of_ticks_beyond(*scale);
    }
    if (title_) {
        display.add(*title_);
    }
}

void Axes::warn_of_ticks_beyond(const PositionScale& scale) const {
    const AxisDomain& domain = scale.domain();
    for (std::size_t i = 0; i < domain.options().ticks.size() && is_visible(domain); ++i) {
        // Another facet may reach it.
        context_->notices.expect(
            scale.shows_tick(i),
            fmt::format("{}.ticks[{}]: lies beyond the ends of the axis, and is not shown",
                        domain.name(), i));
    }
}

} // namespace legible
