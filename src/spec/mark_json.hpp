#pragma once

#include "json/node.hpp"

#include <legible/json.hpp>

namespace legible::spec {

Mark read_mark(const json::Node& node, const Table& inherited, const ParseOptions& options);

/// Whether marks of a type, such as "bar", have an option of that key.
bool mark_has_option(std::string_view type, std::string_view key);

} // namespace legible::spec
