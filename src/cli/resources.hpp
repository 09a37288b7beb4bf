#pragma once

#include "cli/arguments.hpp"

#include <legible/figure.hpp>

namespace legible::cli {

/// The default limits, changed by each NAME=NUMBER.
Limits limits_from(const std::vector<std::string>& pairs);

LayoutOptions layout_options(const ResourceFlags& flags);

} // namespace legible::cli
