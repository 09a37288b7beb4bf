#pragma once

#include <legible/by_name.hpp>
#include <legible/value.hpp>

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace legible {

/// How values are spaced along an axis, or along a run of colours.
enum class ScaleType {
    automatic, ///< Linear for numbers, time for dates, category for text.
    linear,
    log,    ///< Rows that are not positive are left out, with a warning.
    symlog, ///< Logarithmic far from zero and linear near it, so it takes any number.
    sqrt,
    time,
    category,
    mercator, ///< Latitudes in degrees, up to 85 either way; the y axis of that projection.
};

/// How a map's x and y are tied to each other. Under any of these the axes are hidden by default.
enum class Projection {
    automatic,       ///< Not tied, unless there are shapes or an image in pixel coordinates.
    plain,           ///< A unit is as long on both axes.
    equirectangular, ///< Degrees, true to shape at the middle latitude; the default for shapes.
    mercator,        ///< Degrees, true to shape everywhere, with sizes growing towards the poles.
    equal_earth,     ///< Degrees, true to area, for the whole world.
    albers_usa, ///< Degrees, true to area, for the United States; Alaska and Hawaii are insets.
};

/// An axis and its scale.
struct Axis {
    ByName by_name = ByName();
    /// How values are spaced.
    ScaleType type = ScaleType::automatic;
    /// Unset is the column's name on a number axis, and nothing on others.
    std::optional<std::string> title{};
    /// The two ends, of which an empty one follows the data; marks are clipped to them. On a
    /// category axis, the categories to show, in order.
    std::vector<Value> domain{};
    /// Whether the axis reaches zero. By default on for bars and areas.
    Toggle zero{};
    /// Runs the axis the other way.
    bool reverse = false;
    /// Where to put ticks; empty chooses round values.
    std::vector<Value> ticks{};
    /// A number pattern such as ",.0f", ".1%", "s", "$,.2f" or "{.1f} kg", or on a time axis a
    /// date pattern such as "%b %Y". Empty chooses one.
    std::string format{};
    /// Grid lines at the ticks. By default on for number axes.
    Toggle grid{};
    /// Whether ticks and title are shown. By default on, except for maps and images.
    Toggle visible{};
    /// A text for each of `ticks`, in place of its value.
    std::vector<std::string> tick_labels{};

    friend bool operator==(const Axis&, const Axis&) = default;
};

/// A run of colours for numbers.
enum class ColorScheme {
    automatic, ///< Diverging when `center` is set, greys in the print theme, otherwise viridis.
    viridis,
    blues,
    greys,
    diverging, ///< Blue through white to red.
};

/// How the `color` channel of every mark becomes a colour.
struct ColorScale {
    ByName by_name = ByName();
    /// Automatic gives text, and the series of lines and bars, one colour a category.
    ScaleType type = ScaleType::automatic;
    /// The legend's title. Unset is the column's name, where the entries need it.
    std::optional<std::string> title{};
    /// The two ends of the run; or categories in the order of the palette, before any others.
    std::vector<Value> domain{};
    /// The run of colours for numbers.
    ColorScheme scheme = ColorScheme::automatic;
    /// CSS colours in place of the theme's palette or of the scheme.
    std::vector<std::string> palette{};
    /// The value at the middle of the run; 0 for the diverging scheme.
    std::optional<double> center{};
    /// Runs the colours the other way.
    bool reverse = false;
    /// A pattern for the legend, as on an Axis.
    std::string format{};
    /// CSS colours for categories, by name; the others take the palette's. A page hands it down.
    std::map<std::string, std::string> map{};
    /// Rising values that divide numbers into classes, each of one colour. A class holds its lower
    /// break.
    std::vector<double> breaks{};
    /// In place of `breaks`: this many classes, with about as many values in each.
    std::optional<std::size_t> quantiles{};

    friend bool operator==(const ColorScale&, const ColorScale&) = default;
};

/// How the `size` channel of dots becomes an area.
struct SizeScale {
    ByName by_name = ByName();
    /// The legend's title. Unset is the column's name.
    std::optional<std::string> title{};
    /// The radius of the largest value, in pixels. Unset suits the canvas and the data.
    std::optional<double> max_radius{};
    /// A number pattern for the legend, as on an Axis.
    std::string format{};

    friend bool operator==(const SizeScale&, const SizeScale&) = default;
};

} // namespace legible
