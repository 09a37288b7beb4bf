// The scan conversion of any rasteriser: edges wait in the order of their first row, and each row
// sorts the crossings of those that are active and counts their windings from the left.
#include "label/interior/scanlines.hpp"

namespace legible::label {
namespace {

/// Parts that meet, as at the antimeridian, make one stretch.
constexpr double least_gap = 0.25;

struct ScanEdge {
    std::size_t first_row = 0;
    std::size_t end_row = 0;
    Point from;
    Point to;
};

struct Crossing {
    double x = 0;
    int winding = 0;
};

void add_stretches(std::span<Crossing> crossings, const Box& box, std::vector<Extent>& all) {
    std::ranges::sort(crossings, {}, &Crossing::x);
    const std::size_t first = all.size();
    int winding = 0;
    for (std::size_t i = 1; i < crossings.size(); ++i) {
        winding += crossings[i - 1].winding;
        const Extent stretch{std::max(crossings[i - 1].x, box.x0),
                             std::min(crossings[i].x, box.x1)};
        if (winding == 0 || stretch.span() <= 0) {
            continue;
        }
        if (all.size() > first && stretch.low - all.back().high < least_gap) {
            all.back().high = stretch.high;
        } else {
            all.push_back(stretch);
        }
    }
}

} // namespace

Scanlines::Scanlines(Rings rings, const Box& box, std::size_t rows)
    : top_(box.y0), step_(box.height() / static_cast<double>(rows)) {
    std::vector<ScanEdge> waiting;
    for (const std::vector<Point>& ring : rings) {
        Point from = ring.back();
        std::size_t from_row = row_from(from.y, rows);
        for (const Point to : ring) {
            const std::size_t to_row = row_from(to.y, rows);
            if (from_row != to_row) {
                waiting.push_back(
                    {std::min(from_row, to_row), std::max(from_row, to_row), from, to});
            }
            from = to;
            from_row = to_row;
        }
    }
    std::ranges::sort(waiting, std::greater(), &ScanEdge::first_row);
    std::vector<ScanEdge> active;
    std::vector<Crossing> crossings;
    ends_.reserve(rows);
    for (std::size_t row = 0; row < rows; ++row) {
        std::erase_if(active, [&](const ScanEdge& edge) { return edge.end_row == row; });
        for (; !waiting.empty() && waiting.back().first_row == row; waiting.pop_back()) {
            active.push_back(waiting.back());
        }
        crossings.clear();
        for (const ScanEdge& edge : active) {
            const Point way = edge.to - edge.from;
            crossings.push_back(
                {edge.from.x + way.x * ((y(row) - edge.from.y) / way.y), way.y > 0 ? 1 : -1});
        }
        add_stretches(crossings, box, stretches_);
        ends_.push_back(stretches_.size());
    }
}

} // namespace legible::label
