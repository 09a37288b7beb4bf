#pragma once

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
};

/// Works out from the first lines what the options leave open.
CsvLayout detect_layout(std::string_view text, const ReadOptions& options,
                        const std::string& source);

} // namespace legible::data
