#pragma once

#include "data/json_rows.hpp"

namespace legible::data {

/// Adds a row for each item of the list under `key` in each of the series, with that series' other
/// members beside it. An item's cells are called "KEY.1" or "KEY.NAME".
void add_series(JsonRows& rows, const json::List& series, const std::string& key,
                const std::string& place);

} // namespace legible::data
