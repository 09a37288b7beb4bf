#pragma once

#include "geometry/box_grid.hpp"
#include "label/scatter/fan.hpp"

namespace legible::label::scatter {

/// An index into a board's labels.
using LabelId = std::uint32_t;

/// A set of labels, and where each of them is now.
class Board {
public:
    /// The fans must outlive the board, and no other thread may use them meanwhile.
    explicit Board(std::span<Fan> fans);

    LabelId size() const { return static_cast<LabelId>(fans_.size()); }
    Fan& fan(LabelId label) { return fans_[label]; }
    const ScatterSite& site(LabelId label) const { return fans_[label].site(); }
    const std::optional<Position>& position(LabelId label) const { return positions_[label]; }
    const std::vector<std::optional<Position>>& positions() const { return positions_; }

    /// Puts the label there, or takes it off the board. It checks nothing.
    void set(LabelId label, const std::optional<Position>& position);

    /// Visits the placed labels that reach into the region, with box or leader.
    void for_each_in(const Box& region, const auto& visit) const {
        grid_.for_each_in(region, visit);
    }

private:
    std::span<Fan> fans_;
    std::vector<std::optional<Position>> positions_;
    BoxGrid grid_;
};

} // namespace legible::label::scatter
