#pragma once

#include "spec/fields.hpp"

#include <legible/label/boundary.hpp>
#include <legible/label/line.hpp>
#include <legible/label/scatter.hpp>

namespace legible::spec {

template <>
inline constexpr auto names<Side> = words("left", "right", "top", "bottom");
template <>
inline constexpr auto names<label::Effort> = words("fast", "default", "best");
template <>
inline constexpr auto names<label::ScatterAlgorithm> =
    words("auto", "iterative-greedy", "no-lookahead");
template <>
inline constexpr auto names<label::Direction> =
    words("any", "right", "top-right", "top", "top-left", "left", "bottom-left", "bottom",
          "bottom-right");
template <>
inline constexpr auto names<label::Leader> = words("s", "po", "do", "opo");
template <>
inline constexpr auto names<label::Ports> = words("sliding", "fixed");
template <>
inline constexpr auto names<label::Objective> = words("length", "bends", "hybrid", "legal");
template <>
inline constexpr auto names<label::LineModel> = words("corners", "elastic", "sliding");

template <>
inline constexpr auto fields<label::ScatterSite> = std::tuple{
    field("x", &label::ScatterSite::x, Presence::required),
    field("y", &label::ScatterSite::y, Presence::required),
    field("r", &label::ScatterSite::r, Presence::shown),
    field("w", &label::ScatterSite::w),
    field("h", &label::ScatterSite::h),
    field("priority", &label::ScatterSite::priority),
    field("pin", &label::ScatterSite::pin),
    field("within", &label::ScatterSite::within),
    field("direction", &label::ScatterSite::direction),
    field("max_leader", &label::ScatterSite::max_leader),
    field("always_leader", &label::ScatterSite::always_leader),
    field("inside", &label::ScatterSite::inside),
    field("text", &label::ScatterSite::text),
};

template <>
inline constexpr auto fields<label::Obstacle> = std::tuple{
    field("box", &label::Obstacle::box),
    field("line", &label::Obstacle::line),
    field("crossable", &label::Obstacle::crossable),
    field("barrier", &label::Obstacle::barrier),
};

template <>
inline constexpr auto fields<label::ScatterProblem> = std::tuple{
    field("frame", &label::ScatterProblem::frame, Presence::required),
    field("effort", &label::ScatterProblem::effort, Presence::shown),
    field("algorithm", &label::ScatterProblem::algorithm),
    field("relax", &label::ScatterProblem::relax),
    field("sites", &label::ScatterProblem::sites, Presence::required),
    field("obstacles", &label::ScatterProblem::obstacles, Presence::shown),
};

template <>
inline constexpr auto fields<label::BoundarySite> = std::tuple{
    field("x", &label::BoundarySite::x, Presence::required),
    field("y", &label::BoundarySite::y, Presence::required),
    field("w", &label::BoundarySite::w),
    field("h", &label::BoundarySite::h),
    field("priority", &label::BoundarySite::priority),
    field("text", &label::BoundarySite::text),
};

template <>
inline constexpr auto fields<label::Slot> = std::tuple{
    field("side", &label::Slot::side, Presence::required),
    field("box", &label::Slot::box, Presence::required),
};

template <>
inline constexpr auto fields<label::BoundaryProblem> = std::tuple{
    field("frame", &label::BoundaryProblem::frame, Presence::required),
    field("leader", &label::BoundaryProblem::leader, Presence::shown),
    field("angle", &label::BoundaryProblem::angle),
    field("ports", &label::BoundaryProblem::ports, Presence::shown),
    field("objective", &label::BoundaryProblem::objective, Presence::shown),
    field("closeness", &label::BoundaryProblem::closeness),
    field("clearance", &label::BoundaryProblem::clearance),
    field("gap", &label::BoundaryProblem::gap),
    field("margin", &label::BoundaryProblem::margin),
    field("sides", &label::BoundaryProblem::sides),
    field("sites", &label::BoundaryProblem::sites, Presence::required),
    field("slots", &label::BoundaryProblem::slots),
};

template <>
inline constexpr auto fields<label::LineSite> = std::tuple{
    field("x", &label::LineSite::x, Presence::required),
    field("y", &label::LineSite::y, Presence::required),
    field("w", &label::LineSite::w, Presence::required),
    field("h", &label::LineSite::h, Presence::required),
    field("text", &label::LineSite::text),
};

template <>
inline constexpr auto fields<label::LineProblem> = std::tuple{
    field("model", &label::LineProblem::model, Presence::shown),
    field("maximize", &label::LineProblem::maximize, Presence::shown),
    field("min_width", &label::LineProblem::min_width),
    field("min_height", &label::LineProblem::min_height),
    field("sites", &label::LineProblem::sites, Presence::required),
};

template <>
inline constexpr auto fields<label::PlacedLabel> = std::tuple{
    field("site", &label::PlacedLabel::site, Presence::required),
    field("box", &label::PlacedLabel::box, Presence::required),
    field("leader", &label::PlacedLabel::leader),
    field("relaxed", &label::PlacedLabel::relaxed),
};

} // namespace legible::spec
