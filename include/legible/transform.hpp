#pragma once

#include <legible/by_name.hpp>
#include <legible/export.hpp>
#include <legible/limits.hpp>
#include <legible/table.hpp>

#include <cstddef>
#include <optional>
#include <stop_token>
#include <string>
#include <vector>

namespace legible {

/// A column to compute: `{"score", "-log10(p)"}`.
struct Formula {
    std::string name{};
    /// In SQL.
    std::string expression{};
};

/// The columns to fold. Give one of the two lists.
struct Fold {
    ByName by_name = ByName();
    /// These.
    std::vector<std::string> columns{};
    /// All but these.
    std::vector<std::string> except{};
};

/// One step from a table to another. Set the fields of one paragraph only. Expressions are SQL's.
struct Step {
    ByName by_name = ByName();

    /// Keeps the rows for which this holds.
    std::string where{};

    /// Adds columns, or replaces those of the same name. Each may use the ones before it.
    std::vector<Formula> derive{};

    /// Turns columns into rows, each with a column's name and its cell.
    Fold fold{};
    /// What to call those two; "series" and "value" by default.
    std::vector<std::string> as{};

    /// Makes a row for each combination of these columns' values; without any, one row in all.
    std::vector<std::string> group{};
    /// The other columns of that row, such as `{"total", "sum(units * price)"}`.
    std::vector<Formula> summarize{};

    /// Orders the rows by this column. Ties keep their order, and missing values come last.
    std::string sort{};
    /// Puts the greatest first.
    bool descending = false;
    /// Keeps only the first rows.
    std::optional<std::size_t> top{};

    /// Adds this table's columns. A row without a match is kept, and one with several repeated.
    std::optional<Table> join{};
    /// The column that both tables have, and by which their rows match.
    std::string on{};
};

/// What a transform may use.
struct TransformOptions {
    ByName by_name = ByName();
    /// The largest tables and expressions to accept.
    Limits limits{};
    /// Cancels the transform, which then throws an Error of kind `cancelled`.
    std::stop_token stop{};
};

/// The table after the steps: `transform(sales, {{.where = "units > 0"}, {.sort = "day"}})`. Throws
/// Error, with a place such as `transform[1].sort`, for a step that is wrong or over a limit.
LEGIBLE_API Table transform(const Table& table, const std::vector<Step>& steps,
                            const TransformOptions& options = {});

} // namespace legible
