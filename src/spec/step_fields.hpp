#pragma once

#include "spec/fields.hpp"

#include <legible/transform.hpp>

namespace legible::spec {

template <>
inline constexpr auto fields<Fold> = std::tuple{
    field("columns", &Fold::columns),
    field("except", &Fold::except),
};

template <>
inline constexpr auto shorthand<Fold> = &Fold::columns;

/// Without "join" and "read", which need more than their own values.
template <>
inline constexpr auto fields<Step> = std::tuple{
    field("where", &Step::where), field("derive", &Step::derive),
    field("fold", &Step::fold),   field("as", &Step::as),
    field("group", &Step::group), field("summarize", &Step::summarize),
    field("sort", &Step::sort),   field("descending", &Step::descending),
    field("top", &Step::top),     field("on", &Step::on),
};

} // namespace legible::spec
