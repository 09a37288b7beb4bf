#pragma once

#include "cli/arguments.hpp"
#include "json/writer.hpp"

#include <legible/read.hpp>

namespace legible::cli {

/// The flags as a chart's "read" object.
void write_read_flags(json::Writer& out, const ReadFlags& flags);

ReadOptions read_options(const ReadFlags& flags);

} // namespace legible::cli
