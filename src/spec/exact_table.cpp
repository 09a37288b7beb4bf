#include "spec/exact_table.hpp"

#include "data/calendar.hpp"
#include "data/column.hpp"
#include "spec/encode.hpp"
#include "spec/read.hpp"
#include "spec/table_fields.hpp"
#include "support/messages.hpp"
#include "support/reading_stop.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace legible::spec {
namespace {

using data::Column;

constexpr std::string_view infinity_word = "Infinity";
constexpr std::string_view minus_infinity_word = "-Infinity";

Value cell_for(double number, ColumnType type) {
    if (std::isnan(number)) {
        return {};
    }
    if (std::isinf(number)) {
        return number > 0 ? infinity_word : minus_infinity_word;
    }
    if (type == ColumnType::date) {
        // ISO text stops at the millisecond, and is read only for years of four digits.
        if (std::string date = data::iso_date(number); data::parse_date(date) == number) {
            return date;
        }
    }
    return number;
}

/// Undoes `cell_for`; nothing when the cell is not of the type.
std::optional<double> number_in(const Value& cell, ColumnType type) {
    using Doubles = std::numeric_limits<double>;
    if (cell.text().empty()) {
        return cell.number().value_or(Doubles::quiet_NaN());
    }
    if (cell.text() == infinity_word || cell.text() == minus_infinity_word) {
        return cell.text() == infinity_word ? Doubles::infinity() : -Doubles::infinity();
    }
    return type == ColumnType::date ? data::parse_date(cell.text()) : std::nullopt;
}

std::vector<std::string> texts_in(const Column& column) {
    std::vector<std::string> texts;
    texts.reserve(column.size());
    for (std::size_t row = 0; row < column.size(); ++row) {
        texts.push_back(column.text(row));
    }
    return texts;
}

/// The values as a column shows them when they were never typed.
std::vector<std::string> plain_spellings(std::span<const double> numbers, ColumnType type) {
    return texts_in(Column({.type = type, .numbers = {numbers.begin(), numbers.end()}}));
}

ExactColumn stated(const Column& column) {
    ExactColumn exact{.name = column.name(),
                      .type = column.type(),
                      .warnings = {column.warnings().begin(), column.warnings().end()},
                      .ambiguity = column.ambiguity(),
                      .unit = column.unit()};
    exact.values.reserve(column.size());
    for (std::size_t row = 0; row < column.size(); ++row) {
        exact.values.push_back(column.type() == ColumnType::text
                                   ? Value(column.text(row))
                                   : cell_for(column.numbers()[row], column.type()));
    }
    if (column.type() != ColumnType::text && column.keeps_typed_text()) {
        std::vector<std::string> typed = texts_in(column);
        exact.as_typed = typed == plain_spellings(column.numbers(), column.type());
        if (!exact.as_typed) {
            exact.text = std::move(typed);
        }
    }
    return exact;
}

data::Cells read_text_cells(const ExactColumn& exact, const json::Node& node,
                            const std::stop_token& stop) {
    if (!exact.text.empty()) {
        node["text"].fail("only a column of numbers or dates has this");
    }
    const json::Node values = node["values"];
    data::Cells cells;
    for (const Value& cell : exact.values) {
        check_reading_stop(stop);
        if (cell.number()) {
            json::Node(values, cells.size()).fail_expecting("text");
        }
        cells.push_back(cell.text());
    }
    return cells;
}

std::vector<double> read_number_cells(const ExactColumn& exact, const json::Node& values,
                                      const std::stop_token& stop) {
    std::vector<double> numbers;
    numbers.reserve(exact.values.size());
    for (const Value& cell : exact.values) {
        check_reading_stop(stop);
        const std::optional<double> number = number_in(cell, exact.type);
        if (!number) {
            json::Node(values, numbers.size())
                .fail_expecting(exact.type == ColumnType::date ? "a date" : "a number");
        }
        numbers.push_back(*number);
    }
    return numbers;
}

data::Cells read_typed_cells(const ExactColumn& exact, std::span<const double> numbers,
                             const json::Node& node, const std::stop_token& stop) {
    if (!exact.text.empty() && exact.text.size() != numbers.size()) {
        node["text"].fail_expecting("a list of " + std::to_string(numbers.size()) +
                                    ", one for each value");
    }
    data::Cells cells;
    const bool plain = exact.as_typed && exact.text.empty();
    for (std::size_t row = 0; row < (plain ? numbers.size() : exact.text.size()); ++row) {
        check_reading_stop(stop);
        cells.push_back(plain ? data::plain_spelling(numbers[row], exact.type) : exact.text[row]);
    }
    return cells;
}

/// Warnings reach terminals and logs, and these may come from a stranger.
std::vector<std::string> all_printable(std::vector<std::string> messages) {
    std::ranges::transform(messages, messages.begin(), printable);
    return messages;
}

Column read_column(const ExactColumn& exact, const json::Node& node, const std::stop_token& stop) {
    Column::Parts parts{.name = exact.name,
                        .type = exact.type,
                        .warnings = all_printable(exact.warnings),
                        .ambiguity = printable(exact.ambiguity),
                        .unit = exact.unit};
    if (exact.type != ColumnType::number && exact.unit != data::Unit()) {
        node["unit"].fail("only a column of numbers has this");
    }
    if (exact.type == ColumnType::text) {
        parts.cells = read_text_cells(exact, node, stop);
    } else {
        parts.numbers = read_number_cells(exact, node["values"], stop);
        parts.cells = read_typed_cells(exact, parts.numbers, node, stop);
    }
    return Column(std::move(parts));
}

} // namespace

Table read_exact_table(const json::Node& node, const Limits& limits, const std::stop_token& stop) {
    ExactTable exact;
    read(node, exact);
    const json::Node columns = node["columns"];
    check_limit(exact.columns.size(), limits.columns, "columns", columns.path());

    auto contents = std::make_shared<Table::Contents>();
    contents->was_read = true;
    contents->warnings = all_printable(std::move(exact.warnings));
    for (std::size_t i = 0; i < exact.columns.size(); ++i) {
        const json::Node item(columns, i);
        check_limit(exact.columns[i].values.size(), limits.rows, "rows", item.path());
        Column column = read_column(exact.columns[i], item, stop);
        try {
            contents->check_fits(column);
        } catch (const Error& error) {
            item.fail(error.cause());
        }
        contents->add(std::move(column));
    }
    return Table(std::move(contents));
}

json::Value encode_exact_table(const Table& table) {
    ExactTable exact{.warnings = table.contents().warnings};
    for (const auto& column : table.contents().columns) {
        exact.columns.push_back(stated(*column));
    }
    return encode(exact);
}

} // namespace legible::spec
