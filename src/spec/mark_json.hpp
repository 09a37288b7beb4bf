#pragma once

#include "json/node.hpp"

#include <legible/json.hpp>

namespace legible::spec {

Mark read_mark(const json::Node& node, const Table& inherited, const ParseOptions& options);

} // namespace legible::spec
