#pragma once

#include "data/cells.hpp"
#include "data/unit.hpp"

#include <legible/table.hpp>

#include <cstddef>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace legible::data {

/// One column of a table. Immutable, so tables share columns.
class Column {
public:
    struct Parts {
        std::string name{};
        ColumnType type = ColumnType::text;
        std::vector<double> numbers{};
        /// None for numbers and dates that were never text.
        Cells cells{};
        std::vector<std::string> warnings{};
        std::string ambiguity{};
        Unit unit{};
        /// Its numbers are sums, means or counts, whose digits nobody chose.
        bool is_summary = false;
    };

    explicit Column(Parts parts);

    /// For making another column like this one.
    const Parts& parts() const { return parts_; }

    const std::string& name() const { return parts_.name; }
    ColumnType type() const { return parts_.type; }
    std::size_t size() const;
    /// False for a column of nothing but gaps, whose type says nothing.
    bool has_values() const { return has_values_; }

    /// A number for each row, dates as seconds since 1970 UTC, NaN where missing. Empty for text.
    std::span<const double> numbers() const { return parts_.numbers; }

    /// The percent or currency sign of its numbers; none where the cells disagree.
    const Unit& unit() const { return parts_.unit; }

    /// A cell as typed in its file, trimmed; a caller's number in its shortest form and date in
    /// ISO form. Empty where missing.
    std::string text(std::size_t row) const;

    /// Whether the cells were typed in a file, so that a label should show them as they are.
    bool keeps_typed_text() const { return parts_.cells.size() > 0; }

    /// Whether any number was typed as "<1" or "7.5*" is. The first call looks at every cell.
    bool has_annotations() const;

    /// What a chart that uses the column should warn of, such as a stray word and its line.
    std::span<const std::string> warnings() const { return parts_.warnings; }

    /// When the cells can be read as numbers or dates in two ways: which, and the option that
    /// settles it. The column is then text, fit for labels; a chart that needs its values fails
    /// with this message. Otherwise empty.
    const std::string& ambiguity() const { return parts_.ambiguity; }

private:
    Parts parts_;
    bool has_values_;
    /// Negative until it is known. Threads read and write it atomically.
    mutable int has_annotations_ = -1;
};

/// A number in its shortest form, or a date in ISO form. Empty for NaN.
std::string plain_spelling(double value, ColumnType type);

/// The position of the name, or of the only one that differs from it just in letter case.
std::optional<std::size_t> match_name(std::string_view name, std::span<const std::string> names);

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
    /// Where each name is in `columns`.
    std::map<std::string, std::size_t, std::less<>> positions;

    /// From a file or JSON, where no rows may mean no columns too.
    bool was_read = false;

    /// False for `{}`, which stands for no data at all.
    bool is_given() const { return was_read || !columns.empty(); }

    /// Whether it was read from a list of no rows. That names no columns, so none can be
    /// misspelled.
    bool is_empty_list() const { return was_read && columns.empty(); }

    /// Throws when the column's name is taken, or its length differs from the others'.
    void check_fits(const data::Column& column) const;
    void add(data::Column column);
};

} // namespace legible
