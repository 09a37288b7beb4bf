#pragma once

#include "layout/body.hpp"

#include <legible/figure.hpp>

namespace legible {

/// Cairo draws no picture with a longer side.
inline constexpr Allowed canvas_sides{1, 32'767};

/// How a chart looks and spells, which the charts of a page inherit.
struct InheritedStyle {
    ResolvedTheme theme;
    Locale locale;
    std::vector<Value> highlight{};
    std::map<std::string, std::string> color_map{};
};

struct Tools {
    const LayoutOptions& options;
    typeset::Shaper& shaper;
};

InheritedStyle style_of(const Chart& chart, const InheritedStyle& inherited);

/// The heights of the text above and below a chart.
struct HeadingHeights {
    double header = 0;
    double footer = 0;
};

HeadingHeights heading_heights(const Chart& chart, double width, const ResolvedTheme& theme,
                               const Tools& tools);

/// Lays out a chart's padding and headings, and between them its marks or its page of charts. The
/// headings get at least the room in `least`.
Section lay_out_chart(const Chart& chart, const Room& room, const InheritedStyle& own,
                      const Tools& tools, const HeadingHeights& least = {});

} // namespace legible
