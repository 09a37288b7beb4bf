#pragma once

#include "label/boundary/task.hpp"

namespace legible::label::boundary {

/// A leader as others must avoid it. An `opo` leader crosses the margin in a straight line here,
/// because tracks can be found for just those leaders whose lines do not cross.
struct Outline {
    Outline(const Task& task, const Link& link);

    Path path;
    Box bounds;
};

bool meet(const Outline& a, const Outline& b);

/// Whether a leader runs over a site that is not its own or its twin.
bool runs_over(const Outline& leader, Point site);

/// Whether all leaders are within reach and no two meet, in quadratic time.
bool are_apart(const Task& task, const Links& links);

/// Leaves out leaders until none meet: those of low priority first, and then the long ones.
Links without_contact(const Task& task, Links links);

/// Whether two sites, twins aside, lie on one line at right angles to the side.
bool share_a_height(const Task& task, const Sites& sites, Side side);

} // namespace legible::label::boundary
