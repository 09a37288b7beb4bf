#pragma once

#include "mark/encoding/color.hpp"
#include "mark/labels/labels.hpp"

namespace legible {

/// Has the labels of chosen rows made in bold, unless the user gave them a weight.
void embolden_chosen(Labels& labels, const ColorEncoding& colors);

/// Inks a label as its row's emphasis asks, and if that is chosen puts it before all that are not.
void emphasize(LabelRequest& request, const ColorEncoding& colors);

} // namespace legible
