#pragma once

#include "placement/text_fit.hpp"

namespace legible::placement {

/// Whether to try wrapping labels for which the user chose no model.
enum class Rewrap { by_default, only_if_elastic };

/// The line method's options. Gives one mark's labels the largest font size in the user's range,
/// and then the least wrapping that their model allows, at which they fit. When there is none it
/// returns false, and leaves them at the smallest size and wrapped as they were.
bool fit_on_line(std::span<PendingLabel> labels, const LabelsFit& fit, Rewrap rewrap,
                 const ChartContext& context);

} // namespace legible::placement
