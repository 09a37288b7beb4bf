#pragma once

#include <legible/table.hpp>

#include <cstddef>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace legible::data {

/// One column of a table. Immutable, so tables share columns.
class Column {
public:
    const std::string& name() const;
    ColumnType type() const;
    std::size_t size() const;

    /// A number for each row, dates as seconds since 1970 UTC, NaN where missing. Empty for text.
    std::span<const double> numbers() const;

    /// A cell as typed in its file, trimmed; a caller's number in its shortest form and date in
    /// ISO form. Empty where missing.
    std::string text(std::size_t row) const;

    /// Whether the cells were typed in a file, so that a label should show them as they are.
    bool keeps_typed_text() const;

    /// What a chart that uses the column should warn of, such as a stray word and its line.
    std::span<const std::string> warnings() const;

    /// When the cells can be read as numbers or dates in two ways: which, and the option that
    /// settles it. The column is then text, fit for labels; a chart that needs its values fails
    /// with this message. Otherwise empty.
    const std::string& ambiguity() const;
};

/// The column of that name, or of that name in another letter case; null when there is none.
const Column* find_column(const Table& table, std::string_view name);

/// As `find_column`, but throws an Error at `place` that offers the nearest name.
const Column& require_column(const Table& table, std::string_view name, const std::string& place);

} // namespace legible::data

namespace legible {

struct Table::Contents {
    std::vector<std::shared_ptr<const data::Column>> columns;
    /// Doubts about the file as a whole, such as a guessed encoding.
    std::vector<std::string> warnings;
};

} // namespace legible
