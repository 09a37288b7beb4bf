#pragma once

#include "spec/node.hpp"

#include <legible/json.hpp>

namespace legible::spec {

Mark read_mark(const Node& node, const Table& inherited, const ParseOptions& options);

} // namespace legible::spec
