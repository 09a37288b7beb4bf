#pragma once

#include "data/raw_table.hpp"
#include "json/value.hpp"

#include <legible/limits.hpp>

#include <functional>
#include <map>

namespace legible::data {

/// Gathers JSON values into columns, in the order in which their names first appear.
class JsonRows {
public:
    /// `place` is the place of errors.
    JsonRows(const Limits& limits, std::string place) : limits_(limits), place_(std::move(place)) {}

    /// The position of a column, which is added if it is new.
    std::size_t column_named(std::string_view name);
    /// Starts a row that is on a `line` of its file, where that is known.
    void begin_row(std::size_t line = 0);
    /// Sets a cell of the current row. An object's members become columns such as "place.city".
    void set(std::string_view name, const json::Value& value);
    void set(std::size_t column, const json::Value& value);
    void set_all(const json::Object& members);

    RawTable finish();

private:
    struct Kinds {
        bool numbers = false;
        bool others = false;
    };

    const Limits& limits_;
    std::string place_;
    RawTable table_;
    std::vector<Kinds> kinds_;
    std::map<std::string, std::size_t, std::less<>> positions_;
    std::size_t rows_ = 0;
    std::size_t cells_given_ = 0;
};

} // namespace legible::data
