#pragma once

#include <legible/by_name.hpp>
#include <legible/marks.hpp>
#include <legible/scales.hpp>
#include <legible/theme.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace legible {

/// Where legends go.
enum class LegendPosition {
    automatic, ///< On top, and only for series that labels do not name.
    top,
    bottom,
    left,
    right,
    inside, ///< In an empty corner of the panel; on top when there is none.
    none,
};

/// The legends of colour, shape and size.
struct Legend {
    ByName by_name = ByName();
    /// Where they go.
    LegendPosition position = LegendPosition::automatic;

    friend bool operator==(const Legend&, const Legend&) = default;
};

/// Small multiples: a panel for each value of a column.
struct Facet {
    ByName by_name = ByName();
    /// The column. A mark whose table lacks it is drawn whole in every panel.
    std::string by{};
    /// Panels in a row. Unset suits the canvas.
    std::optional<std::size_t> columns{};
    /// Gives each panel an x scale of its own.
    bool free_x = false;
    /// Gives each panel a y scale of its own.
    bool free_y = false;

    friend bool operator==(const Facet&, const Facet&) = default;
};

/// What to draw: marks on shared axes, or a page of other charts. Lengths are CSS pixels.
struct Chart {
    ByName by_name = ByName();
    /// Above the chart, in bold; it wraps, as the next two do.
    std::string title{};
    /// Under the title.
    std::string subtitle{};
    /// At the foot: the source, say.
    std::string caption{};
    /// For screen readers; not drawn. Empty describes the marks.
    std::string description{};
    /// Unset is 720, or for a page 480 a column.
    std::optional<double> width{};
    /// Unset is 450, or what the chart needs for its categories, facets or rows of labels.
    std::optional<double> height{};
    /// The horizontal axis.
    Axis x{};
    /// The vertical axis, on the left.
    Axis y{};
    /// A second vertical axis on the right, for the marks that ask for it.
    Axis y2{};
    /// Makes the chart a map.
    Projection projection = Projection::automatic;
    /// The colour scale.
    ColorScale color{};
    /// The size scale.
    SizeScale size{};
    /// The legends.
    Legend legend{};
    /// Small multiples.
    Facet facet{};
    /// Colours, fonts and sizes.
    Theme theme{};
    /// The spelling of numbers and dates. Unset is English; on a page, the page's.
    std::optional<Locale> locale{};
    /// The layers, from the bottom up.
    std::vector<Mark> marks{};
    /// For a page: charts in a row. Unset is 2.
    std::optional<std::size_t> columns{};
    /// In place of `marks`, makes this a page of charts in a grid. The page sets their widths and
    /// passes on its theme and locale. Axes, scales, a legend or facets on a page are an error.
    std::vector<Chart> charts{};
    /// The table of the marks that are made with `{}`. Unset is the page's.
    Table data{};
    /// Steps for `data`: the marks that use it, on any chart of a page, get the result. Without
    /// `data`, every mark's table goes through them.
    std::vector<Step> transform{};
    /// Series or categories that stand out: in colour, named and on top. The rest are grey. Empty
    /// is the page's.
    std::vector<Value> highlight{};
};

} // namespace legible
