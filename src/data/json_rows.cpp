#include "data/json_rows.hpp"

#include "data/characters.hpp"
#include "data/packed_numbers.hpp"
#include "support/messages.hpp"
#include "support/reading_stop.hpp"

#include <legible/error.hpp>

#include <fmt/core.h>

namespace legible::data {
namespace {

/// An object's name is repeated in each of its members', so a long one would multiply memory.
constexpr std::size_t longest_nested_name = 256;

std::string cell_text(const json::Value& value) {
    if (const std::string* text = value.string()) {
        return std::string(trimmed(*text));
    }
    if (const double* number = value.number()) {
        return fmt::format("{}", *number);
    }
    std::string joined;
    if (value.is_list()) {
        json::List(value).for_each([&](const json::Value& item, std::size_t /*index*/) {
            joined += (joined.empty() ? "" : ", ") + cell_text(item);
        });
        return "[" + joined + "]";
    }
    if (const json::Object* members = value.object()) {
        for (const json::Member& member : *members) {
            joined += (joined.empty() ? "" : ", ") + member.key + ": " + cell_text(member.value);
        }
        return "{" + joined + "}";
    }
    return value.is_null() ? "" : value.description();
}

} // namespace

void JsonRows::begin_row(std::size_t line) {
    check_reading_stop(stop_);
    likely_column_ = 0;
    check_limit(rows_ + 1, limits_.rows, "rows", place_);
    check_density(rows_, table_.columns.size(), cells_given_, place_);
    if (line > 0) {
        table_.lines.note(rows_, line);
    }
    ++rows_;
}

void JsonRows::set(std::string_view name, const json::Value& value) {
    if (!value.object() || name.size() > longest_nested_name) {
        set(column_named(name), value);
        return;
    }
    for (const json::Member& member : *value.object()) {
        set(std::string(name).append(".").append(member.key), member.value);
    }
}

void JsonRows::set(std::size_t column, const json::Value& value) {
    Cells& cells = table_.columns[column].cells;
    if (cells.size() == rows_) {
        refuse_repeated_key(rows_ - 1, column);
    }
    cells.pad_to(rows_ - 1);
    append(column, value);
}

void JsonRows::note_progress(std::size_t done, std::size_t whole) {
    if (rows_ == rows_to_forecast_from) {
        expect_growth(table_.columns, static_cast<double>(whole) / static_cast<double>(done));
    }
}

void JsonRows::begin_column(std::size_t column, std::size_t rows) {
    if (table_.columns[column].cells.size() > 0) {
        refuse_repeated_key(0, column);
    }
    if (rows > limits_.rows) {
        check_limit(limits_.rows + 1, limits_.rows, "rows", place_);
    }
    rows_ = rows;
}

void JsonRows::add_cell(std::size_t column, const json::Value& value) {
    check_reading_stop(stop_);
    append(column, value);
    if (table_.columns[column].cells.size() == rows_to_forecast_from) {
        expect_growth({&table_.columns[column], 1},
                      static_cast<double>(rows_) / rows_to_forecast_from);
    }
}

void JsonRows::refuse_repeated_key(std::size_t row, std::size_t column) const {
    throw Error(fmt::format("{} has the key {} twice", table_.lines.place_of(row),
                            in_quotes(table_.columns[column].name)),
                place_);
}

void JsonRows::append(std::size_t column, const json::Value& value) {
    RawColumn& raw = table_.columns[column];
    ++cells_given_;
    if (value.is_null()) {
        raw.cells.push_back({});
        return;
    }
    const double* number = value.number();
    (number ? kinds_[column].numbers : kinds_[column].others) = true;
    if (number && raw.is_packed) {
        push_packed(raw.cells, *number);
        return;
    }
    raw.spell_numbers(stop_);
    if (const std::string* text = value.string()) {
        raw.cells.push_back(trimmed(*text));
    } else {
        raw.cells.push_back(cell_text(value));
    }
}

void JsonRows::expect_growth(std::span<RawColumn> columns, double factor) const {
    std::size_t bytes = 1;
    for (const RawColumn& column : columns) {
        bytes += column.cells.bytes();
    }
    // The first rows may be far larger than the rest.
    factor = std::min(factor * forecast_margin,
                      static_cast<double>(limits_.file_bytes) / static_cast<double>(bytes));
    for (RawColumn& column : columns) {
        column.cells.expect_growth(factor);
    }
}

void JsonRows::set_all(const json::Object& members) {
    for (const json::Member& member : members) {
        set(trimmed(member.key), member.value);
    }
}

std::size_t JsonRows::column_named(std::string_view name) {
    if (likely_column_ < kinds_.size() && table_.columns[likely_column_].name == name) {
        return likely_column_++;
    }
    if (const auto known = positions_.find(name); known != positions_.end()) {
        likely_column_ = known->second + 1;
        return known->second;
    }
    const std::size_t index = table_.columns.size();
    check_limit(index + 1, limits_.columns, "columns", place_);
    check_density(rows_, index + 1, cells_given_, place_);
    table_.columns.push_back({.name = std::string(name), .is_packed = true});
    kinds_.emplace_back();
    positions_.emplace(name, index);
    return index;
}

RawTable JsonRows::finish() {
    for (std::size_t index = 0; index < kinds_.size(); ++index) {
        RawColumn& column = table_.columns[index];
        check_reading_stop(stop_);
        column.cells.pad_to(rows_);
        column.origin = Origin::stored_text;
        if (kinds_[index].numbers) {
            column.origin = kinds_[index].others ? Origin::stored_mixed : Origin::stored_numbers;
        } else {
            column.is_packed = false;
        }
    }
    name_columns(table_);
    return std::move(table_);
}

} // namespace legible::data
