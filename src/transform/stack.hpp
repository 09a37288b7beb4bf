#pragma once

#include "transform/series.hpp"

#include <legible/marks.hpp>

#include <map>
#include <stop_token>

namespace legible {

/// Where a piece of a stack starts and ends.
struct Span {
    double from = 0;
    double to = 0;
};

/// Piles values up at their positions: positive ones above zero, and negative ones below.
class Stacker {
public:
    /// Throws, naming `place`, for a negative share.
    Stacker(Stack how, const std::vector<Series>& series, const std::string& place,
            const std::stop_token& stop = {});

    /// Whether any position has more than one value.
    bool shares_positions() const { return shares_positions_; }
    /// Puts a value on its tower; -0 goes below zero.
    Span push(double position, double value);
    /// How far the tower reaches below and above zero, so far.
    Extent reach(double position) const { return towers_.at(position).reach; }
    /// The sum of all its values.
    double total(double position) const { return towers_.at(position).total; }

private:
    /// The values at one position.
    struct Tower {
        Extent reach{0, 0};
        double total = 0;
        std::size_t count = 0;
    };

    Stack how_;
    std::map<double, Tower> towers_;
    bool shares_positions_ = false;
};

/// Gives every series a sample wherever any has one, since stacked areas need a floor throughout.
/// Throws, naming `place`, if that makes more than `most_samples`.
void fill_with_zeros(std::vector<Series>& all, std::size_t most_samples, const std::string& place,
                     const std::stop_token& stop = {});

} // namespace legible
