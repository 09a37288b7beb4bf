#pragma once

#include "layout/display_list.hpp"
#include "mark/context/context.hpp"
#include "placement/key_room.hpp"

namespace legible {

/// The list that explains numbered labels, in as many columns as it takes.
class Key {
public:
    /// `scale` multiplies the usual size of its type. Entries wrap so that whole columns fill
    /// `width`, if that is given.
    Key(std::span<const placement::KeyEntry> entries, double scale, const ChartContext& context,
        double width = HUGE_VAL);

    /// With columns no taller than that.
    double width_at(double height) const;
    /// The least height at which it is no wider than that, if there is one.
    double height_at(double width) const;
    /// How many entries, from the first, a room holds.
    std::size_t count_within(Size room) const;
    /// The width that those take.
    double width_within(Size room) const;

    Block block(double height) const;

private:
    std::vector<Box> boxes_at(double height) const;

    std::vector<Block> entries_;
    double column_gap_ = 0;
};

} // namespace legible
