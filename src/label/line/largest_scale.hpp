#pragma once

#include <functional>

namespace legible::label::line {

/// The scale at which to test labels, so that those that exactly touch in decimal figures are not
/// found to overlap in binary ones.
constexpr double forgiving(double scale) {
    return scale * (1 - 1e-10);
}

/// The largest scale at which `fits` holds, given that it holds at all smaller ones: 0 when there
/// is none, and infinity when there is no limit.
double largest_scale(const std::function<bool(double)>& fits);

} // namespace legible::label::line
