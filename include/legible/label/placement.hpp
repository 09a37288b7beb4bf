#pragma once

#include <legible/error.hpp>
#include <legible/geometry.hpp>

#include <cstddef>
#include <string>
#include <vector>

namespace legible::label {

/// Where one site's label goes.
struct PlacedLabel {
    /// The site's index in the problem.
    std::size_t site = 0;
    /// The label's rectangle.
    Box box{};
    /// The line from the site to the label, which may bend. Empty when the label needs none.
    std::vector<Point> leader{};
    /// Whether a scatter label needed its problem's `relax`: its leader passes over a marker, or it
    /// covers a marker or a line, or either all but does.
    bool relaxed = false;

    friend bool operator==(const PlacedLabel&, const PlacedLabel&) = default;
};

/// A labeler's answer. Each site that wants a label is in `labels` or in `unplaced`, once.
struct Placement {
    /// The labels that were placed, in the order of their sites.
    std::vector<PlacedLabel> labels{};
    /// The sites whose labels were left out, in rising order.
    std::vector<std::size_t> unplaced{};
    /// False when a boundary or line answer leaves sites out. Always true of a scatter answer.
    bool feasible = true;
    /// Why not, when `feasible` is false; otherwise empty, or a remark on how it was solved.
    std::string reason{};
    /// True when a boundary or line answer is proven to be the best there is.
    bool optimal = false;
    /// The factor by which a line problem with `maximize` scaled its labels; otherwise 1.
    double scale = 1;

    friend bool operator==(const Placement&, const Placement&) = default;
};

} // namespace legible::label
