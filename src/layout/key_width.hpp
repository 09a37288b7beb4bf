#pragma once

#include "layout/pass.hpp"

namespace legible {

/// The width of a key beside the panels, for the entries that a pass wanted and for those that the
/// key will bring about by narrowing them. It is 0 if there are none, or no column has room.
double wanted_key_width(const Pass& pass, const ChartContext& context);

} // namespace legible
