#pragma once

#include <legible/export.hpp>

#include <stdexcept>
#include <string>
#include <string_view>

namespace legible {

/// Why a call failed.
enum class ErrorKind {
    bad_input, ///< The data, chart or problem is malformed or makes no sense.
    limit,     ///< The job is larger than a limit allows; the message names the limit.
    system,    ///< A file could not be read or written, or a library underneath failed.
    cancelled, ///< The caller's stop token was triggered.
};

/// The one exception that legible throws, `std::bad_alloc` aside. `what()` is "place: cause".
class LEGIBLE_API Error : public std::runtime_error {
public:
    /// An error with a cause and, where there is one, a place.
    explicit Error(const std::string& cause, const std::string& place = {},
                   ErrorKind kind = ErrorKind::bad_input)
        : std::runtime_error(place.empty() ? cause : place + std::string(separator) + cause),
          place_length_(place.size()), kind_(kind) {}

    /// What sort of failure this is.
    ErrorKind kind() const noexcept { return kind_; }

    /// Where it went wrong: a path such as `marks[0].x`, or a file and line. May be empty.
    std::string place() const { return {what(), place_length_}; }

    /// What went wrong, without the place.
    std::string cause() const {
        return what() + (place_length_ == 0 ? 0 : place_length_ + separator.size());
    }

private:
    static constexpr std::string_view separator = ": ";
    std::size_t place_length_;
    ErrorKind kind_;
};

} // namespace legible
