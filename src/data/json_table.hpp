#pragma once

#include "data/raw_table.hpp"
#include "json/value.hpp"

#include <legible/read.hpp>

namespace legible::data {

/// A table from a list of row objects or an object of columns. Errors are placed under `place`,
/// such as "marks[0].data".
Table table_from_json(const json::Value& value, const ReadOptions& options,
                      const std::string& place);

/// The cells of that table, before they are typed.
RawTable split_json(const json::Value& value, const ReadOptions& options, const std::string& place);

} // namespace legible::data
