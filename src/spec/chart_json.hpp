#pragma once

#include "json/node.hpp"

#include <legible/json.hpp>

namespace legible::spec {

/// The "version" of a chart that has none.
inline constexpr std::size_t format_version = 1;

Chart read_chart(const json::Node& node, const ParseOptions& options);

} // namespace legible::spec
