#pragma once

#include "label/scatter/fan.hpp"

namespace legible::label::scatter {

/// Greedy rounds and a local search. It may reorder the fans; the answer follows their new order.
Positions place_automatically(std::span<Fan> fans, const Plan& plan, unsigned threads);

} // namespace legible::label::scatter
