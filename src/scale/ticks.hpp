#pragma once

#include "scale/transform.hpp"
#include "scale/value_format.hpp"
#include "transform/round.hpp"

namespace legible {

struct Tick {
    double value = 0;
    /// A date may have a second line, which gives its day or year when that has changed.
    std::string text;
};

/// What to find round values in.
struct TickRequest {
    ScaleType type = ScaleType::linear;
    Extent extent;
    /// About how many steps the extent should hold.
    double steps = 5;
    /// No fractions: the data are counts or years.
    bool whole = false;
    /// Above 0: the very step of a linear scale.
    double step = 0;
    /// On a time scale, the `calendar_grain` of the data, than which ticks are no closer.
    double grain = 0;
};

/// The step between the ticks of a linear scale.
double linear_step(const TickRequest& request, const Pattern& pattern);

/// Rising round values within the extent. No two neighbours have the same text.
std::vector<Tick> round_ticks(const TickRequest& request, const Pattern& pattern);

/// Ticks at rising values of the user's choosing.
std::vector<Tick> ticks_at(std::span<const double> values, ScaleType type, const Pattern& pattern);

} // namespace legible
