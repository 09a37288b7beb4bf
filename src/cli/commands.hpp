#pragma once

#include "cli/arguments.hpp"

namespace legible::cli {

/// Carries out the command. Throws Error when it fails.
Status run(const Arguments& arguments);

} // namespace legible::cli
