#pragma once

#include "support/messages.hpp"

#include <vector>

namespace legible {

/// `"Belize", "Chad", "Fiji" and 9 more`.
inline std::string some_of(const std::vector<std::string>& texts) {
    constexpr std::size_t most_named = 3;
    std::string list;
    for (std::size_t i = 0; i < texts.size() && i < most_named; ++i) {
        list += (i == 0 ? "" : ", ") + in_quotes(texts[i]);
    }
    return texts.size() > most_named
               ? list + " and " + std::to_string(texts.size() - most_named) + " more"
               : list;
}

/// `2 labels had no room and were left out ("Chad", "Fiji")`.
inline std::string left_out(const std::vector<std::string>& texts, std::string_view singular,
                            std::string_view plural) {
    return counted(texts.size(), singular, plural) + " had no room and " +
           (texts.size() == 1 ? "was" : "were") + " left out (" + some_of(texts) + ")";
}

} // namespace legible
