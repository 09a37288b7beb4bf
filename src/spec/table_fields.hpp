#pragma once

#include "data/unit.hpp"
#include "spec/read_fields.hpp"

#include <legible/value.hpp>

#include <string>
#include <vector>

namespace legible::spec {

/// A column as it is stated in a chart's "tables", which leaves nothing to be guessed.
struct ExactColumn {
    std::string name{};
    ColumnType type = ColumnType::text;
    std::vector<Value> values{};
    /// Labels show the values in their plain spelling, and not in the chart's locale.
    bool as_typed = false;
    /// Labels show these in place of the values.
    std::vector<std::string> text{};
    std::vector<std::string> warnings{};
    std::string ambiguity{};
    data::Unit unit{};
};

struct ExactTable {
    std::vector<ExactColumn> columns{};
    std::vector<std::string> warnings{};
};

template <>
inline constexpr auto fields<data::Unit> = std::tuple{
    field("percent", &data::Unit::percent),
    field("currency", &data::Unit::currency),
    field("currency_after", &data::Unit::currency_after),
};

template <>
inline constexpr auto fields<ExactColumn> = std::tuple{
    field("name", &ExactColumn::name, Presence::required),
    field("type", &ExactColumn::type, Presence::required),
    field("values", &ExactColumn::values, Presence::required),
    field("as_typed", &ExactColumn::as_typed),
    field("text", &ExactColumn::text),
    field("warnings", &ExactColumn::warnings),
    field("ambiguity", &ExactColumn::ambiguity),
    field("unit", &ExactColumn::unit),
};

template <>
inline constexpr auto fields<ExactTable> = std::tuple{
    field("columns", &ExactTable::columns, Presence::required),
    field("warnings", &ExactTable::warnings),
};

} // namespace legible::spec
