#pragma once

#include "json/node.hpp"

#include <legible/json.hpp>

namespace legible::spec {

/// The table that an object's "data" and "read" give; `inherited` when it has no "data".
Table read_data(const json::Node& owner, const Table& inherited, const ParseOptions& options);

/// The file that a string names. Every path in a chart goes through here, so that none is read
/// unless the options allow it.
std::filesystem::path file_named(const json::Node& node, const ParseOptions& options);

} // namespace legible::spec
