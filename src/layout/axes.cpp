#include "layout/axes.hpp"

namespace legible {
namespace {

/// In font sizes: about 80 and 44 pixels between ticks.
constexpr double x_tick_spacing = 6.7;
constexpr double y_tick_spacing = 4;
constexpr double tick_length = 4;
/// The shares of a panel's width and height that the names of its categories may take.
constexpr double most_name_width = 0.36;
constexpr double most_name_height = 0.3;
/// Leaves room for the upper half of a tick label at the top of the axis.
constexpr double under_panel_title = 0.7;

/// Numbers rise upwards, but a list of categories reads downwards.
AxisRange vertical_range(const AxisDomain& domain, const Box& frame, const ResolvedTheme& theme,
                         double steps = 0) {
    const bool downwards = domain.type() == ScaleType::category;
    return {downwards ? frame.y0 : frame.y1, downwards ? frame.y1 : frame.y0,
            y_tick_spacing * theme.font_size, steps};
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
      x_(*panel.x, {place.frame.x0, place.frame.x1, x_tick_spacing * context.theme.font_size},
         context.locale),
      y_(*panel.y, vertical_range(*panel.y, place.frame, context.theme), context.locale),
      y2_(*panel.y2,
          vertical_range(*panel.y2, place.frame, context.theme,
                         panel.y2->is_used() ? y_.whole_steps() : 0),
          context.locale) {
    const auto ticks_of = [&](const PositionScale& scale, const TickEdge& edge) {
        const bool needed =
            is_visible(scale.domain()) || (scale.domain().is_used() && has_grid(scale.domain()));
        return needed ? label_ticks(scale, edge, context) : TickLabels();
    };
    const double name_width = most_name_width * place.cell.width;
    x_ticks_ = ticks_of(x_, {Side::bottom, place.area.y1, most_name_height * place.cell.height});
    y_ticks_ = ticks_of(y_, {Side::left, place.area.x0, name_width});
    y2_ticks_ = ticks_of(y2_, {Side::right, place.area.x1, name_width});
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
        for (const scene::Text& text : labels->texts) {
            display.add(text);
        }
        for (const std::string& text : labels->dropped) {
            display.dropped.push_back({text, TextRole::tick});
        }
    }
    if (title_) {
        display.add(*title_);
    }
}

} // namespace legible
