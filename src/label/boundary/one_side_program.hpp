#pragma once

#include "label/boundary/allowance.hpp"
#include "label/boundary/cost.hpp"

namespace legible::label::boundary {

/// The slots of one side, in order.
struct Row {
    std::span<const SlotEdge> slots;
    /// By site, for labels of mixed sizes; then there are as many slots as sites. A slot holds
    /// only the space before its label, and is moved on by the extents of the labels before it.
    std::span<const double> extents{};
    /// By site, the ports that leaders outside the row leave it; none if there are no others.
    std::span<const Span> gaps{};
};

/// The slots of the row that the links, in order along their side, make with those extents.
SlotEdges slots_of_row(const Links& links, std::span<const double> extents);

enum class Thoroughness {
    exact,   ///< The least badness, or no links when no labeling exists.
    lenient, ///< The same, but sites that have no leader are left out.
    greedy,  ///< Lenient, and settles each leader in turn, for quadratic time at any size.
};

/// Labels sites on one side with `po`, `do` or `s` leaders, for any badness. Returns nothing when
/// the problem is too large. A greedy choice goes on when the allowance is spent, by shape alone.
std::optional<Links> program_one_side(const Task& task, const Cost& cost, const Sites& sites,
                                      const Row& row, Thoroughness thoroughness,
                                      Allowance& allowance);

} // namespace legible::label::boundary
