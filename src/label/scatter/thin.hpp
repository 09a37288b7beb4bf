#pragma once

#include <legible/label/scatter.hpp>

#include <cstddef>
#include <vector>

namespace legible::label::scatter {

/// Of the sites that want labels, those that should keep them, in rising order. That is all of
/// them, unless their labels would fill nearly all the room that there is. Then it is as many as
/// read well: pins, then by priority, and among equals spread over the picture.
///
/// No label may cover a site that wants one, so in an overfull problem few find a place. Take `w`
/// and `h` from the others, and relaxed labels may cover them. The problem's numbers must be
/// finite.
std::vector<std::size_t> sites_worth_labeling(const ScatterProblem& problem);

} // namespace legible::label::scatter
