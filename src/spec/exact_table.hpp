#pragma once

#include "json/node.hpp"

#include <legible/limits.hpp>
#include <legible/table.hpp>

// One of a chart's "tables". These two undo each other, down to the last bit and warning.
namespace legible::spec {

Table read_exact_table(const json::Node& node, const Limits& limits, const std::stop_token& stop);
json::Value encode_exact_table(const Table& table);

} // namespace legible::spec
