#pragma once

#include "label/timeline/spine.hpp"

#include <stop_token>

namespace legible::label::timeline {

/// All the labels in order, with leaders that cross nothing; or nothing if they do not fit.
std::optional<Places> label_in_rows(std::span<const EventLabel> labels, const Spine& spine);

/// The same when they do not: those of least priority, and then the most crowded, get no place.
Places as_many_as_fit(std::span<const EventLabel> labels, const Spine& spine,
                      const std::stop_token& stop);

} // namespace legible::label::timeline
