#include "data/column.hpp"
#include "support/messages.hpp"

#include <legible/error.hpp>
#include <legible/table.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <set>

namespace legible {
namespace {

void append_column(std::shared_ptr<const Table::Contents>& shared, data::Column::Parts parts) {
    data::Column column(std::move(parts));
    shared->check_fits(column);
    // Copying only what another table shares keeps adding many columns linear.
    auto own = std::const_pointer_cast<Table::Contents>(shared);
    if (own.use_count() > 2) {
        own = std::make_shared<Table::Contents>(*shared);
    }
    own->add(std::move(column));
    shared = std::move(own);
}

/// By way of its digits, so that 19.99f is 19.99 in a label and not 19.989999771118164.
double as_written(float number) {
    std::array<char, 32> digits{};
    double widened = number;
    std::from_chars(digits.begin(), std::to_chars(digits.begin(), digits.end(), number).ptr,
                    widened);
    return widened;
}

const data::Column& column_with_row(const Table& table, std::string_view name, std::size_t row) {
    const data::Column& column = data::require_column(table, name, {});
    if (row >= column.size()) {
        throw Error(
            fmt::format("there is no row {} in a table of {}", row, counted(column.size(), "row")),
            "column " + in_quotes(name));
    }
    return column;
}

} // namespace

void Table::Contents::check_fits(const data::Column& column) const {
    const std::string place = "column " + in_quotes(column.name());
    if (positions.contains(column.name())) {
        throw Error("the table already has a column of this name", place);
    }
    if (!columns.empty() && column.size() != columns.front()->size()) {
        const data::Column& first = *columns.front();
        throw Error(fmt::format("it has {}, but {} has {}", counted(column.size(), "value"),
                                in_quotes(first.name()), first.size()),
                    place);
    }
}

void Table::Contents::add(data::Column column) {
    columns.push_back(std::make_shared<const data::Column>(std::move(column)));
    positions.emplace(columns.back()->name(), columns.size() - 1);
}

Table::Table() : contents_(std::make_shared<Contents>()) {}

Table::Table(std::shared_ptr<const Contents> contents) : contents_(std::move(contents)) {}

std::size_t Table::rows() const {
    return contents_->columns.empty() ? 0 : contents_->columns.front()->size();
}

std::vector<std::string> Table::column_names() const {
    std::vector<std::string> names;
    names.reserve(contents_->columns.size());
    for (const auto& column : contents_->columns) {
        names.push_back(column->name());
    }
    return names;
}

ColumnType Table::type(std::string_view column) const {
    return data::require_column(*this, column, {}).type();
}

double Table::number(std::string_view column, std::size_t row) const {
    const data::Column& found = column_with_row(*this, column, row);
    return found.type() == ColumnType::text ? missing : found.numbers()[row];
}

std::string Table::text(std::string_view column, std::size_t row) const {
    return column_with_row(*this, column, row).text(row);
}

std::vector<std::string> Table::warnings() const {
    std::vector<std::string> all = contents_->warnings;
    for (const auto& column : contents_->columns) {
        all.insert(all.end(), column->warnings().begin(), column->warnings().end());
        if (!column->ambiguity().empty()) {
            all.push_back(column->ambiguity());
        }
    }
    // A step hands a column's warnings on to its table, and to the columns made from it.
    std::set<std::string> seen;
    std::erase_if(all, [&](const std::string& warning) { return !seen.insert(warning).second; });
    return all;
}

void Table::add_cells(std::string_view name, std::vector<double> numbers) {
    append_column(contents_, {std::string(name), ColumnType::number, std::move(numbers)});
}

void Table::add_cells(std::string_view name, const std::vector<float>& numbers) {
    std::vector<double> widened(numbers.size());
    std::ranges::transform(numbers, widened.begin(), as_written);
    add_cells(name, std::move(widened));
}

void Table::add_cells(std::string_view name, const std::vector<Instant>& dates) {
    data::Column::Parts parts{std::string(name), ColumnType::date};
    parts.numbers.reserve(dates.size());
    for (const Instant date : dates) {
        parts.numbers.push_back(date.count());
    }
    append_column(contents_, std::move(parts));
}

void Table::add_cells(std::string_view name, const std::vector<std::string>& texts) {
    data::Column::Parts parts{std::string(name), ColumnType::text};
    for (const std::string& text : texts) {
        parts.cells.push_back(text);
    }
    append_column(contents_, std::move(parts));
}

} // namespace legible
