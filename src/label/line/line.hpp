#pragma once

#include <legible/label/line.hpp>

#include <functional>

namespace legible::label::line {

/// Says whether a site's label may have a box. Both are in the problem's terms.
using Permit = std::function<bool(std::size_t site, const Box& box)>;

/// As `place_line`, with only those boxes that are permitted. A corner label takes another corner;
/// a sliding one is left out.
Placement place_permitted(const LineProblem& problem, const Permit& permit,
                          const std::stop_token& stop);

/// Whether `place_permitted` would place every label of a valid corner problem. Quicker, since it
/// seeks no partial answer.
bool all_corners_fit(const LineProblem& problem, const Permit& permit, const std::stop_token& stop);

} // namespace legible::label::line
