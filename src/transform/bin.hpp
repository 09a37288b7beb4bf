#pragma once

#include "transform/series.hpp"

#include <optional>
#include <span>
#include <stop_token>
#include <string>

namespace legible {

/// What the user asks of bins; without either, the values decide.
struct BinRule {
    /// About how many.
    std::optional<std::size_t> count{};
    std::optional<double> width{};
    /// Whether a short run of whole numbers gets a bin each.
    bool parts_whole_numbers = true;
};

/// Throws, naming `place`, for a rule that makes no sense or asks for more than `most_bins`.
void check_bin_rule(const BinRule& rule, std::size_t most_bins, const std::string& place);

/// The width that suits values which are sorted and not empty, before any rounding: Freedman and
/// Diaconis's (1981), or Sturges's when half the values are alike.
double rough_bin_width(std::span<const double> sorted, const BinRule& rule);

/// The rising edges of bins of one round width that hold all those values. Throws as above.
std::vector<double> bin_edges(std::span<const double> sorted, const BinRule& rule,
                              std::size_t most_bins, const std::string& place);

/// The bin that holds a value: the last whose lower edge is not above it.
std::size_t bin_of(double value, std::span<const double> edges);

/// A sample for each bin that holds any position: its index, and how many.
std::vector<Sample> counts_by_bin(const std::vector<Sample>& samples, std::span<const double> edges,
                                  const std::stop_token& stop = {});

} // namespace legible
