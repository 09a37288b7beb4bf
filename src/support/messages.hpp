#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>

namespace legible {

/// Text with its control characters escaped, so that it cannot drive a terminal.
std::string printable(std::string_view text);

/// A user's text for a message: printable, in quotes, and cut short when it is long.
std::string in_quotes(std::string_view text);

/// "1 row" or "3 rows". The plural is the singular with an s unless it is given.
std::string counted(std::size_t count, std::string_view singular, std::string_view plural = {});

/// `"a", "b" and 3 more`: the first `most` names, in quotes.
std::string quoted_list(std::span<const std::string> names, std::size_t most);

/// "row 1" for the index 0: messages count as people do.
std::string row_name(std::size_t index);

/// The end of a message about an unknown name: `; did you mean "income"?`, or the nearest few when
/// none is close. Empty when nothing is known.
std::string suggestion(std::string_view unknown, std::span<const std::string> known);

/// Throws an Error of kind `limit` when `amount` is over the field of Limits called `name`.
void check_limit(double amount, std::size_t limit, std::string_view name,
                 const std::string& place = {});
void check_limit(std::size_t amount, std::size_t limit, std::string_view name,
                 const std::string& place = {});

} // namespace legible
