#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace legible::program {

/// The exit statuses.
enum class Status { done, failed, wrong_usage, label_dropped };

/// A message as one line that is safe for a terminal, with "legible: " before it.
std::string message_line(std::string_view message);

/// Writes that line to standard error.
void complain(std::string_view message);

/// Runs the body of `main`, and turns an exception into a message and a status.
int run_guarded(const std::function<Status()>& body);

} // namespace legible::program
