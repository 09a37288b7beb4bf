#pragma once

#include "data/value_columns.hpp"

#include <legible/read.hpp>

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace legible::data {

/// Where the table lies in a file of delimited text.
struct CsvLayout {
    char delimiter = ',';
    /// The text from the header on, or from the first row when there is no header.
    std::string_view table{};
    std::size_t first_line = 1;
    bool has_header = true;
    /// Whether each row starts with a name that the header has no field for, as R writes it.
    bool has_row_names = false;
    std::vector<std::string> warnings{};
    /// Lines after the header and before this one are not rows.
    std::size_t data_line = 0;
    ValueColumns value_columns{};
    /// The one of the warnings that tells of a line skipped above the header, if any.
    std::string doubt_about_header{};
    /// How many of the first records the delimiter splits into as many fields, values among them.
    std::size_t rows_seen = 0;
    /// Whether the delimiter is a guess that leaves most of the first lines unexplained.
    bool may_be_aligned = false;
};

/// Works out from the first lines what the options leave open.
CsvLayout detect_layout(std::string_view text, const ReadOptions& options,
                        const std::string& source);

} // namespace legible::data
