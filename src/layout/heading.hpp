#pragma once

#include "layout/display_list.hpp"
#include "layout/room.hpp"
#include "style/resolved_theme.hpp"
#include "text/shaper.hpp"

#include <legible/chart.hpp>

namespace legible {

/// A chart's title and subtitle above, and its caption below, each with the space that sets it
/// off from the body. Either may be empty.
struct Headings {
    Block header;
    Block footer;
};

Headings make_headings(const Chart& chart, double width, const ResolvedTheme& theme,
                       typeset::Shaper& shaper);

} // namespace legible
