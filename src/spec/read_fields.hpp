#pragma once

#include "spec/fields.hpp"

#include <legible/read.hpp>

namespace legible::spec {

template <>
inline constexpr auto names<ColumnType> = words("number", "date", "text");
template <>
inline constexpr auto names<TableFormat> = words("auto", "csv", "json");
template <>
inline constexpr auto names<DateOrder> = words("auto", "day-first", "month-first", "year-first");

template <>
inline constexpr auto fields<ReadOptions> = std::tuple{
    field("format", &ReadOptions::format),         field("encoding", &ReadOptions::encoding),
    field("delimiter", &ReadOptions::delimiter),   field("decimal", &ReadOptions::decimal),
    field("date_order", &ReadOptions::date_order), field("header_line", &ReadOptions::header_line),
    field("types", &ReadOptions::types),           field("sheet", &ReadOptions::sheet),
    field("data_line", &ReadOptions::data_line),   field("json_path", &ReadOptions::json_path),
};

} // namespace legible::spec
