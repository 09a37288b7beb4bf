#pragma once

#include <optional>
#include <string>
#include <string_view>

// SQLite has no dates. They reach it as ISO 8601 text, spelled so that earlier ones sort first.
namespace legible::sql {

/// "2025-03-04", or "2025-03-04T09:30:00". Throws outside the years 0 to 9999, which would not
/// sort.
std::string date_to_text(double seconds);

/// The inverse: nothing for any other text.
std::optional<double> date_from_text(std::string_view text);

} // namespace legible::sql
