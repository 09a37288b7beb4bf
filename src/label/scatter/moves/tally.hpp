#pragma once

#include "label/scatter/candidates/sample_mask.hpp"

namespace legible::label::scatter {

/// The most labels that one candidate may push out.
constexpr std::size_t most_evictions = 3;

/// For each n up to the most evictions, the samples that at most n neighbours block.
class Tally {
public:
    Tally(const SampleLanes& samples, std::size_t evictions) : evictions_(evictions) {
        for (std::size_t n = 0; n <= most_evictions; ++n) {
            rows_[n] = {};
            rows_[none + n] = samples;
        }
    }

    const SampleLanes& at_most(std::size_t n) const { return rows_[none + n]; }
    const SampleLanes& viable() const { return at_most(evictions_); }

    /// Starts again from another tally, with only these of its samples.
    void restrict(const Tally& other, const SampleLanes& samples) {
        for (std::size_t n = 0; n <= evictions_; ++n) {
            rows_[none + n] = other.at_most(n) & samples;
        }
    }

    /// Counts a neighbour `weight` times.
    void count(const SampleLanes& blocked, std::size_t weight) {
        for (std::size_t row = none + evictions_; row >= none; --row) {
            rows_[row] = rows_[row] & (~blocked | rows_[row - weight]);
        }
    }

private:
    /// The row for n = 0. Those before it are empty, which spares `count` a branch.
    static constexpr std::size_t none = most_evictions + 1;

    std::array<SampleLanes, 2 * none> rows_;
    std::size_t evictions_;
};

} // namespace legible::label::scatter
