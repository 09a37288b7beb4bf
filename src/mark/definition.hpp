#pragma once

#include "mark/wide_channels.hpp"

#include <legible/image.hpp>
#include <legible/marks.hpp>
#include <legible/shapes.hpp>

#include <any>
#include <memory>
#include <string_view>

namespace legible {

class Drawing;
struct MarkContext;

/// Marks meet the scales in this order, since the first to use an axis settles its type.
enum class Stage {
    bands,       ///< Marks that may turn numbers into categories.
    points,      ///< Most marks.
    annotations, ///< Marks that follow the others.
};

/// Where a mark's rows come from.
enum class RowSource {
    data, ///< A table, which the chart may give or transform.
    own,  ///< Its shapes or its image.
};

/// The axis whose channel listed columns, and which therefore has no title.
enum class FoldedAxis { none, x, y };

struct MarkTraits {
    /// As in JSON.
    std::string_view type;
    Stage stage = Stage::points;
    /// Whether a fixed domain cuts it. Dots are left out whole instead.
    bool clipped = true;
    /// Whether it takes a panel to itself.
    bool alone = false;
    /// Whether its labels may name groups of its rows.
    bool names_groups = false;
    /// Whether it fills its frame with colour, on which the bends of leaders would not show.
    bool is_backdrop = false;
    /// Whether it has labels even when they are given no text.
    bool labels_unasked = false;
    /// Whether its labels have an `at`.
    bool labels_at = false;
    RowSource rows = RowSource::data;
    /// Whether it takes its x and y together, as a curved projection needs.
    bool follows_curved_maps = false;
};

/// A mark's `color` and `name`; empty for those that it lacks.
struct ColorSource {
    Channel color{};
    std::string name{};
};

struct Mark::Definition {
    MarkTraits traits;
    Table table;
    YAxis axis = YAxis::y;
    /// The mark's options struct; for an image or a shape, its `ImageInput` or `ShapeInput`.
    std::any options;
    /// The context and the options both outlive the drawing.
    std::unique_ptr<Drawing> (*prepare)(const std::any& options, const MarkContext&) = nullptr;
    WideChannels (*wide_channels)(std::any& options) = nullptr;
    ColorSource (*color_source)(const std::any& options) = nullptr;
    /// Those of the options. `table` has been through them only in a staged chart.
    std::vector<Step> transform{};
    FoldedAxis folded = FoldedAxis::none;
};

struct ImageInput {
    Image source;
    ImageOptions options;
};

struct ShapeInput {
    Shapes source;
    ShapeOptions options;
};

} // namespace legible
