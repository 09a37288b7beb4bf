#pragma once

#include "spec/label_fields.hpp"

#include <legible/image.hpp>
#include <legible/marks.hpp>
#include <legible/shapes.hpp>

namespace legible::spec {

template <>
inline constexpr auto names<YAxis> = words("y", "y2");
template <>
inline constexpr auto names<Orientation> = words("auto", "vertical", "horizontal");
template <>
inline constexpr auto names<Aggregate> =
    words("auto", "sum", "mean", "median", "min", "max", "count");
template <>
inline constexpr auto names<Stack> = words("sum", "percent", "none", "auto");
template <>
inline constexpr auto names<Sort> = words("none", "ascending", "descending");
template <>
inline constexpr auto names<Curve> = words("linear", "step", "step-before", "monotone");
template <>
inline constexpr auto names<TextAlign> = words("center", "left", "right");
template <>
inline constexpr auto names<PieAmount> = words("percent", "value", "none");

template <>
inline constexpr auto fields<DotOptions> = std::tuple{
    field("x", &DotOptions::x),         field("y", &DotOptions::y),
    field("color", &DotOptions::color), field("size", &DotOptions::size),
    field("shape", &DotOptions::shape), field("opacity", &DotOptions::opacity),
    field("name", &DotOptions::name),   field("axis", &DotOptions::axis),
    field("label", &DotOptions::label),
};

template <>
inline constexpr auto fields<LineOptions> = std::tuple{
    field("x", &LineOptions::x),
    field("y", &LineOptions::y),
    field("color", &LineOptions::color),
    field("series", &LineOptions::series),
    field("curve", &LineOptions::curve),
    field("width", &LineOptions::width),
    field("dash", &LineOptions::dash),
    field("opacity", &LineOptions::opacity),
    field("keep_order", &LineOptions::keep_order),
    field("aggregate", &LineOptions::aggregate),
    field("name", &LineOptions::name),
    field("axis", &LineOptions::axis),
    field("label", &LineOptions::label),
};

template <>
inline constexpr auto fields<AreaOptions> = std::tuple{
    field("x", &AreaOptions::x),
    field("y", &AreaOptions::y),
    field("to", &AreaOptions::to),
    field("color", &AreaOptions::color),
    field("stack", &AreaOptions::stack),
    field("curve", &AreaOptions::curve),
    field("opacity", &AreaOptions::opacity),
    field("aggregate", &AreaOptions::aggregate),
    field("name", &AreaOptions::name),
    field("axis", &AreaOptions::axis),
    field("label", &AreaOptions::label),
};

template <>
inline constexpr auto fields<BarOptions> = std::tuple{
    field("x", &BarOptions::x),
    field("y", &BarOptions::y),
    field("to", &BarOptions::to),
    field("color", &BarOptions::color),
    field("orientation", &BarOptions::orientation),
    field("stack", &BarOptions::stack),
    field("sort", &BarOptions::sort),
    field("aggregate", &BarOptions::aggregate),
    field("opacity", &BarOptions::opacity),
    field("totals", &BarOptions::totals),
    field("name", &BarOptions::name),
    field("axis", &BarOptions::axis),
    field("label", &BarOptions::label),
};

template <>
inline constexpr auto fields<PieOptions> = std::tuple{
    field("value", &PieOptions::value),
    field("color", &PieOptions::color),
    field("hole", &PieOptions::hole),
    field("other_below", &PieOptions::other_below),
    field("other_name", &PieOptions::other_name),
    field("sort", &PieOptions::sort),
    field("start_angle", &PieOptions::start_angle),
    field("amount", &PieOptions::amount),
    field("label", &PieOptions::label),
};

template <>
inline constexpr auto fields<HistogramOptions> = std::tuple{
    field("x", &HistogramOptions::x),
    field("color", &HistogramOptions::color),
    field("bins", &HistogramOptions::bins),
    field("bin_width", &HistogramOptions::bin_width),
    field("opacity", &HistogramOptions::opacity),
    field("label", &HistogramOptions::label),
};

template <>
inline constexpr auto fields<BoxOptions> = std::tuple{
    field("x", &BoxOptions::x),
    field("y", &BoxOptions::y),
    field("color", &BoxOptions::color),
    field("orientation", &BoxOptions::orientation),
    field("whisker", &BoxOptions::whisker),
    field("sort", &BoxOptions::sort),
    field("label", &BoxOptions::label),
};

template <>
inline constexpr auto fields<HeatmapOptions> = std::tuple{
    field("x", &HeatmapOptions::x),         field("y", &HeatmapOptions::y),
    field("color", &HeatmapOptions::color), field("aggregate", &HeatmapOptions::aggregate),
    field("label", &HeatmapOptions::label),
};

template <>
inline constexpr auto fields<TimelineOptions> = std::tuple{
    field("x", &TimelineOptions::x),         field("y", &TimelineOptions::y),
    field("to", &TimelineOptions::to),       field("color", &TimelineOptions::color),
    field("label", &TimelineOptions::label),
};

template <>
inline constexpr auto fields<RuleOptions> = std::tuple{
    field("x", &RuleOptions::x),         field("y", &RuleOptions::y),
    field("color", &RuleOptions::color), field("width", &RuleOptions::width),
    field("dash", &RuleOptions::dash),   field("axis", &RuleOptions::axis),
    field("label", &RuleOptions::label),
};

template <>
inline constexpr auto fields<BandOptions> = std::tuple{
    field("x", &BandOptions::x),
    field("y", &BandOptions::y),
    field("to", &BandOptions::to),
    field("color", &BandOptions::color),
    field("opacity", &BandOptions::opacity),
    field("axis", &BandOptions::axis),
    field("label", &BandOptions::label),
};

template <>
inline constexpr auto fields<TextOptions> = std::tuple{
    field("x", &TextOptions::x),         field("y", &TextOptions::y),
    field("arrow", &TextOptions::arrow), field("axis", &TextOptions::axis),
    field("label", &TextOptions::label), field("fixed", &TextOptions::fixed),
    field("align", &TextOptions::align),
};

template <>
inline constexpr auto fields<ErrorBarOptions> = std::tuple{
    field("x", &ErrorBarOptions::x),         field("y", &ErrorBarOptions::y),
    field("to", &ErrorBarOptions::to),       field("error", &ErrorBarOptions::error),
    field("color", &ErrorBarOptions::color), field("orientation", &ErrorBarOptions::orientation),
    field("axis", &ErrorBarOptions::axis),
};

template <>
inline constexpr auto fields<TrendOptions> = std::tuple{
    field("x", &TrendOptions::x),         field("y", &TrendOptions::y),
    field("color", &TrendOptions::color), field("width", &TrendOptions::width),
    field("dash", &TrendOptions::dash),   field("axis", &TrendOptions::axis),
};

template <>
inline constexpr auto fields<ImageOptions> = std::tuple{
    field("x", &ImageOptions::x),
    field("y", &ImageOptions::y),
    field("avoid_busy", &ImageOptions::avoid_busy),
};

template <>
inline constexpr auto fields<ShapeOptions> = std::tuple{
    field("key", &ShapeOptions::key),         field("data_key", &ShapeOptions::data_key),
    field("color", &ShapeOptions::color),     field("opacity", &ShapeOptions::opacity),
    field("outline", &ShapeOptions::outline), field("width", &ShapeOptions::width),
    field("label", &ShapeOptions::label),     field("object", &ShapeOptions::object),
};

/// A mark's "type", and the function that makes it. Input other than a table is its "source".
template <class Options, class Input = Table>
struct MarkType {
    std::string_view name;
    Mark (*make)(const Input&, Options);
};

inline constexpr auto mark_types = std::tuple{
    MarkType<DotOptions>{"dot", dot},
    MarkType<LineOptions>{"line", line},
    MarkType<AreaOptions>{"area", area},
    MarkType<BarOptions>{"bar", bar},
    MarkType<PieOptions>{"pie", pie},
    MarkType<HistogramOptions>{"histogram", histogram},
    MarkType<BoxOptions>{"box", box},
    MarkType<HeatmapOptions>{"heatmap", heatmap},
    MarkType<TimelineOptions>{"timeline", timeline},
    MarkType<RuleOptions>{"rule", rule},
    MarkType<BandOptions>{"band", band},
    MarkType<TextOptions>{"text", text},
    MarkType<ErrorBarOptions>{"error-bar", error_bar},
    MarkType<TrendOptions>{"trend", trend},
    MarkType<ImageOptions, Image>{"image", image},
    MarkType<ShapeOptions, Shapes>{"shape", shape},
};

inline constexpr auto mark_type_names =
    std::apply([](const auto&... type) { return words(type.name...); }, mark_types);

} // namespace legible::spec
