#pragma once

#include "geometry/segment.hpp"

#include <span>
#include <vector>

namespace legible::label {

/// The unbroken stretches of one line.
using Runs = std::vector<std::vector<Point>>;

/// Where a line passes a station.
struct Passage {
    double y = 0;
    std::size_t line = 0;
};

/// From a line to the nearest other one, straight up and straight down.
struct Gaps {
    double above = HUGE_VAL;
    double below = HUGE_VAL;
};

/// Lines, compared at evenly spaced positions across a frame and short of its ends.
class Stations {
public:
    Stations(std::span<const Runs> lines, const Box& frame, std::size_t count);

    std::size_t count() const { return passages_.size(); }
    const Box& frame() const { return frame_; }
    double x_of(std::size_t station) const {
        return frame_.x0 + step_ * static_cast<double>(station + 1);
    }
    /// From top to bottom.
    std::span<const Passage> passages(std::size_t station) const { return passages_[station]; }

    /// For a point of a line, at that station.
    Gaps gaps(std::size_t station, const Passage& own) const;

private:
    void add(const Segment& piece, std::size_t line);

    Box frame_;
    double step_;
    std::vector<std::vector<Passage>> passages_;
};

} // namespace legible::label
