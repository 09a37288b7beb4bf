#pragma once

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
};

struct Mark::Definition {
    MarkTraits traits;
    Table table;
    YAxis axis = YAxis::y;
    /// The mark's options struct; for an image or a shape, its `ImageInput` or `ShapeInput`.
    std::any options;
    /// The context and the options both outlive the drawing.
    std::unique_ptr<Drawing> (*prepare)(const std::any& options, const MarkContext&) = nullptr;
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
