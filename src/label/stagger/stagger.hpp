#pragma once

#include "geometry/box.hpp"
#include "geometry/extent.hpp"

#include <optional>
#include <span>
#include <vector>

namespace legible::label {

/// The label of a vertical rule.
struct RuleLabel {
    double x = 0;
    Size size;
};

/// From a rule to its own label, and from that label's far end to any other rule.
inline constexpr double to_own_rule = 4;
inline constexpr double to_other_rule = 9;

/// A box for each label, against its own rule and above y = 0, where the rules start. Each rule can
/// go on up to the top of its label and meet no other. Nothing, if they do not fit within `room`.
std::optional<std::vector<Box>> stagger(std::span<const RuleLabel> labels, Extent room);

} // namespace legible::label
