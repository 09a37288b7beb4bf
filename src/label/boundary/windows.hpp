#pragma once

#include "label/boundary/cost.hpp"

namespace legible::label::boundary {

/// Makes a labeling with `po`, `do` or `s` leaders less bad, at any size and within a bounded
/// amount of work. Each site keeps its side. `extents` are those of a `Row`.
Links improve_in_windows(const Task& task, const Cost& cost, const Links& links,
                         std::span<const double> extents = {});

/// Whether `other` labels more sites than `usual`, or as many with less badness. When pricing both
/// would take too long, the leaders' shapes decide.
bool is_better_start(const Task& task, const Cost& cost, const Links& other, const Links& usual);

} // namespace legible::label::boundary
