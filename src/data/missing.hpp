#pragma once

#include "data/cells.hpp"

#include <stop_token>
#include <string_view>

namespace legible::data {

/// Whether a cell among numbers or dates says that there is no value: empty, "NA", "-", "#DIV/0!".
bool marks_missing_value(std::string_view cell);

/// A text column with its marks for missing values made empty. Fewer marks count than among
/// numbers, as "None" and "-" may be meant as they stand, and "NA" among codes is one of them.
Cells without_missing_marks(Cells cells, const std::stop_token& stop);

} // namespace legible::data
