#pragma once

#include "label/scatter/candidates/ray_set.hpp"

namespace legible::label::scatter {

/// Candidates of one kind, packed for testing against other labels.
struct Tier {
    Packets packets;
    /// Holds every candidate, with its leader.
    Rect reach{{infinity, infinity}, {-infinity, -infinity}};
    float least_cost = infinity;
    /// How many candidates it has.
    std::size_t size = 0;

    /// Leaves out the ports and packets that have no open sample.
    void add(Packets more);
};

Tier tier_of(Packets packets);

} // namespace legible::label::scatter
