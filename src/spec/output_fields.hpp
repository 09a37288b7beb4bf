#pragma once

#include "spec/fields.hpp"

#include <legible/limits.hpp>
#include <legible/output.hpp>

namespace legible::spec {

template <>
inline constexpr auto names<Paper> = words("fit", "a3", "a4", "a5", "letter", "legal");

template <>
inline constexpr auto fields<Limits> = std::tuple{
    field("pixels", &Limits::pixels),
    field("file_bytes", &Limits::file_bytes),
    field("body_bytes", &Limits::body_bytes),
    field("json_depth", &Limits::json_depth),
    field("rows", &Limits::rows),
    field("columns", &Limits::columns),
    field("marks", &Limits::marks),
    field("labels", &Limits::labels),
    field("text_bytes", &Limits::text_bytes),
    field("categories", &Limits::categories),
    field("facets", &Limits::facets),
    field("ticks", &Limits::ticks),
    field("bins", &Limits::bins),
    field("image_pixels", &Limits::image_pixels),
    field("transform_bytes", &Limits::transform_bytes),
    field("shape_points", &Limits::shape_points),
};

} // namespace legible::spec
