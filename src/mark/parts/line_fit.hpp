#pragma once

#include "mark/parts/context.hpp"
#include "mark/parts/label_request.hpp"

namespace legible {

/// Whether labels, as they are now shaped, all fit at their points.
using LineTest = std::function<bool(std::span<const LabelRequest>)>;

/// Whether to try wrapping labels for which the user chose no model.
enum class Rewrap { by_default, only_if_elastic };

/// Throws when the line method's options make no sense.
void check_line_options(const Label& options, const MarkContext& context);

/// Gives one mark's labels the largest font size in the user's range, and then the least wrapping
/// that their model allows, at which they fit. When there is none it returns false, and leaves them
/// at the smallest size and wrapped as they were.
bool shape_to_fit(std::vector<LabelRequest>& labels, const LineTest& fits, Rewrap rewrap,
                  const ChartContext& context);

/// Aligns the lines of a wrapped label, which keeps its size.
void align_lines(LabelRequest& label, typeset::Align align, typeset::Shaper& shaper);

/// Wraps a label to that width, but breaks no word.
void wrap_between_words(LabelRequest& label, double width, typeset::Shaper& shaper);

} // namespace legible
