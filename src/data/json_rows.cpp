#include "data/json_rows.hpp"

#include "data/characters.hpp"
#include "support/messages.hpp"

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
    if (const json::Array* items = value.array()) {
        for (const json::Value& item : *items) {
            joined += (joined.empty() ? "" : ", ") + cell_text(item);
        }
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
        set(fmt::format("{}.{}", name, member.key), member.value);
    }
}

void JsonRows::set(std::size_t column, const json::Value& value) {
    Cells& cells = table_.columns[column].cells;
    if (cells.size() == rows_) {
        throw Error(fmt::format("{} has the key {} twice", table_.lines.place_of(rows_ - 1),
                                in_quotes(table_.columns[column].name)),
                    place_);
    }
    ++cells_given_;
    cells.pad_to(rows_ - 1);
    cells.push_back(cell_text(value));
    if (!value.is_null()) {
        (value.number() ? kinds_[column].numbers : kinds_[column].others) = true;
    }
}

void JsonRows::set_all(const json::Object& members) {
    for (const json::Member& member : members) {
        set(trimmed(member.key), member.value);
    }
}

std::size_t JsonRows::column_named(std::string_view name) {
    if (const auto known = positions_.find(name); known != positions_.end()) {
        return known->second;
    }
    const std::size_t index = table_.columns.size();
    check_limit(index + 1, limits_.columns, "columns", place_);
    check_density(rows_, index + 1, cells_given_, place_);
    table_.columns.push_back({std::string(name)});
    kinds_.emplace_back();
    positions_.emplace(name, index);
    return index;
}

RawTable JsonRows::finish() {
    for (std::size_t index = 0; index < kinds_.size(); ++index) {
        RawColumn& column = table_.columns[index];
        column.cells.pad_to(rows_);
        column.origin = Origin::stored_text;
        if (kinds_[index].numbers) {
            column.origin = kinds_[index].others ? Origin::stored_mixed : Origin::stored_numbers;
        }
    }
    name_columns(table_);
    return std::move(table_);
}

} // namespace legible::data
