#include "transform/sql/evaluate.hpp"

#include "transform/sql/functions.hpp"
#include "transform/sql/results.hpp"
#include "transform/sql/translate.hpp"
#include "transform/sql/virtual_table.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace legible::sql {
namespace {

/// What SQLite adds to each row that it sorts or buffers, with what malloc adds to that.
constexpr std::size_t stored_row_overhead = 40;
/// A stored row with room for less could not hold two numbers.
constexpr std::size_t least_stored_row = 24;
/// Several times what any expression needs whose time is linear in the rows.
constexpr double instructions_per_token_and_row = 50;
/// A second or two, in which a small table may have a window that takes quadratic time.
constexpr double spare_instructions = 1e8;

Bounds bounds_for(const Translation& expression, std::size_t rows, const Budget& budget) {
    const Limits& limits = budget.limits();
    // Each token may keep a value in a register, and each store a copy of every row.
    const std::size_t values = expression.size + expression.row_stores * rows;
    Budget trial = budget;
    trial.spend(values * (stored_row_overhead + least_stored_row));
    const std::size_t affordable = budget.bytes_left() / values - stored_row_overhead;
    return {.length = std::min(affordable, limits.text_bytes),
            .length_limit = affordable < limits.text_bytes ? "transform_bytes" : "text_bytes",
            .instructions = spare_instructions + instructions_per_token_and_row *
                                                     static_cast<double>(expression.size * rows),
            .stop = budget.stop()};
}

/// SQLite's message, in the words that the user wrote.
Error in_own_words(const Error& error, const Translation& expression) {
    const std::string cause = error.cause();
    if (cause == R"(near ")"
                 ")"
                 R"(": syntax error)") {
        return Error("the expression, or a bracket in it, ends too soon");
    }
    for (std::size_t i = 0; i < expression.columns.size(); ++i) {
        if (cause.find(fmt::format(R"("c{}")", i)) != std::string::npos ||
            cause.ends_with(fmt::format(".c{}", i))) {
            return Error(
                fmt::format("near {}: syntax error", in_quotes(expression.columns[i]->name())));
        }
    }
    return error;
}

struct ResultSink {
    Connection* connection;
    Results* results;
};

/// The step of an aggregate over items and their values. It is far cheaper than a row of results.
void keep_result(sqlite3_context* context, int /*count*/, sqlite3_value** values) {
    const auto& sink = *static_cast<const ResultSink*>(sqlite3_user_data(context));
    sink.connection->guard(context, [&] {
        const auto item = static_cast<std::size_t>(sqlite3_value_int64(values[0]));
        const int type = sqlite3_value_type(values[1]);
        if (type == SQLITE_INTEGER || type == SQLITE_FLOAT) {
            // Adding zero makes a negative zero positive.
            sink.results->set_number(item, sqlite3_value_double(values[1]) + 0.0);
        } else if (const unsigned char* text = sqlite3_value_text(values[1])) {
            sink.results->set_text(item,
                                   {reinterpret_cast<const char*>(text),
                                    static_cast<std::size_t>(sqlite3_value_bytes(values[1]))});
        }
    });
}

data::Column::Parts run_query(const Translation& expression, std::size_t rows, Budget& budget,
                              const Groups* groups) {
    Results results(groups ? groups->first_rows.size() : rows, budget);
    VirtualTable table{.columns = expression.columns, .rows = rows};
    if (groups) {
        table.order = groups->order;
        table.group_of_row = groups->group_of_row;
    }
    Connection connection(bounds_for(expression, rows, budget));
    table.connection = &connection;
    add_table(table);
    add_functions(connection);
    ResultSink sink{&connection, &results};
    connection.check(sqlite3_create_function(connection.handle(), Connection::sink_function, 2,
                                             SQLITE_UTF8, &sink, nullptr, keep_result,
                                             [](sqlite3_context*) {}));
    try {
        connection.prepare(
            fmt::format("SELECT {}(item, value) FROM (SELECT item, ({}) AS value FROM t{})",
                        Connection::sink_function, expression.sql, groups ? " GROUP BY item" : ""));
    } catch (const Error& error) {
        throw in_own_words(error, expression);
    }
    connection.run();
    return expression.has_dates ? results.take_dates_or_column() : results.take_column();
}

} // namespace

data::Column::Parts evaluate(std::string_view expression, const Table& table, Budget& budget,
                             const Groups* groups) {
    check_limit(expression.size(), budget.limits().text_bytes, "text_bytes");
    const Translation translated =
        translate(expression, table, groups ? &groups->keys : nullptr, budget.stop());
    if (!groups && translated.size == 1 && translated.columns.size() == 1) {
        // A column under another name keeps its typed text and its unit.
        const data::Column::Parts& same = translated.columns.front()->parts();
        budget.spend(same.numbers.size() * sizeof(double) + same.cells.bytes());
        return same;
    }
    data::Column::Parts parts = run_query(translated, table.rows(), budget, groups);
    parts.unit = parts.type == ColumnType::number ? translated.unit : data::Unit();
    for (const data::Column* column : translated.columns) {
        for (const std::string& warning : column->warnings()) {
            if (std::ranges::count(parts.warnings, warning) == 0) {
                budget.spend(warning.size());
                parts.warnings.push_back(warning);
            }
        }
    }
    return parts;
}

Selection rows_where(std::string_view condition, const Table& table, Budget& budget) {
    data::Column::Parts holds = evaluate(condition, table, budget);
    if (holds.type != ColumnType::number) {
        throw Error("expected a condition, such as x > 0, but this gives text or dates");
    }
    Selection selection{.warnings = std::move(holds.warnings)};
    for (std::size_t row = 0; row < holds.numbers.size(); ++row) {
        if (std::islessgreater(holds.numbers[row], 0)) {
            selection.rows.push_back(row);
        }
    }
    return selection;
}

} // namespace legible::sql
