#pragma once

#include "geometry/turned_box.hpp"
#include "label/along/stations.hpp"

namespace legible::label {

/// A place for a name that runs beside its line.
struct PlaceAlong {
    Point center;
    /// Whole degrees clockwise; the text always reads from left to right.
    double angle = 0;
    bool is_below = false;
    /// Higher where the line is more alone, straighter and more level.
    double merit = 0;
};

/// Finds where lines could be named along their length.
class LinesToName {
public:
    /// The lines must outlive it.
    LinesToName(std::span<const Runs> lines, const Box& frame);

    /// Places within the frame that are plainly nearer to that line than to the others, the best
    /// first. A line that passes between two stations may be missed, so the caller tests each.
    std::vector<PlaceAlong> places(std::size_t line, Size name) const;

private:
    std::span<const Runs> lines_;
    Stations stations_;
};

} // namespace legible::label
