#pragma once

#include <legible/export.hpp>

#include <chrono>
#include <concepts>
#include <cstddef>
#include <functional>
#include <initializer_list>
#include <limits>
#include <memory>
#include <optional>
#include <ranges>
#include <string>
#include <string_view>
#include <vector>

namespace legible {

/// What a column holds.
enum class ColumnType { number, date, text };

/// Named columns of equal length. Copies are cheap and independent, and safe to read from many
/// threads.
class LEGIBLE_API Table {
public:
    /// A table with no columns.
    Table();
    // Moving copies, so that a table that was moved from stays usable.
    Table(const Table&) = default;
    Table& operator=(const Table&) = default;

    /// Adds a column of numbers; of text, from strings, `char`s or `bool`s ("true" and "false"); of
    /// dates, from `std::chrono`'s `sys_time`, `year_month_day` or `year_month`; or of optionals of
    /// those. NaN, an empty string and an empty optional are missing values. Throws Error when the
    /// name is taken or the length differs from the other columns'.
    template <std::ranges::input_range Values>
    Table& add(std::string_view name, Values&& values) {
        return add(name, std::forward<Values>(values), std::identity());
    }

    /// Adds a column from a braced list: `table.add("year", {2024, 2025})`.
    template <class Item>
    Table& add(std::string_view name, std::initializer_list<Item> values) {
        return add(name, values, std::identity());
    }

    /// Adds a column from a member or function of each row: `table.add("x", sales, &Sale::price)`.
    template <std::ranges::input_range Rows, class Field>
    Table& add(std::string_view name, Rows&& rows, const Field& field) {
        using Item = std::remove_cvref_t<
            std::invoke_result_t<const Field&, std::ranges::range_reference_t<Rows>>>;
        constexpr bool is_cell = requires(const Item& item) { cell(item); };
        static_assert(
            is_cell,
            "a cell is a number, text or date: give Table::add a function that returns one");
        if constexpr (is_cell) {
            std::vector<decltype(cell(std::declval<const Item&>()))> cells;
            for (auto&& row : std::forward<Rows>(rows)) {
                cells.push_back(cell(static_cast<const Item&>(std::invoke(field, row))));
            }
            add_cells(name, std::move(cells));
        }
        return *this;
    }

    /// The number of rows.
    std::size_t rows() const;
    /// The columns' names, in order.
    std::vector<std::string> column_names() const;
    /// A column's type. This and the next two throw Error, with the nearest name, for an unknown
    /// column; a name matches in another letter case when that leaves no doubt.
    ColumnType type(std::string_view column) const;
    /// A cell as a number, a date as seconds since 1970 UTC; NaN when missing or text. Throws
    /// Error for a row past the end.
    double number(std::string_view column, std::size_t row) const;
    /// A cell as a label shows it: as typed in its file. Empty when missing. Throws Error for a
    /// row past the end.
    std::string text(std::string_view column, std::size_t row) const;
    /// What was doubtful in reading the table: a guessed encoding, a stray word among numbers.
    std::vector<std::string> warnings() const;

    /// Private to the library.
    struct Contents;
    explicit Table(std::shared_ptr<const Contents> contents);
    const Contents& contents() const { return *contents_; }

private:
    using Instant = std::chrono::duration<double>;
    static constexpr double missing = std::numeric_limits<double>::quiet_NaN();

    template <class Number>
        requires std::is_arithmetic_v<Number> && (!std::same_as<Number, float>) &&
                 (!std::same_as<Number, bool>) && (!std::same_as<Number, char>)
    static double cell(Number value) {
        return static_cast<double>(value);
    }
    static float cell(std::same_as<float> auto value) { return value; }
    static std::string cell(std::same_as<bool> auto value) { return value ? "true" : "false"; }
    static std::string cell(std::vector<bool>::reference value) { return cell(bool{value}); }
    static std::string cell(std::same_as<char> auto value) {
        return std::string(value == 0 ? 0 : 1, value);
    }
    static std::string cell(std::string_view value) { return std::string(value); }
    static std::string cell(const char* value) { return value ? value : ""; }
    template <class Duration>
    static Instant cell(std::chrono::sys_time<Duration> value) {
        return value.time_since_epoch();
    }
    static Instant cell(std::chrono::year_month_day value) {
        return value.ok() ? cell(std::chrono::sys_days(value)) : Instant(missing);
    }
    static Instant cell(std::chrono::year_month value) { return cell(value / 1); }
    template <class Item>
    static auto cell(const std::optional<Item>& value) -> decltype(cell(*value)) {
        using Cell = decltype(cell(*value));
        if constexpr (std::same_as<Cell, std::string>) {
            return value ? cell(*value) : Cell();
        } else {
            return value ? cell(*value) : Cell(missing);
        }
    }

    void add_cells(std::string_view name, std::vector<double> numbers);
    void add_cells(std::string_view name, const std::vector<float>& numbers);
    void add_cells(std::string_view name, const std::vector<Instant>& dates);
    void add_cells(std::string_view name, const std::vector<std::string>& texts);

    std::shared_ptr<const Contents> contents_;
};

} // namespace legible
