#pragma once

#include <optional>
#include <stop_token>
#include <string>
#include <string_view>

namespace legible::data {

struct Decoded {
    /// The text in UTF-8; empty when the bytes already are that.
    std::optional<std::string> converted{};
    /// Names the encoding when it was guessed.
    std::string warning{};
};

/// Decodes a file as its byte-order mark says, else as `encoding`, else as it seems to be. Throws
/// Error for an unknown encoding, and with the line for bytes that do not belong to a given one.
Decoded decode(std::string_view bytes, const std::string& encoding, const std::string& source,
               const std::stop_token& stop);

} // namespace legible::data
