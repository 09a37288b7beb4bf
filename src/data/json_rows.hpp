#pragma once

#include "data/raw_table.hpp"
#include "json/list.hpp"

#include <legible/read.hpp>

#include <functional>
#include <map>

namespace legible::data {

/// Gathers JSON values into columns, in the order in which their names first appear.
class JsonRows {
public:
    /// `place` is the place of errors.
    JsonRows(const ReadOptions& options, std::string place)
        : limits_(options.limits), stop_(options.stop), place_(std::move(place)) {}

    /// The position of a column, which is added if it is new.
    std::size_t column_named(std::string_view name);
    /// Starts a row that is on a `line` of its file, where that is known.
    void begin_row(std::size_t line = 0);
    /// Sets a cell of the current row. An object's members become columns such as "place.city".
    void set(std::string_view name, const json::Value& value);
    void set(std::size_t column, const json::Value& value);
    void set_all(const json::Object& members);
    /// After a row, says how much of the input is `done`, so that the columns need not grow by
    /// steps.
    void note_progress(std::size_t done, std::size_t whole);

    /// In place of rows, starts a column with that many cells. `add_cell` gives them in order.
    void begin_column(std::size_t column, std::size_t rows);
    void add_cell(std::size_t column, const json::Value& value);

    RawTable finish();

private:
    struct Kinds {
        bool numbers = false;
        bool others = false;
    };

    [[noreturn]] void refuse_repeated_key(std::size_t row, std::size_t column) const;
    void append(std::size_t column, const json::Value& value);
    void expect_growth(std::span<RawColumn> columns, double factor) const;

    const Limits& limits_;
    const std::stop_token& stop_;
    std::string place_;
    RawTable table_;
    std::vector<Kinds> kinds_;
    std::map<std::string, std::size_t, std::less<>> positions_;
    /// Rows mostly have their keys in the same order.
    std::size_t likely_column_ = 0;
    std::size_t rows_ = 0;
    std::size_t cells_given_ = 0;
};

} // namespace legible::data
