#include "data/column.hpp"

#include "data/annotation.hpp"
#include "data/calendar.hpp"
#include "data/missing.hpp"
#include "support/handle.hpp"
#include "support/messages.hpp"
#include "support/utf8.hpp"

#include <legible/error.hpp>

#include <fmt/core.h>
#include <utf8proc.h>

#include <algorithm>
#include <atomic>
#include <cmath>
#include <cstdlib>

namespace legible::data {
namespace {

/// The same for names that differ only in letter case, or in how their accents are encoded.
std::string folded(std::string_view name) {
    const std::string valid = valid_utf8(name);
    const Handle<utf8proc_uint8_t, std::free> result(
        utf8proc_NFKC_Casefold(reinterpret_cast<const utf8proc_uint8_t*>(valid.c_str())));
    return result ? reinterpret_cast<const char*>(result.get()) : valid;
}

bool holds_any_value(const Column::Parts& parts) {
    return parts.type == ColumnType::text ? !parts.cells.all_empty()
                                          : std::ranges::any_of(parts.numbers, [](double number) {
                                                return !std::isnan(number);
                                            });
}

} // namespace

Column::Column(Parts parts) : parts_(std::move(parts)), has_values_(holds_any_value(parts_)) {}

std::size_t Column::size() const {
    return type() == ColumnType::text ? parts_.cells.size() : parts_.numbers.size();
}

std::string Column::text(std::size_t row) const {
    if (type() == ColumnType::text) {
        return std::string(parts_.cells[row]);
    }
    const double value = parts_.numbers[row];
    if (keeps_typed_text()) {
        const std::string_view cell = parts_.cells[row];
        return std::isnan(value) && marks_missing_value(cell) ? "" : std::string(cell);
    }
    return plain_spelling(value, type());
}

std::string plain_spelling(double value, ColumnType type) {
    if (std::isnan(value)) {
        return {};
    }
    const bool is_date = type == ColumnType::date && std::isfinite(value);
    return is_date ? iso_date(value) : fmt::format("{}", value);
}

bool Column::has_annotations() const {
    const std::size_t count = type() == ColumnType::number ? parts_.cells.size() : 0;
    const std::atomic_ref known(has_annotations_);
    if (known < 0) {
        Cells::Cursor cursor = parts_.cells.cursor();
        bool found = false;
        for (std::size_t row = 0; row < count && !found; ++row) {
            found = split_annotation(cursor.next()).kind != Annotation::none;
        }
        known = found ? 1 : 0;
    }
    return known > 0;
}

std::optional<std::size_t> match_name(std::string_view name, std::span<const std::string> names) {
    const std::string wanted = folded(name);
    std::vector<std::size_t> alike;
    for (std::size_t position = 0; position < names.size(); ++position) {
        if (names[position] == name) {
            return position;
        }
        if (folded(names[position]) == wanted) {
            alike.push_back(position);
        }
    }
    return alike.size() == 1 ? std::optional(alike.front()) : std::nullopt;
}

const Column* find_column(const Table& table, std::string_view name) {
    const Table::Contents& contents = table.contents();
    if (const auto exact = contents.positions.find(name); exact != contents.positions.end()) {
        return contents.columns[exact->second].get();
    }
    const std::optional<std::size_t> position = match_name(name, table.column_names());
    return position ? contents.columns[*position].get() : nullptr;
}

const Column& require_column(const Table& table, std::string_view name, const std::string& place) {
    if (const Column* column = find_column(table, name)) {
        return *column;
    }
    const std::vector<std::string> known = table.column_names();
    const std::string hint = known.empty() ? "; the table has none" : suggestion(name, known);
    throw Error("unknown column " + in_quotes(name) + hint, place);
}

} // namespace legible::data
