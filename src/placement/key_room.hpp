#pragma once

#include <legible/report.hpp>

#include <functional>
#include <span>

// What layout and placement tell each other about the key.
namespace legible::placement {

/// A label that was replaced by a number.
struct KeyEntry {
    std::string number;
    DroppedText label;
};

/// When a greater share of the labels is missing, numbers find no room among the names as they
/// stand, and are placed first.
inline constexpr double most_missing_among_names = 0.25;

/// When more of a panel's labels than this are lost, no height would save most of them.
inline constexpr double hopeless_share = 0.7;

struct KeyRoom {
    /// How many of those entries, from the first, the key holds. Empty while there is no key.
    std::function<std::size_t(std::span<const KeyEntry>)> holds{};
    /// Whether an earlier pass has shown that the names will give way to numbers, so that placing
    /// them first is worth little effort.
    bool is_retry = false;
    /// Whether layout would make the panels taller if numbers had no room.
    bool plot_may_grow = false;
};

/// The labels that asked for a key and are neither names nor numbers.
struct KeyShortfall {
    std::size_t missing = 0;
    /// The greatest share that they are of any panel's labels.
    double share = 0;
    /// Those that lack room in the key. The others lack it on the plot.
    std::vector<DroppedText> waiting{};
    /// Whether any was free to go anywhere: not held back by `within`, `avoid`, `max_leader` or
    /// `relax`.
    bool is_crowded = false;
    /// Whether numbers that could be names were left as they are, since the plot is likely to grow.
    bool is_unfinished = false;
};

} // namespace legible::placement
