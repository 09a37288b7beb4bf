#pragma once

#include "label/scatter/paper/free_rays.hpp"

namespace legible::label::scatter {

/// A label that is not placed yet, and still can be.
struct Waiting {
    LabelId label = 0;
    const ScatterSite* site = nullptr;
    FreeRays* rays = nullptr;
    /// Whether it belongs to the group whose turn it is.
    bool is_due = false;
};

struct ChosenRay {
    /// An index into the waiting labels.
    std::size_t waiting = 0;
    std::size_t ray = 0;
};

/// Algorithm 1: of the due labels' nearest rays, the one that leaves the most space to the label
/// that is left with the least, then to the next, and so on. At least one label must be due.
/// It sorts `waiting`.
ChosenRay find_best_ray(std::span<Waiting> waiting);

/// The NoLookahead variant: the nearest ray of the due label that has the least space.
ChosenRay find_ray_without_lookahead(std::span<const Waiting> waiting);

} // namespace legible::label::scatter
