#pragma once

#include "json/writer.hpp"

#include <legible/label/placement.hpp>

namespace legible::spec {

/// Writes the keys that mean something for the method: "scatter", "boundary", "line" or another.
void write_placement(json::Writer& out, const label::Placement& placement, std::string_view method);

} // namespace legible::spec
