#include "support/utf8.hpp"
#include "transform/sql/tokens.hpp"
#include "transform/steps/formula.hpp"
#include "transform/steps/key_numbers.hpp"
#include "transform/steps/keys.hpp"
#include "transform/steps/steps.hpp"
#include "transform/steps/tables.hpp"

#include <algorithm>
#include <array>
#include <numeric>

namespace legible {
namespace {

/// A counting sort, which keeps the order of each group's rows.
std::vector<std::size_t> rows_by_group(const sql::Groups& groups) {
    std::vector<std::size_t> starts(groups.first_rows.size() + 1);
    for (const std::size_t group : groups.group_of_row) {
        ++starts[group + 1];
    }
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    std::vector<std::size_t> order(groups.group_of_row.size());
    for (std::size_t row = 0; row < order.size(); ++row) {
        order[starts[groups.group_of_row[row]]++] = row;
    }
    return order;
}

sql::Groups find_groups(ColumnList keys, std::size_t rows, Budget& budget) {
    budget.spend(2 * rows * sizeof(std::size_t));
    sql::Groups groups{.keys = std::move(keys)};
    groups.group_of_row.reserve(rows);
    KeyNumbers known(budget.stop());
    std::string key;
    for (std::size_t row = 0; row < rows; ++row) {
        check_not_cancelled(budget.stop());
        key.clear();
        for (const data::Column* column : groups.keys) {
            const std::string cell = key_of_cell(*column, row);
            key.append(std::to_string(cell.size())).append(":").append(cell);
        }
        const std::size_t group = known.add(key);
        if (group == groups.first_rows.size()) {
            budget.spend(bytes_per_key + key.size());
            groups.first_rows.push_back(row);
        }
        groups.group_of_row.push_back(group);
    }
    groups.order = rows_by_group(groups);
    return groups;
}

/// Whether it works a number out of many, and leaves its digits open. `min` and `max` give a cell.
bool is_summary(std::string_view expression) {
    const std::vector<sql::Token> tokens = sql::tokenize(expression);
    const auto calls = [&](std::string_view function) {
        const auto is_call = [&](const sql::Token& name, const sql::Token& next) {
            return name.kind == sql::TokenKind::word && ascii_lowercase(name.text) == function &&
                   next.text == "(";
        };
        return std::ranges::adjacent_find(tokens, is_call) != tokens.end();
    };
    return std::ranges::any_of(std::array{"sum", "total", "avg", "median", "count"}, calls) &&
           !calls("round");
}

} // namespace

Table group_step(const Table& table, const Step& step, Budget& budget) {
    const sql::Groups groups =
        find_groups(columns_named(table, step.group, "group", budget), table.rows(), budget);
    spend_on_rows(groups.keys, groups.first_rows, budget);
    TableBuilder builder(table, budget);
    builder.pick(groups.keys, groups.first_rows);
    for (const Formula& formula : step.summarize) {
        if (builder.has(formula.name)) {
            throw Error("the groups already have a column " + in_quotes(formula.name), "summarize");
        }
        data::Column::Parts parts = computed_column(formula, "summarize", table, budget, &groups);
        parts.is_summary = is_summary(formula.expression);
        builder.put(std::move(parts));
    }
    return builder.table();
}

} // namespace legible
