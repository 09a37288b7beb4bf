#pragma once

#include "label/line/line.hpp"
#include "label/line/track.hpp"

namespace legible::label::line {

/// Labels of one width that slide along a horizontal track, above or below it.
struct SlidingLabels {
    const Track& track;
    std::span<const Size> sizes;
    /// Asked only of the final boxes. Without one, every box is permitted.
    Permit permit{};
    std::stop_token stop{};
};

/// Whether all labels fit at this multiple of their size. Exact, in linear time.
bool sliding_fits(const SlidingLabels& labels, double scale);

/// The most labels that fit, each as nearly centred on its point as its neighbours allow.
Boxes place_sliding(const SlidingLabels& labels, double scale);

} // namespace legible::label::line
