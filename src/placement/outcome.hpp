#pragma once

#include "placement/advice.hpp"
#include "placement/key_room.hpp"

namespace legible::placement {

/// What placement decided, for one panel or for several.
struct Outcome {
    std::vector<Labeling> labelings{};
    std::vector<DroppedText> dropped{};
    /// They may repeat; the chart gives each once.
    std::vector<std::string> warnings{};
    /// A panel that may add to it starts with the entries of those before it.
    std::vector<KeyEntry> key{};
    KeyRoom key_room{};
    KeyShortfall key_shortfall{};
    /// The marks that lost names for lack of room, and not because what they name is out of sight.
    std::set<std::size_t> crowded_marks{};
    /// What would save some of the dropped labels.
    std::set<Remedy> remedies{};

    /// Adds the outcome of the next panel.
    void append(Outcome next);
};

} // namespace legible::placement
