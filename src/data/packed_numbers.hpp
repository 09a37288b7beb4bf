#pragma once

#include "data/cells.hpp"

#include <stop_token>

// Numbers in cells, in a form that is far quicker to write and read than their text, and about as
// short. Eight bytes for each would be more, while their file is still in memory too.
namespace legible::data {

/// An empty cell stands for a missing number.
void push_packed(Cells& cells, double number);

/// NaN where missing.
std::vector<double> unpacked_numbers(const Cells& packed, const std::stop_token& stop);

/// Each number in its shortest form.
Cells spelled_numbers(const Cells& packed, const std::stop_token& stop);

} // namespace legible::data
