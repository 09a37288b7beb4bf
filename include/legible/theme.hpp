#pragma once

#include <legible/by_name.hpp>

#include <optional>
#include <string>
#include <vector>

namespace legible {

/// A ready-made look.
enum class ThemeBase {
    automatic, ///< Light; on a page, the page's theme.
    light,
    dark,
    print, ///< Greys only.
};

/// A ready-made look, and changes to it. Colours are CSS colours and sizes are pixels; whatever
/// is empty or unset keeps the base's value.
struct Theme {
    ByName by_name = ByName();
    /// The colours to start from. On a page, the font and sizes start as the page's.
    ThemeBase base = ThemeBase::automatic;
    /// Behind everything; may be "transparent".
    std::string background{};
    /// Titles and labels.
    std::string ink{};
    /// Subtitle, caption and ticks.
    std::string secondary_ink{};
    /// Grid lines.
    std::string grid{};
    /// Base lines and tick marks.
    std::string axis{};
    /// Lines from labels to what they name.
    std::string leader{};
    /// The colours of series, in order.
    std::vector<std::string> palette{};
    /// A font family; Inter by default.
    std::string font{};
    /// Legends and axis titles; ticks, labels and the caption are 11/12 of it. 12 by default.
    std::optional<double> font_size{};
    /// 20 by default.
    std::optional<double> title_size{};
    /// 14 by default.
    std::optional<double> subtitle_size{};
    /// The width of data lines; 2 by default.
    std::optional<double> line_width{};
    /// The radius of dots; 3.5 by default.
    std::optional<double> dot_radius{};
    /// Clear space around the chart; 16 by default.
    std::optional<double> padding{};
};

/// How numbers and dates are spelled. The process's locale is never consulted.
struct Locale {
    ByName by_name = ByName();
    /// The decimal mark.
    std::string decimal = ".";
    /// What separates thousands. Unset is ",", or "." when the decimal mark is a comma.
    std::optional<std::string> group{};
    /// Twelve month names; empty is English.
    std::vector<std::string> months{};
    /// Twelve short month names; empty is English, or `months` when those are given.
    std::vector<std::string> short_months{};
};

} // namespace legible
