#pragma once

#include "spec/fields.hpp"

#include <legible/chart.hpp>

namespace legible::spec {

template <>
inline constexpr auto names<ScaleType> =
    words("auto", "linear", "log", "symlog", "sqrt", "time", "category", "mercator");
template <>
inline constexpr auto names<Projection> =
    words("auto", "plain", "equirectangular", "mercator", "equal-earth", "albers-usa");
template <>
inline constexpr auto names<ColorScheme> = words("auto", "viridis", "blues", "greys", "diverging");
template <>
inline constexpr auto names<ThemeBase> = words("auto", "light", "dark", "print");
template <>
inline constexpr auto names<LegendPosition> =
    words("auto", "top", "bottom", "left", "right", "inside", "none");

template <>
inline constexpr auto fields<Axis> = std::tuple{
    field("type", &Axis::type),       field("title", &Axis::title),
    field("domain", &Axis::domain),   field("zero", &Axis::zero),
    field("reverse", &Axis::reverse), field("ticks", &Axis::ticks),
    field("format", &Axis::format),   field("grid", &Axis::grid),
    field("visible", &Axis::visible), field("tick_labels", &Axis::tick_labels),
};

template <>
inline constexpr auto fields<ColorScale> = std::tuple{
    field("type", &ColorScale::type),
    field("title", &ColorScale::title),
    field("domain", &ColorScale::domain),
    field("scheme", &ColorScale::scheme),
    field("palette", &ColorScale::palette),
    field("center", &ColorScale::center),
    field("reverse", &ColorScale::reverse),
    field("format", &ColorScale::format),
    field("map", &ColorScale::map),
    field("breaks", &ColorScale::breaks),
    field("quantiles", &ColorScale::quantiles),
};

template <>
inline constexpr auto fields<SizeScale> = std::tuple{
    field("title", &SizeScale::title),
    field("max_radius", &SizeScale::max_radius),
    field("format", &SizeScale::format),
};

template <>
inline constexpr auto fields<Theme> = std::tuple{
    field("base", &Theme::base),
    field("background", &Theme::background),
    field("ink", &Theme::ink),
    field("secondary_ink", &Theme::secondary_ink),
    field("grid", &Theme::grid),
    field("axis", &Theme::axis),
    field("leader", &Theme::leader),
    field("palette", &Theme::palette),
    field("font", &Theme::font),
    field("font_size", &Theme::font_size),
    field("title_size", &Theme::title_size),
    field("subtitle_size", &Theme::subtitle_size),
    field("line_width", &Theme::line_width),
    field("dot_radius", &Theme::dot_radius),
    field("padding", &Theme::padding),
};

template <>
inline constexpr auto fields<Locale> = std::tuple{
    field("decimal", &Locale::decimal),
    field("group", &Locale::group),
    field("months", &Locale::months),
    field("short_months", &Locale::short_months),
};

template <>
inline constexpr auto fields<Legend> = std::tuple{
    field("position", &Legend::position),
};

template <>
inline constexpr auto fields<Facet> = std::tuple{
    field("by", &Facet::by),
    field("columns", &Facet::columns),
    field("free_x", &Facet::free_x),
    field("free_y", &Facet::free_y),
};

/// Without "tables", "data", "read", "transform", "marks" and "charts", which need more than their
/// own values.
template <>
inline constexpr auto fields<Chart> = std::tuple{
    field("title", &Chart::title),
    field("subtitle", &Chart::subtitle),
    field("caption", &Chart::caption),
    field("description", &Chart::description),
    field("width", &Chart::width),
    field("height", &Chart::height),
    field("x", &Chart::x),
    field("y", &Chart::y),
    field("y2", &Chart::y2),
    field("projection", &Chart::projection),
    field("color", &Chart::color),
    field("size", &Chart::size),
    field("legend", &Chart::legend),
    field("facet", &Chart::facet),
    field("theme", &Chart::theme),
    field("locale", &Chart::locale),
    field("columns", &Chart::columns),
    field("highlight", &Chart::highlight),
};

template <>
inline constexpr auto shorthand<Theme> = &Theme::base;
template <>
inline constexpr auto shorthand<Legend> = &Legend::position;
template <>
inline constexpr auto shorthand<Facet> = &Facet::by;

} // namespace legible::spec
