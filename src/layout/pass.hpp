#pragma once

#include "layout/body.hpp"
#include "layout/plot.hpp"
#include "placement/key_room.hpp"

namespace legible {

/// The choices that may turn out wrong, and call for another pass.
struct Arrangement {
    Room room;
    LegendPosition legend = LegendPosition::top;
    /// Beside the panels. A chart that may grow has its key below them instead.
    double key_width = 0;
    /// See `KeyRoom`.
    bool is_retry = false;
    /// The most height that the room may be given for the key's numbers.
    double tallest = 0;
};

/// The body as it was laid out once, and what that showed.
struct Pass {
    Arrangement arrangement;
    Section body;
    std::vector<placement::KeyEntry> key{};
    placement::KeyShortfall shortfall{};
    /// Those that lost labels for lack of room.
    std::set<std::size_t> crowded_marks{};
    /// The height that the key may have.
    double key_height = 0;
    /// Whether a taller room is allowed, and would make the panels taller.
    bool may_grow = false;

    std::size_t dropped_labels() const;
};

/// Frames the panels, draws their marks and places their labels. Returns nothing if the legend
/// wants an empty corner and there is none.
std::optional<Pass> lay_out_pass(const Plot& plot, const Arrangement& arrangement);

} // namespace legible
