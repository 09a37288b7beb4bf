#pragma once

#include <legible/error.hpp>
#include <legible/table.hpp>

#include <span>

namespace legible::data {

/// A failure loses the warnings from reading, which often explain it. This adds the first few to an
/// error of bad input: those about the tables as a whole, and about the columns that it names.
Error with_reading_notes(const Error& error, std::span<const Table> tables);

} // namespace legible::data
