#pragma once

#include "scale/field.hpp"
#include "scale/value_format.hpp"

#include <map>
#include <optional>
#include <unordered_map>

namespace legible {

/// What a legend or a panel's title calls the rows that have no value.
inline constexpr std::string_view missing_name = "No value";

/// Distinct values, numbered as they are first met.
class Categories {
public:
    /// `most` is the limit called `limit_name`.
    explicit Categories(std::size_t most, std::string_view limit_name = "categories")
        : most_(most), limit_name_(limit_name) {}

    std::size_t size() const { return entries_.size(); }

    /// The index of a cell's value; nothing when the cell is missing or has not been added.
    std::optional<std::size_t> find(const Field& field, std::size_t row) const;
    /// As `find`, but adds a value that is new.
    std::optional<std::size_t> add(const Field& field, std::size_t row);
    /// Adds a whole column: text in its order, numbers and dates rising.
    void add_all(const Field& field);

    /// Whether all are numbers, or all dates, so that they have an order of their own.
    bool are_ordered() const;
    /// The indices, by number. The categories must be ordered.
    std::vector<std::size_t> rising_order() const;
    const std::string& text(std::size_t index) const { return entries_[index].text; }
    double number(std::size_t index) const { return entries_[index].number; }
    ColumnType type(std::size_t index) const { return entries_[index].type; }
    std::vector<std::string> names(const Pattern& pattern) const;

private:
    struct Entry {
        std::string text;
        double number = no_value;
        ColumnType type = ColumnType::text;
        bool is_annotated = false;
    };

    /// Whether a number was typed as "<1" or "12 b" is, and so is another category than the plain
    /// one.
    bool is_annotated(const Field& field, std::size_t row) const;

    std::size_t most_;
    std::string_view limit_name_;
    std::vector<Entry> entries_;
    std::unordered_map<std::string, std::size_t> by_text_;
    /// "1" and "1.0" are one category, as are two spellings of a date. "<1" is not among these.
    std::unordered_map<double, std::size_t> by_number_;
    std::vector<const data::Column*> added_columns_;
    /// Whether each column met has any such number, which saves looking at most columns' text.
    std::map<const data::Column*, bool> annotated_columns_;
};

} // namespace legible
