#pragma once

#include "layout/room.hpp"
#include "layout/sheet.hpp"
#include "style/look.hpp"
#include "text/shaper.hpp"

#include <legible/chart.hpp>

namespace legible {

/// A chart's title and subtitle above, and its caption below, each with the space that sets it
/// off from the body. Either may be empty.
struct Headings {
    Block header;
    Block footer;
};

Headings make_headings(const Chart& chart, double width, const Look& look, typeset::Shaper& shaper);

} // namespace legible
