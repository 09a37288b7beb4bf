#pragma once

#include "json/value.hpp"

#include <memory>
#include <optional>

namespace legible::json {

/// The size of text that is parsed in one go: its values stay in the processor's cache.
inline constexpr std::size_t usual_piece_bytes = 32768;

/// Parses many short texts, several times as fast as `parse` and to the same values. It cannot say
/// what is wrong with a text, and refuses some good ones: those with an integer beyond 64 bits,
/// and those that nest as deep as the limit.
class PieceParser {
public:
    explicit PieceParser(std::size_t most_depth);
    ~PieceParser();

    /// The value, which lasts until the next call; null when the text is refused.
    const Value* parse(std::string_view text);

    /// The kinds of the items of a list, or of the members of an object. It makes no values.
    std::optional<KindCounts> count_kinds(std::string_view text);

private:
    struct Contents;

    std::unique_ptr<Contents> contents_;
};

} // namespace legible::json
