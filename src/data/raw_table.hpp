#pragma once

#include "data/cells.hpp"

#include <cstddef>
#include <stop_token>
#include <string>
#include <vector>

namespace legible::data {

/// Where a column's cells come from, which tells how far their spelling can be trusted. JSON and
/// workbooks store numbers apart from text.
enum class Origin { delimited_text, stored_text, stored_numbers, stored_mixed };

struct RawColumn {
    std::string name{};
    Cells cells{};
    Origin origin = Origin::delimited_text;
    /// Whether the cells are not text but packed numbers, as JSON's are with no text among them.
    bool is_packed = false;

    /// Turns packed numbers into text.
    void spell_numbers(const std::stop_token& stop);
};

/// After this many rows, the length of the file tells how large each column will be.
inline constexpr std::size_t rows_to_forecast_from = 4096;
inline constexpr double forecast_margin = 1.25;

/// Knows the line of each row, and stores only those that do not follow from the row before.
class RowLines {
public:
    /// Rows are noted in order.
    void note(std::size_t row, std::size_t line);
    /// "line 7", or "row 6", counted from 1, where no lines were noted.
    std::string place_of(std::size_t row) const;

private:
    struct Jump {
        std::size_t row;
        std::size_t line;
    };
    std::vector<Jump> jumps_;
};

/// A table whose columns have no types yet.
struct RawTable {
    std::vector<RawColumn> columns;
    RowLines lines;
    std::vector<std::string> warnings;
    /// Zero for JSON and workbooks.
    char delimiter = 0;
};

/// Drops the columns that have neither name nor value, and gives each other one a name of its own.
void name_columns(RawTable& table);

/// "file.csv, line 7", or "line 7" when the source has no name.
std::string line_place(const std::string& source, std::size_t line);

/// Refuses a table that is nearly all gaps, which would take far more memory than its file.
void check_density(std::size_t rows, std::size_t columns, std::size_t cells_given,
                   const std::string& place);

} // namespace legible::data
