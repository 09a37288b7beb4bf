#pragma once

#include "data/annotation.hpp"
#include "data/column.hpp"

#include <cmath>

namespace legible {

/// What an entry in a map of keys takes besides the key's bytes.
inline constexpr std::size_t bytes_per_key = 100;

/// Bytes that are equal for cells of equal value, so that 1 and 1.0 match, but not "<1". Empty
/// where missing.
inline std::string key_of_cell(const data::Column& column, std::size_t row) {
    if (column.type() == ColumnType::text) {
        return column.text(row);
    }
    if (column.type() == ColumnType::number && column.keeps_typed_text()) {
        const std::string_view cell = column.parts().cells[row];
        if (data::split_annotation(cell).kind != data::Annotation::none) {
            return std::string(cell).append(sizeof(double), ' '); // Longer than any number's key.
        }
    }
    const double number = column.numbers()[row] + 0.0; // The two zeros are one key.
    return std::isnan(number) ? std::string()
                              : std::string(reinterpret_cast<const char*>(&number), sizeof(number));
}

} // namespace legible
