#pragma once

#include "layout/body.hpp"

#include <legible/figure.hpp>

namespace legible {

/// Cairo draws no picture with a longer side.
inline constexpr Allowed canvas_sides{1, 32'767};

/// How a chart looks and spells, which the charts of a page inherit.
struct Manner {
    Look look;
    Locale locale;
};

struct Tools {
    const LayoutOptions& options;
    typeset::Shaper& shaper;
};

Manner manner_of(const Chart& chart, const Manner& inherited);

/// The heights of the text above and below a chart.
struct HeadingHeights {
    double header = 0;
    double footer = 0;
};

HeadingHeights heading_heights(const Chart& chart, double width, const Look& look,
                               const Tools& tools);

/// Lays out a chart's padding and headings, and between them its marks or its page of charts. The
/// headings get at least the room in `least`.
Section lay_out_chart(const Chart& chart, const Room& room, const Manner& own, const Tools& tools,
                      const HeadingHeights& least = {});

} // namespace legible
