#pragma once

#include <optional>
#include <string_view>

namespace legible::data {

/// Removes a time such as "14:30", "2:30:05.25 PM" or "14:30+02:00" from the start of the text, and
/// gives it as seconds from midnight UTC. Empty when it is no valid time.
std::optional<double> take_time_of_day(std::string_view& text);

} // namespace legible::data
