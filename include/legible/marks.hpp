#pragma once

#include <legible/by_name.hpp>
#include <legible/export.hpp>
#include <legible/labels.hpp>
#include <legible/table.hpp>
#include <legible/transform.hpp>
#include <legible/value.hpp>

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <vector>

// The functions here only record their arguments; `layout` checks them, and throws.
namespace legible {

/// One layer of a chart, made by the functions below. Cheap to copy.
class LEGIBLE_API Mark {
public:
    /// Private to the library.
    struct Definition;
    explicit Mark(std::shared_ptr<const Definition> definition)
        : definition_(std::move(definition)) {}
    const Definition& definition() const { return *definition_; }

private:
    std::shared_ptr<const Definition> definition_;
};

/// Which of the two vertical axes a mark is measured on.
enum class YAxis { y, y2 };

/// Which way a mark's values run.
enum class Orientation {
    automatic,  ///< Horizontal when `y` holds the categories, or `x` the only values.
    vertical,   ///< Values run along y.
    horizontal, ///< Values run along x.
};

/// How rows that share a position and a series become one value.
enum class Aggregate {
    automatic, ///< The sum, or without a value column the count. A line keeps every row.
    sum,
    mean,
    median,
    min,
    max,
    count,
};

/// How series share a position.
enum class Stack {
    sum,     ///< One on another.
    percent, ///< One on another, as shares of their total.
    none,    ///< Bars side by side; areas each from zero.
    /// As `sum` within a mark. Marks that are one series each, by their `name`, stay apart unless
    /// one of them asks for `sum`, `percent` or totals.
    automatic,
};

/// The order of categories.
enum class Sort {
    none, ///< As in the table; numbers and dates rising.
    ascending,
    descending,
};

/// How a line gets from point to point.
enum class Curve {
    linear,
    step,        ///< Horizontal to the next point's x, then vertical.
    step_before, ///< Vertical first, then horizontal.
    monotone,    ///< Smooth, and never beyond its points.
};

/// The options of `dot`.
struct DotOptions {
    ByName by_name = ByName();
    /// The position. Both are required.
    PositionChannel x{};
    PositionChannel y{};
    /// A column for the colour scale, or a CSS colour.
    Channel color{};
    /// A column that the area follows, or a radius in pixels.
    Channel size{};
    /// A column of categories, or "circle", "square", "triangle", "diamond", "cross" or "star".
    Channel shape{};
    /// From 0 to 1. Unset is lower for bubbles and for many dots.
    std::optional<double> opacity{};
    /// Without a `color` column, makes the mark one series of this name in the legend.
    std::string name{};
    /// The axis of `y`.
    YAxis axis = YAxis::y;
    /// A label for each dot.
    Label label{};
    /// Steps that the data go through first.
    std::vector<Step> transform{};
};

/// A dot for each row: scatter and bubble charts.
LEGIBLE_API Mark dot(const Table& data, DotOptions options);

/// The options of `line`.
struct LineOptions {
    ByName by_name = ByName();
    /// The position. A row without `y` leaves a gap.
    PositionChannel x{};
    PositionChannel y{};
    /// A column that makes one series for each value, or a CSS colour.
    Channel color{};
    /// A column that makes series without colouring them.
    Channel series{};
    /// The path between points.
    Curve curve = Curve::linear;
    /// Pixels. Unset is the theme's.
    std::optional<double> width{};
    /// Pixels of dash and gap by turns; empty is solid.
    std::vector<double> dash{};
    /// From 0 to 1; 1 by default.
    std::optional<double> opacity{};
    /// Joins points in the table's order, not from left to right.
    bool keep_order = false;
    /// Combines rows that share an x.
    Aggregate aggregate = Aggregate::automatic;
    /// Without a `color` column, makes the mark one series of this name.
    std::string name{};
    /// The axis of `y`.
    YAxis axis = YAxis::y;
    /// Names each series at its end. Up to twelve are named unasked, unless a legend is asked for.
    Label label{};
    /// Steps that the data go through first.
    std::vector<Step> transform{};
};

/// A line for each series.
LEGIBLE_API Mark line(const Table& data, LineOptions options);

/// The options of `area`.
struct AreaOptions {
    ByName by_name = ByName();
    /// The position, and the layer's thickness there.
    PositionChannel x{};
    PositionChannel y{};
    /// Makes the area a band from `y` to this, not stacked.
    Channel to{};
    /// A column that makes one layer for each value, or a CSS colour.
    Channel color{};
    /// How layers pile up.
    Stack stack = Stack::automatic;
    /// The path between points.
    Curve curve = Curve::linear;
    /// From 0 to 1. Unset is lower where layers overlap.
    std::optional<double> opacity{};
    /// Combines rows that share an x.
    Aggregate aggregate = Aggregate::automatic;
    /// Without a `color` column, makes the mark one series of this name.
    std::string name{};
    /// The axis of `y`.
    YAxis axis = YAxis::y;
    /// Names each layer: inside it where that fits, otherwise at its end. As for lines, unasked.
    Label label{};
    /// Steps that the data go through first.
    std::vector<Step> transform{};
};

/// Filled layers, or a band between two columns.
LEGIBLE_API Mark area(const Table& data, AreaOptions options);

/// The options of `bar`.
struct BarOptions {
    ByName by_name = ByName();
    /// One is the category and the other the value; without a value, rows are counted.
    PositionChannel x{};
    PositionChannel y{};
    /// Makes each row a bar from its value to this, for waterfall and Gantt charts.
    Channel to{};
    /// A column that makes one series for each value, or a CSS colour.
    Channel color{};
    /// Which way bars run.
    Orientation orientation = Orientation::automatic;
    /// Stacked, 100% or grouped.
    Stack stack = Stack::automatic;
    /// Orders the categories by their totals.
    Sort sort = Sort::none;
    /// Combines rows that share a category and a series.
    Aggregate aggregate = Aggregate::automatic;
    /// From 0 to 1; 1 by default.
    std::optional<double> opacity{};
    /// Writes each stack's total beyond it.
    bool totals = false;
    /// Without a `color` column, makes the mark one series of this name in the legend.
    std::string name{};
    /// The axis of `y`.
    YAxis axis = YAxis::y;
    /// A label for each bar. The value's column gives its combined value, and "count" its rows.
    Label label{};
    /// Steps that the data go through first.
    std::vector<Step> transform{};
};

/// Bars from zero, or between two values.
LEGIBLE_API Mark bar(const Table& data, BarOptions options);

/// What a pie's label shows after the slice's name.
enum class PieAmount { percent, value, none };

/// The options of `pie`.
struct PieOptions {
    ByName by_name = ByName();
    /// The size of a slice, never negative. Without it, rows are counted.
    Channel value{};
    /// The column that tells slices apart; the label's by default. Rows that share it are summed.
    Channel color{};
    /// The hole of a donut, as a share of the radius: from 0 to 0.9.
    double hole = 0;
    /// Slices under this share of the whole, from 0 to 1, merge into one.
    double other_below = 0;
    /// The name of that slice.
    std::string other_name = "Other";
    /// Orders the slices by size.
    Sort sort = Sort::none;
    /// Degrees clockwise from the top. Unset is 0, unless turning makes room for callouts.
    std::optional<double> start_angle{};
    /// The amount that each label shows.
    PieAmount amount = PieAmount::percent;
    /// Names each slice: inside it where that fits, otherwise in a callout.
    Label label{};
    /// Steps that the data go through first.
    std::vector<Step> transform{};
};

/// A pie or donut. It shares its panel with no other mark.
LEGIBLE_API Mark pie(const Table& data, PieOptions options);

/// The options of `histogram`.
struct HistogramOptions {
    ByName by_name = ByName();
    /// The numbers to count. A bin holds its lower edge and not its upper.
    PositionChannel x{};
    /// A column that makes stacked series, or a CSS colour.
    Channel color{};
    /// About how many bins, of a round width. Unset follows the Freedman–Diaconis rule.
    std::optional<std::size_t> bins{};
    /// The exact width of a bin, in place of `bins`.
    std::optional<double> bin_width{};
    /// From 0 to 1; 1 by default.
    std::optional<double> opacity{};
    /// The text "count" labels each bar.
    Label label{};
    /// Steps that the data go through first.
    std::vector<Step> transform{};
};

/// How many rows fall in each bin.
LEGIBLE_API Mark histogram(const Table& data, HistogramOptions options);

/// The options of `box`.
struct BoxOptions {
    ByName by_name = ByName();
    /// One is the value and the other, which may be left out, the category.
    PositionChannel x{};
    PositionChannel y{};
    /// A column that makes boxes side by side, or a CSS colour.
    Channel color{};
    /// Which way boxes run.
    Orientation orientation = Orientation::automatic;
    /// Whiskers reach the last value within this many interquartile ranges of the box.
    double whisker = 1.5;
    /// Orders the categories by their medians.
    Sort sort = Sort::none;
    /// A label for each outlier.
    Label label{};
    /// Steps that the data go through first.
    std::vector<Step> transform{};
};

/// Box plots. Quartiles interpolate linearly between values, as R and NumPy do by default.
LEGIBLE_API Mark box(const Table& data, BoxOptions options);

/// The options of `heatmap`.
struct HeatmapOptions {
    ByName by_name = ByName();
    /// The cell's column and row. Both are required.
    Channel x{};
    Channel y{};
    /// The value that colours a cell. Without it, rows are counted.
    Channel color{};
    /// Combines rows that share a cell.
    Aggregate aggregate = Aggregate::automatic;
    /// A label for each cell. The colour's column, or "count", gives the cell's combined value.
    Label label{};
    /// Steps that the data go through first.
    std::vector<Step> transform{};
};

/// A grid of coloured cells.
LEGIBLE_API Mark heatmap(const Table& data, HeatmapOptions options);

/// The options of `timeline`.
struct TimelineOptions {
    ByName by_name = ByName();
    /// Dates or numbers: `x` for a horizontal timeline, or `y` for one that reads downwards.
    Channel x{};
    Channel y{};
    /// Where a span ends, which may not be before it starts. A row without an end is a dot.
    Channel to{};
    /// A column for the colour scale, or a CSS colour.
    Channel color{};
    /// A label for each event.
    Label label{};
    /// Steps that the data go through first.
    std::vector<Step> transform{};
};

/// Events and spans along one axis. Without a `height`, the chart takes what the labels need.
LEGIBLE_API Mark timeline(const Table& data, TimelineOptions options);

/// The options of `rule`. Here and in `band` and `text`, text that is no column's name is a date
/// or a category, and a mark whose positions are all constants is drawn once.
struct RuleOptions {
    ByName by_name = ByName();
    /// Give one: `x` for a vertical line, `y` for a horizontal one.
    Channel x{};
    Channel y{};
    /// A column for the colour scale, or a CSS colour.
    Channel color{};
    /// Pixels; 1 by default.
    std::optional<double> width{};
    /// Pixels of dash and gap by turns; empty is solid.
    std::vector<double> dash{};
    /// The axis of `y`.
    YAxis axis = YAxis::y;
    /// A label along the line.
    Label label{};
    /// Steps that the data go through first.
    std::vector<Step> transform{};
};

/// Reference lines across the panel. For constants, `data` is `{}`.
LEGIBLE_API Mark rule(const Table& data, RuleOptions options);

/// The options of `band`.
struct BandOptions {
    ByName by_name = ByName();
    /// Where the range starts; give one.
    Channel x{};
    Channel y{};
    /// Where it ends. Required.
    Channel to{};
    /// A column for the colour scale, or a CSS colour.
    Channel color{};
    /// From 0 to 1; 0.12 by default.
    std::optional<double> opacity{};
    /// The axis of `y`.
    YAxis axis = YAxis::y;
    /// A label in the band.
    Label label{};
    /// Steps that the data go through first.
    std::vector<Step> transform{};
};

/// Shaded ranges across the panel. For constants, `data` is `{}`.
LEGIBLE_API Mark band(const Table& data, BandOptions options);

/// Which part of a fixed text stands at its point.
enum class TextAlign { center, left, right };

/// The options of `text`.
struct TextOptions {
    ByName by_name = ByName();
    /// The point that the note is about. Both are required.
    Channel x{};
    Channel y{};
    /// Stands the note off, with an arrow to the point.
    bool arrow = false;
    /// The axis of `y`.
    YAxis axis = YAxis::y;
    /// The note. Required.
    Label label{};
    /// Draws the note exactly at its point, over any marks. Other labels keep off it.
    bool fixed = false;
    /// For a fixed note: whether its middle, its left end or its right end is at the point.
    TextAlign align = TextAlign::center;
    /// Steps that the data go through first.
    std::vector<Step> transform{};
};

/// Notes at points. For constants, `data` is `{}`.
LEGIBLE_API Mark text(const Table& data, TextOptions options);

/// The options of `error_bar`.
struct ErrorBarOptions {
    ByName by_name = ByName();
    /// One is the position and the other the value.
    Channel x{};
    Channel y{};
    /// Makes the interval run from the value to this.
    Channel to{};
    /// In place of `to`: makes it the value plus and minus this.
    Channel error{};
    /// A column for the colour scale, or a CSS colour.
    Channel color{};
    /// Which way intervals run.
    Orientation orientation = Orientation::automatic;
    /// The axis of `y`.
    YAxis axis = YAxis::y;
    /// Steps that the data go through first.
    std::vector<Step> transform{};
};

/// An interval for each row. "error-bar" in JSON.
LEGIBLE_API Mark error_bar(const Table& data, ErrorBarOptions options);

/// The options of `trend`.
struct TrendOptions {
    ByName by_name = ByName();
    /// The points to fit. Both are required.
    PositionChannel x{};
    PositionChannel y{};
    /// A column that makes one fit for each value, or a CSS colour.
    Channel color{};
    /// Pixels; 1.5 by default.
    std::optional<double> width{};
    /// Pixels of dash and gap by turns; empty is solid.
    std::vector<double> dash{};
    /// The axis of `y`.
    YAxis axis = YAxis::y;
    /// Steps that the data go through first.
    std::vector<Step> transform{};
};

/// The least-squares line, fitted as the axes show the points: on a log axis, to logarithms.
LEGIBLE_API Mark trend(const Table& data, TrendOptions options);

} // namespace legible
