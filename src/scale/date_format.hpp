#pragma once

#include <legible/theme.hpp>

#include <span>
#include <string>
#include <string_view>

namespace legible {

/// A date in UTC, by a pattern of %Y %y %q %m %b %B %d %e %H %I %p %M %S %L and %%; a minus, as in
/// %-m, drops the leading zero. Throws an Error at `place` for any other.
std::string format_date(double seconds, std::string_view pattern, const Locale& locale,
                        const std::string& place);

/// The shortest pattern that loses nothing of these dates: "%Y" when all are New Year's Day.
std::string_view fitting_date_pattern(std::span<const double> dates);

/// Throws for a list of months that is not twelve long, or marks that cannot be told apart.
void check_locale(const Locale& locale);

} // namespace legible
