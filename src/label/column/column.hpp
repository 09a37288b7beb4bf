#pragma once

#include "geometry/orientation.hpp"

#include <legible/label/placement.hpp>

#include <optional>
#include <span>

namespace legible::label {

/// A label, and the marker that it names.
struct ColumnLabel {
    Point anchor;
    double radius = 0;
    Size size;
    bool is_lone = false;
};

/// From the frame to a column whose leaders slant, at the least.
inline constexpr double least_column_indent = 17;

enum class Columns {
    one,
    up_to_two, ///< In a crowd, every other label may stand in a second column.
};

/// Marks the labels whose anchors are far from all others.
void find_lone(std::span<ColumnLabel> labels);

/// The indent, up to `most`, at which the leaders of a column do not merge into one steep line.
double column_indent(std::span<const ColumnLabel> labels, const Box& frame, double most);

/// Stacks labels to the right of the frame, each as near to the height of its anchor as the others
/// allow, and a lone one within its own height of that. They come back from top to bottom; nothing
/// does if they do not fit.
std::optional<std::vector<PlacedLabel>>
place_column(std::span<const ColumnLabel> labels, const Box& frame, double indent, Columns columns);

/// From a stack of bars to the labels beside it.
inline constexpr Extent reach_beside_stack{7, 13};

/// Lines labels up beside the edge of a stack on which their anchors lie: to its right, or above a
/// horizontal one. `gap` is the room from there to the next stack.
std::vector<PlacedLabel> place_beside_stack(std::span<const ColumnLabel> labels,
                                            ResolvedOrientation orientation, double gap,
                                            const Box& frame);

} // namespace legible::label
