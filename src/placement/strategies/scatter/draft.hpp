#pragma once

#include "placement/strategies/scatter/solve.hpp"

namespace legible::placement {

/// Indices among a panel's scatter labels, in rising order unless something else is said.
using SiteList = std::vector<std::size_t>;

/// A placement of names and numbers that is changed a few labels at a time, while the others stay
/// where they are. It is valid after every change, and cheap enough to copy before one.
class Draft {
public:
    enum class Form { name, number };

    /// Starts from a solution in which every label is a name.
    Draft(std::span<const PendingLabel> labels, const Placer& placer, const Solution& names);

    std::size_t size() const { return slots_.size(); }
    /// Those of that form that have a place.
    SiteList placed(Form form) const;
    SiteList missing() const;
    const PendingLabel& label(std::size_t site) const { return labels_[site]; }

    /// Makes numbers of those labels, and places all numbers afresh.
    void turn_into_numbers(std::span<const std::size_t> sites, label::Effort effort);
    /// Makes names of those labels, where there is room. The others stay as they were.
    void try_as_names(std::span<const std::size_t> sites);
    void leave_out(std::size_t site) { slots_[site] = {.text = labels_[site].text}; }

    /// The key so far, and then an entry for each number that has a place.
    std::vector<KeyEntry> key() const;
    /// Gives the labels their numbers, and the solution its sites and places.
    void write_to(std::span<PendingLabel> labels, Solution& solution) const;

private:
    struct Slot {
        Form form = Form::name;
        /// As it was measured. A number may end up lower, which takes no more room.
        LabelText text{};
        std::optional<label::PlacedLabel> place{};
    };

    label::ScatterSite site_of(std::size_t site) const;
    void place(std::span<const std::size_t> sites, label::Effort effort);
    void take_back_failures(SiteList tried, const std::vector<Slot>& before);

    std::span<const PendingLabel> labels_;
    const Placer* placer_;
    std::vector<Slot> slots_;
};

} // namespace legible::placement
