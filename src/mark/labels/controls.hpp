#pragma once

#include "mark/context/canvas.hpp"
#include "mark/context/context.hpp"
#include "mark/labels/request.hpp"

namespace legible {

/// Turns the pins and regions of one mark's labels from data coordinates into pixels. A pin that
/// names no label is warned about.
void apply_label_controls(LabelSet& set, const Viewport& view, const ChartContext& context);

} // namespace legible
