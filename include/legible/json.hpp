#pragma once

#include <legible/export.hpp>
#include <legible/limits.hpp>
#include <legible/table.hpp>

#include <string>
#include <string_view>

namespace legible {

/// Solves a scatter, boundary or line problem given as JSON, and returns the placement as JSON.
/// Throws Error, with the path, for a malformed problem.
LEGIBLE_API std::string place_json(std::string_view problem, const Limits& limits = {});

/// A table's columns, each with its name, type and values, and its warnings.
LEGIBLE_API std::string to_json(const Table& table);

} // namespace legible
