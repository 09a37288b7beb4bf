#pragma once

#include "spec/data_json.hpp"

namespace legible::spec {

/// The "transform" of a chart or a mark, with the tables that it joins; empty when it has none.
std::vector<Step> read_transform(const json::Node& owner, const DataScope& scope,
                                 const ParseOptions& options);

/// Adds the "transform", if there are any steps.
void add_transform(json::Object& owner, const std::vector<Step>& steps, TableCollector& tables);

} // namespace legible::spec
