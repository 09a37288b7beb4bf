#pragma once

#include "mark/encoding/series.hpp"
#include "scale/value_format.hpp"

namespace legible {

/// The series that stack on each other: those of one mark, or of several that are one series each.
/// All marks join before any of them stacks.
struct Pile {
    Stack how = Stack::sum;
    bool has_totals = false;
    std::vector<Series> series{};
    std::size_t members = 0;
    /// Made by the first member to finish reading.
    std::optional<Stacker> stacker{};
    std::size_t finished = 0;
    /// By the index of its mark, the values that a member's labels show.
    std::map<std::size_t, std::vector<Amount>> labelled{};

    /// Adds a mark's series, and returns the index of its first.
    std::size_t join(std::vector<Series> own);
    /// Whether some series lie wholly below zero, and all the others wholly above.
    bool is_two_sided() const;
    Stacker& stacker_for(AxisDomain& axis, const MarkContext& context);
};

/// What a mark asks of the stack of named marks.
struct StackRequest {
    /// Whether it is one series, by its name, that could stack with others.
    bool is_named = false;
    Stack how = Stack::automatic;
    bool totals = false;
};

inline bool is_one_named_series(const std::string& name, const Channel& color, const Table& table) {
    return !name.empty() && data::find_column(table, color.text()) == nullptr;
}

/// The mark's own pile, or the one that it shares in its panel with the other named marks of its
/// type and axis. `request_of` is given each of those marks. Throws if they disagree.
std::shared_ptr<Pile> pile_for(const MarkContext& context,
                               StackRequest (*request_of)(const Mark::Definition&));

} // namespace legible
