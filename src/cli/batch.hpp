#pragma once

#include "cli/arguments.hpp"

namespace legible::cli {

/// Renders each line of a JSON Lines file, on every core. A job that fails is reported with its
/// line, and the rest go on.
Status run_batch(const Arguments& arguments);

} // namespace legible::cli
