#pragma once

#include "cli/arguments.hpp"

namespace legible::cli {

/// The chart that `plot` draws, as JSON, with `data` as its data's path.
std::string plot_spec(const Arguments& arguments, const std::string& data);

/// The flag that a place in that chart comes from, such as "-x" for "marks[0].x"; otherwise the
/// place itself.
std::string flag_for(const std::string& place, const PlotFlags& flags);

} // namespace legible::cli
