#pragma once

#include <string_view>

namespace legible::testing {

/// Feeds the bytes to the parser of that name, which is a folder of inputs/. Returns whether it
/// accepted them; anything but that or an Error is a fault.
bool feed(std::string_view target, std::string_view bytes);

} // namespace legible::testing
