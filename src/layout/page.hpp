#pragma once

#include "layout/framing.hpp"

namespace legible {

/// The width of a page whose user gave none.
double usual_page_width(const Chart& page);

/// Lays out a page's charts in a grid, row by row.
Section lay_out_page(const Chart& page, const Room& room, InheritedStyle inherited,
                     const Tools& tools);

} // namespace legible
