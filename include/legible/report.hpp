#pragma once

#include <legible/geometry.hpp>
#include <legible/label/boundary.hpp>
#include <legible/label/line.hpp>
#include <legible/label/scatter.hpp>
#include <legible/text_role.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace legible {

/// A piece of text that was drawn.
struct DrawnText {
    /// All of it, even when it was wrapped or shortened.
    std::string text{};
    /// What it is for.
    TextRole role = TextRole::label;
    /// The upright box around it, in canvas pixels.
    Box box{};
    /// Degrees clockwise by which it is turned.
    double rotate = 0;
};

/// A piece of text for which there was no room.
struct DroppedText {
    /// The text.
    std::string text{};
    /// A label, or a tick, legend or key entry.
    TextRole role = TextRole::label;
    /// On a page, the index of its chart.
    std::optional<std::size_t> chart{};
    /// For a label, the index of its mark, and its row in the mark's table.
    std::optional<std::size_t> mark{};
    std::optional<std::size_t> row{};
};

/// A placement problem that layout solved, in canvas pixels, and its answer.
struct Labeling {
    /// "scatter", "boundary" or "line"; "series-end", "fixed", "group" or "list"; or a mark's type,
    /// for labels on or beside its own shapes.
    std::string method{};
    /// The problem: one of these is set. A mark's own labels are listed as scatter sites.
    std::optional<label::ScatterProblem> scatter{};
    std::optional<label::BoundaryProblem> boundary{};
    std::optional<label::LineProblem> line{};
    /// The answer.
    label::Placement placement{};
};

/// What layout decided, and what it had to leave out.
struct Report {
    /// The canvas, in pixels.
    double width = 0;
    double height = 0;
    /// Every piece of text that is drawn.
    std::vector<DrawnText> texts{};
    /// The problems that the labelers solved.
    std::vector<Labeling> labelings{};
    /// Every piece of text that is not drawn.
    std::vector<DroppedText> dropped{};
    /// Rows and text left out, and anything else that a reader of the chart would not notice.
    std::vector<std::string> warnings{};
};

} // namespace legible
