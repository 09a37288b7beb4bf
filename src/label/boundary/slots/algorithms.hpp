#pragma once

#include "label/boundary/cost.hpp"
#include "label/boundary/slots/slot_edges.hpp"

// The algorithms for fixed slots. BKSW is Bekos, Kaufmann, Symvonis and Wolff,
// "Boundary Labeling: Models and Efficient Algorithms for Rectangular Maps" (2007). BHKN is
// Benkert, Haverkort, Kroll and Nöllenburg, "Algorithms for Multi-Criteria Boundary Labeling"
// (2009).
//
// Slots come side by side, and in order along each side. There are at least as many as sites.
namespace legible::label::boundary {

/// The shortest `po` leaders to one side with no slot to spare, in n log n.
Draft sweep_po(const Task& task, const Sites& sites, std::span<const SlotEdge> slots);

/// The shortest `do` leaders to one side with no slot to spare, in n², crossings and all.
/// Nothing when some slot is out of reach.
std::optional<Links> sweep_do(const Task& task, const Sites& sites,
                              std::span<const SlotEdge> slots);

/// That sweep for one side or two opposite ones, each of which takes the sites nearest to it.
std::optional<Links> sweep_do_in_halves(const Task& task, const Sites& sites,
                                        const SlotEdges& slots);

/// Uncrosses the shortest `po` or `do` leaders of each side, in n², without lengthening them.
Links uncross_hands(const Task& task, const Links& links);

/// The best leaders to one side or two opposite ones that keep the sites' order, as `opo` leaders
/// must, in n² for each spare slot. Nothing when the table would be too large.
std::optional<Links> program_in_order(const Task& task, const Cost& cost, const Sites& sites,
                                      const SlotEdges& slots);

/// Some `opo` labeling of any sides with no slot to spare, in n log n.
Draft deal_in_strips(const Task& task, const Sites& sites, const SlotEdges& slots);

/// Some `s` labeling of any sides with no slot to spare, in n log n.
Draft cut_straight(const Task& task, const Sites& sites, const SlotEdges& slots);

/// The cheapest leaders when they may cross, in n³. Nothing when some site is left over.
std::optional<Links> match(const Task& task, const Cost& cost, const Sites& sites,
                           const SlotEdges& slots);

/// Uncrosses the `opo` leaders of any sides; the shortest ones stay as short.
Links uncross_opo(const Task& task, Links links);

struct Reachable {
    /// The sites of highest priority that can each have a slot within reach.
    Sites sites;
    /// Why the others cannot.
    std::string reason;
};

Reachable reachable_sites(const Task& task, const Sites& sites, const SlotEdges& slots);

/// The best of several ways to part the sites between two opposite sides, `start` among them.
Links search_splits(const Task& task, const Cost& cost, const SlotEdges& slots, Links start);

/// Exchanges slots and moves ports for fewer contacts, and then for less badness.
Links untangle(const Task& task, const Cost& cost, const SlotEdges& slots, Links links);

struct Branched {
    /// A labeling that costs less than the bound, if one was found.
    std::optional<Links> links;
    /// Whether the search came to its end, so that nothing better exists.
    bool complete = false;
};

/// Any leaders, sides and badness, ties included, by branch and bound.
Branched branch_and_bound(const Task& task, const Cost& cost, const Sites& sites,
                          const SlotEdges& slots, double bound);

} // namespace legible::label::boundary
