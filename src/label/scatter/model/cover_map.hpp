#pragma once

#include "geometry/segment.hpp"

#include <legible/label/scatter.hpp>

#include <vector>

namespace legible::label::scatter {

/// How much a box would cover of the plain markers and of the lines that are not barriers. It is a
/// summed-area table (Crow, "Summed-Area Tables for Texture Mapping", 1984), so it is built in one
/// pass over them, and any box takes four look-ups.
class CoverMap {
public:
    CoverMap(const ScatterProblem& problem, const std::stop_token& stop);

    /// In dots, to within a cell at the box's edges. A bubble or a line counts by its ink.
    double covered_by(const Box& box) const;

    /// Whether the box covers something well within its edges, which needs no closer look.
    bool surely_covers(const Box& box) const;

private:
    /// From the first column and row, up to and not including the ends.
    struct Cells {
        std::size_t left = 0;
        std::size_t top = 0;
        std::size_t right = 0;
        std::size_t bottom = 0;
    };

    Cells cells_of(const Box& box) const;
    void add(const Box& box, double dots);
    void add(const Segment& segment);
    void accumulate(const std::stop_token& stop);

    Box area_;
    double cell_side_;
    std::size_t columns_;
    std::size_t rows_;
    /// Row after row, with one to spare before the first row and column, and one after the last.
    std::vector<double> sums_;
};

} // namespace legible::label::scatter
