#pragma once

#include "mark/parts/canvas.hpp"
#include "mark/parts/context.hpp"

namespace legible {

/// Turns the pins and regions of one mark's labels from data coordinates into pixels. A pin that
/// names no label is warned about.
void apply_label_controls(const Canvas& canvas, const ChartContext& context);

} // namespace legible
