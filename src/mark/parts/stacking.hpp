#pragma once

#include "mark/parts/series.hpp"

#include <map>

namespace legible {

/// Where a piece of a stack starts and ends.
struct Span {
    double from = 0;
    double to = 0;
};

/// Piles values up at their positions: positive ones above zero, and negative ones below.
class Stacker {
public:
    /// Throws for a stack that makes no sense on the axis, and tells the axis of percentages.
    Stacker(Stack how, const std::vector<Series>& series, AxisDomain& axis,
            const MarkContext& context);

    /// Whether any position has more than one value.
    bool has_company() const { return has_company_; }
    /// Puts a value on its pile; -0 goes below zero.
    Span push(double position, double value);
    /// How far the pile reaches below and above zero, so far.
    Extent reach(double position) const { return piles_.at(position).reach; }
    /// The sum of all its values.
    double total(double position) const { return piles_.at(position).total; }

private:
    struct Pile {
        Extent reach{0, 0};
        double total = 0;
        std::size_t count = 0;
    };

    Stack how_;
    std::map<double, Pile> piles_;
    bool has_company_ = false;
};

} // namespace legible
