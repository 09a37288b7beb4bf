#pragma once

#include "data/cells.hpp"
#include "data/workbook/cell_format.hpp"
#include "data/workbook/zip_archive.hpp"

#include <vector>

namespace legible::data {

struct SheetEntry {
    std::string name;
    std::string part;
    bool is_hidden = false;
};

/// What the sheets of a workbook share.
struct Workbook {
    /// In the order of their tabs, without those that only hold a chart.
    std::vector<SheetEntry> sheets;
    Epoch epoch = Epoch::year_1900;
    Cells strings;
    /// By a cell's style.
    std::vector<CellFormat> formats;
};

/// The part that lists the sheets; empty when the archive is no workbook in XML.
std::string workbook_part_of(ZipArchive& archive);

Workbook read_workbook_parts(ZipArchive& archive, const std::string& workbook_part);

} // namespace legible::data
