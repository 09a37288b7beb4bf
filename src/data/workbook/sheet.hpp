#pragma once

#include "data/survey.hpp"
#include "data/workbook/workbook_parts.hpp"

#include <legible/limits.hpp>

#include <cstdint>

namespace legible::data {

/// Rows count from 1, as they are shown, and columns from 0.
struct CellAddress {
    std::size_t row = 0;
    std::size_t column = 0;
};

struct MergedRange {
    CellAddress first;
    CellAddress last;
};

/// The cells of a sheet that are not empty, in reading order, as text. They take about as much
/// memory as a CSV file would. They must be kept, as the merged ranges come after them.
struct Sheet {
    struct Row {
        std::uint32_t number = 0;
        std::uint32_t cells = 0;
    };

    std::vector<Row> rows;
    Cells texts;
    std::vector<std::uint16_t> columns;
    std::vector<bool> is_number;
    /// In the order of their first cells.
    std::vector<MergedRange> merged;
    /// Formulas whose result was not saved, counted by their rows' numbers.
    Tally uncomputed;
};

/// What reading a sheet draws on.
struct SheetSource {
    ZipArchive& archive;
    const Workbook& workbook;
    UnpackedBytes& unpacked;
    const Limits& limits;
    /// The file and the sheet, for errors.
    std::string place;
};

Sheet read_sheet(const SheetEntry& entry, const SheetSource& source);

} // namespace legible::data
