#pragma once

#include "spec/problem_fields.hpp"

#include <legible/labels.hpp>

namespace legible::spec {

template <>
inline constexpr auto names<LabelMethod> = words("auto", "scatter", "boundary", "line");
template <>
inline constexpr auto names<Overflow> = words("drop", "key");
template <>
inline constexpr auto names<LabelPer> = words("row", "group");
template <>
inline constexpr auto names<LabelAt> = words("auto", "end", "start", "both", "along", "points");

template <>
inline constexpr auto fields<Region> = std::tuple{
    field("x", &Region::x),
    field("y", &Region::y),
};

template <>
inline constexpr auto fields<Pin> = std::tuple{
    field("text", &Pin::text), field("x", &Pin::x),   field("y", &Pin::y),
    field("dx", &Pin::dx),     field("dy", &Pin::dy),
};

template <>
inline constexpr auto fields<Label> = std::tuple{
    field("text", &Label::text),
    field("method", &Label::method),
    field("priority", &Label::priority),
    field("top", &Label::top),
    field("format", &Label::format),
    field("font", &Label::font),
    field("size", &Label::size),
    field("weight", &Label::weight),
    field("color", &Label::color),
    field("halo", &Label::halo),
    field("fill", &Label::fill),
    field("wrap", &Label::wrap),
    field("rotate", &Label::rotate),
    field("effort", &Label::effort),
    field("algorithm", &Label::algorithm),
    field("direction", &Label::direction),
    field("max_leader", &Label::max_leader),
    field("always_leader", &Label::always_leader),
    field("inside", &Label::inside),
    field("pins", &Label::pins),
    field("within", &Label::within),
    field("avoid", &Label::avoid),
    field("overflow", &Label::overflow),
    field("leader", &Label::leader),
    field("sides", &Label::sides),
    field("angle", &Label::angle),
    field("ports", &Label::ports),
    field("objective", &Label::objective),
    field("closeness", &Label::closeness),
    field("model", &Label::model),
    field("maximize", &Label::maximize),
    field("min_size", &Label::min_size),
    field("max_size", &Label::max_size),
    field("relax", &Label::relax),
    field("per", &Label::per),
    field("where", &Label::where),
    field("template", &Label::template_),
    field("at", &Label::at),
};

template <>
inline constexpr auto shorthand<Label> = &Label::text;

} // namespace legible::spec
