#pragma once

#include "geometry/orientation.hpp"

#include <legible/label/placement.hpp>

#include <span>

namespace legible::label {

/// A label, and the marker that it names.
struct ColumnLabel {
    Point anchor;
    double radius = 0;
    Size size;
};

/// From the frame to a column whose leaders slant, at the least.
inline constexpr double least_column_indent = 17;
inline constexpr double between_names = 0.5;

/// Whether the labels fit one above another in the frame's height.
bool column_fits(std::span<const ColumnLabel> labels, const Box& frame);

/// The indent, up to `most`, at which the leaders of a column do not merge into one steep line.
double column_indent(std::span<const ColumnLabel> labels, const Box& frame, double most);

/// Stacks labels that fit to the right of the frame, each as near to the height of its anchor as
/// the others allow. They come back from top to bottom.
std::vector<PlacedLabel> place_column(std::span<const ColumnLabel> labels, const Box& frame,
                                      double indent);

/// From a stack of bars to the labels beside it.
inline constexpr Extent reach_beside_stack{7, 13};

/// Lines labels up beside the edge of a stack on which their anchors lie: to its right, or above a
/// horizontal one. `gap` is the room from there to the next stack.
std::vector<PlacedLabel> place_beside_stack(std::span<const ColumnLabel> labels,
                                            ResolvedOrientation orientation, double gap,
                                            const Box& frame);

} // namespace legible::label
