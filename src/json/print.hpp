#pragma once

#include "json/value.hpp"

#include <string>

namespace legible::json {

/// JSON for people to read and edit, with a final line break. What fits on a line stays on one;
/// a longer object takes a line for each member, and a longer list of values wraps like prose.
/// Every finite number parses back to the same bits.
std::string print(const Value& value);

} // namespace legible::json
