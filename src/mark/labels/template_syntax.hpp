#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace legible {

/// Text to show as it is, and then perhaps a pair of braces.
struct TemplatePiece {
    std::string text{};
    /// What the braces hold; empty where there are none.
    std::string field{};
};

/// Splits "{name}: {sales:,d}" at its braces. Throws an Error at `place` for one without a partner.
std::vector<TemplatePiece> split_template(std::string_view source, const std::string& place);

} // namespace legible
