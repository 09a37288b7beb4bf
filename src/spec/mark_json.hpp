#pragma once

#include "spec/data_json.hpp"

#include <string_view>
#include <vector>

namespace legible::spec {

Mark read_mark(const json::Node& node, const DataScope& scope, const ParseOptions& options);
json::Value encode_mark(const Mark& mark, const WrittenScope& scope);

/// The types of mark, such as "bar", that need nothing but a table; given a key, only those that
/// have that option.
std::vector<std::string_view> table_marks(std::string_view with_key = {});

} // namespace legible::spec
