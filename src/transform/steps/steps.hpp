#pragma once

#include "transform/budget.hpp"

#include <legible/transform.hpp>

#include <span>

// Each step is a pure function from table to table. The places of its errors start at its keys.
namespace legible {

/// What a fold calls its two columns, unless it is told.
inline constexpr const char* folded_names = "series";
inline constexpr const char* folded_values = "value";

/// The places of errors start with "transform".
Table run_steps(Table table, std::span<const Step> steps, Budget& budget);

void add_joined_tables(std::span<const Step> steps, std::vector<Table>& tables);

Table fold_step(const Table& table, const Step& step, Budget& budget);
Table group_step(const Table& table, const Step& step, Budget& budget);
Table sort_step(const Table& table, const Step& step, Budget& budget);
Table join_step(const Table& table, const Step& step, Budget& budget);

/// The fold for a channel, called `key`, that lists columns. Their names stay text.
Table fold_series(const Table& table, std::span<const std::string> columns, const std::string& key,
                  Budget& budget);

} // namespace legible
