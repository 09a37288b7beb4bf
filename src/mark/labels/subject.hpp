#pragma once

#include "geometry/orientation.hpp"
#include "scene/scene.hpp"

#include <optional>
#include <variant>
#include <vector>

namespace legible {

// What a mark's labels name, in pixels, when that is more than a point; and the room that the
// labels leave to a mark whose shape depends on them.

/// A bar in pixels, as the bar and histogram marks draw it.
struct BarShape {
    ResolvedOrientation orientation;
    double center = 0;
    double thickness = 0;
    /// It grows from `from` towards `to`.
    double from = 0;
    double to = 0;
    Color fill{};
    /// One piece of a stack, whose label must not sit beyond its end.
    bool stacked = false;

    /// 1 or -1: the way that it grows, and the side on which the labels beside a stack go.
    double outwards() const { return to == from ? -sideways() : std::copysign(1, to - from); }
    double sideways() const { return orientation.horizontal ? -1 : 1; }
    Box box() const { return orientation.box(center, thickness, from, to); }
};

/// What error bars cover of a bar's line, from its foot outwards. It includes the bar's end.
struct WhiskerReach {
    double start = 0;
    double end = 0;
};

struct Bars {
    std::vector<BarShape> shapes{};
    /// From the middle of a bar to that of the nearest there can be, and of the next category.
    double pitch = HUGE_VAL;
    double step = 0;
    /// Whether they are stacks that may get thinner, to leave room for labels between them.
    bool may_thin = false;
    /// Whether they are ranges, several of which lie in one row, as the tasks of a Gantt chart do.
    bool share_rows = false;
    /// For each bar; empty if none has an error bar.
    std::vector<WhiskerReach> whiskers{};
};

/// Boxes of one size round the anchors.
struct Cells {
    Size size{};
};

/// Rules or bands through the anchors, all the way across the panel.
struct Guides {
    /// `along` is the axis that they have a value on.
    ResolvedOrientation orientation{};
    /// A rule's width. Its label goes beside it, and a band's on it.
    std::optional<double> rule_width{};
    /// For each rule.
    std::vector<scene::Stroke> strokes{};
};

/// An unbroken stretch of an area: two edges that both run from left to right.
struct Ribbon {
    std::vector<Point> base;
    std::vector<Point> top;
};

struct Areas {
    /// For each series.
    std::vector<std::vector<Ribbon>> ribbons{};
};

/// Lines that may be named along their length.
struct Lines {
    /// For each series, its unbroken stretches as they are drawn.
    std::vector<std::vector<std::vector<Point>>> runs{};
};

struct MapFeature {
    /// Filled by the nonzero rule.
    std::vector<std::vector<Point>> rings{};
    /// Where to name it if it has no inside within the frame; unset if none of it shows.
    std::optional<Point> vertex{};
    /// As it shows on the paper.
    Color fill{};
};

struct MapFeatures {
    /// For each request, and after those the features that have no label.
    std::vector<MapFeature> features{};
};

struct Groups {
    /// For each item, some or all of its points.
    std::vector<std::vector<Point>> points{};
};

struct Pie {
    /// Radians clockwise from where the pie starts.
    std::vector<Extent> slices{};
    /// As a share of the radius.
    double hole = 0;
    /// Radians clockwise from three o'clock; unset lets the pie turn.
    std::optional<double> start{};
};

enum class EventShape { dot, bar_on_spine, bar_in_lane };

struct TimelineEvent {
    Extent along{};
    EventShape shape = EventShape::dot;
};

struct Timeline {
    /// Between the frame and what is in it.
    static constexpr double margin = 6;
    static constexpr double spine_bar_thickness = 14;

    ResolvedOrientation orientation{};
    double dot_radius = 0;
    std::vector<TimelineEvent> events{};
};

using Subject = std::variant<std::monostate, Bars, Cells, Guides, Lines, Areas, MapFeatures, Groups,
                             Pie, Timeline>;

struct BarRoom {
    double thickness = 0;
};

struct PieRoom {
    Point center{};
    double radius = 0;
    double start = 0;
};

/// Coordinates across a timeline's axis.
struct TimelineRoom {
    /// Unset when every event is in a lane.
    std::optional<double> spine{};
    /// For each event, the two sides of its bar, if it is one.
    std::vector<Extent> bars{};
};

using MarkRoom = std::variant<std::monostate, BarRoom, PieRoom, TimelineRoom>;

} // namespace legible
