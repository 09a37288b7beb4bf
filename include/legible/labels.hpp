#pragma once

#include <legible/by_name.hpp>
#include <legible/label/boundary.hpp>
#include <legible/label/line.hpp>
#include <legible/label/scatter.hpp>
#include <legible/value.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace legible {

/// Which labeler places a mark's labels.
enum class LabelMethod {
    automatic, ///< What suits the mark.
    scatter,   ///< Near their points, with leaders where needed.
    boundary,  ///< In the margins, with leaders that never cross.
    line,      ///< At points that lie on one straight line.
};

/// What becomes of labels for which there is no room.
enum class Overflow {
    drop, ///< They are left out, reported and warned about.
    key,  ///< They become numbers, explained in a key beside the chart.
};

/// What each label names.
enum class LabelPer {
    row,
    group, ///< All the points that share its text. It stands where they are densest.
};

/// Where the labels of a line stand.
enum class LabelAt {
    automatic, ///< At the end, or along the line where the ends leave no room.
    end,
    start,
    both,   ///< At the start and at the end, as on a slope chart.
    along,  ///< On the curve where it is most alone, and turned with it.
    points, ///< At every point: above the upper of two close lines, and below the lower.
};

/// A rectangle in data coordinates. Each list is two values, or empty for the whole axis.
struct Region {
    ByName by_name = ByName();
    std::vector<Value> x{};
    std::vector<Value> y{};
};

/// Fixes the centre of the label with this text. Only other text can displace it.
struct Pin {
    ByName by_name = ByName();
    /// The label's text.
    std::string text{};
    /// Data coordinates; an empty one is that of the label's own point.
    Value x{};
    Value y{};
    /// Pixels to the right of there, and down.
    double dx = 0;
    double dy = 0;
};

/// A mark's labels. `{"country"}` sets the text alone; name any other field. Lengths are pixels.
struct Label {
    /// The column of text; a row with empty text gets no label. On a rule, band or text mark it
    /// is the text itself, unless the mark is drawn for each row and it is a column's exact name.
    std::string text{};
    /// The labeler.
    LabelMethod method = LabelMethod::automatic;
    /// A column of numbers: when room runs out, the lowest go first.
    std::string priority{};
    /// Labels only this many rows, those of the highest `priority`.
    std::optional<std::size_t> top{};
    /// A pattern for numbers or dates, as on an Axis.
    std::string format{};

    /// A font family, or a column of them.
    Channel font{};
    /// A font size, or a column of them.
    Channel size{};
    /// "regular" or "bold", or a column of those or of CSS weights.
    Channel weight{};
    /// A CSS colour, or a column of them; any other column goes through the colour scale.
    Channel color{};
    /// A thin rim of background colour, which keeps grid lines out of the letters.
    bool halo = true;
    /// A CSS colour for a box behind the text.
    std::string fill{};
    /// The width at which text wraps.
    std::optional<double> wrap{};
    /// Degrees clockwise.
    double rotate = 0;

    /// Scatter: how hard to try. Of the marks that set it, the highest counts.
    std::optional<label::Effort> effort{};
    /// Scatter: the method.
    label::ScatterAlgorithm algorithm = label::ScatterAlgorithm::automatic;
    /// Scatter: the side to prefer.
    label::Direction direction = label::Direction::any;
    /// Scatter: the greatest distance from marker to label.
    std::optional<double> max_leader{};
    /// Scatter: draws a leader to every label.
    bool always_leader = false;
    /// Lets a label lie inside its bubble, bar, slice or layer when it fits there.
    bool inside = true;
    /// Scatter: labels to fix in place.
    std::vector<Pin> pins{};
    /// Scatter: a region that the labels stay within.
    std::optional<Region> within{};
    /// Scatter: regions that all labels keep out of.
    std::vector<Region> avoid{};
    /// Scatter: what becomes of labels that do not fit.
    Overflow overflow = Overflow::drop;

    /// Boundary: the leaders' shape. Unset chooses one.
    std::optional<label::Leader> leader{};
    /// Boundary: the sides to use. Empty chooses them.
    std::vector<Side> sides{};
    /// Boundary: degrees between the hand and the arm of a `do` leader.
    double angle = 45;
    /// Boundary: where leaders meet labels. Unset chooses.
    std::optional<label::Ports> ports{};
    /// Boundary: what to minimise. Unset chooses.
    std::optional<label::Objective> objective{};
    /// Boundary: the weight of the penalty for passing near other points. Unset chooses one.
    std::optional<double> closeness{};

    /// Line: how labels attach to their points; `elastic` wraps them as needed. Unset chooses.
    std::optional<label::LineModel> model{};
    /// Line: uses the largest font size at which every label sits at its point.
    bool maximize = false;
    /// Line: the font sizes to choose between; either implies `maximize`. By default, from the
    /// labels' own size to half as much again.
    std::optional<double> min_size{};
    std::optional<double> max_size{};

    /// Scatter: lets a label that has no clean place run its leader over markers, and at last cover
    /// lines or unlabelled dots. False drops it.
    bool relax = true;
    /// On dots and text: a label for each row, or one for each distinct text.
    LabelPer per = LabelPer::row;

    /// An SQL expression: only the rows for which it holds are labelled.
    std::string where{};
    /// In place of `text`: "{name}: {sales:$,.0f}". Braces hold a column and perhaps a format, and
    /// "{{" is a brace. On stacks and pies "{share}" is the share. "template" in JSON.
    std::string template_{}; // NOLINT(readability-identifier-naming): a keyword

    /// On a line: where its labels stand. Their text is that of the row there.
    LabelAt at = LabelAt::automatic;
};

} // namespace legible
