#pragma once

#include "text/clusters.hpp"

#include <span>

namespace legible::typeset {

/// Whether a word starts at cluster `at`, which is neither the first nor past the last. These are
/// the rules of UAX #14 that labels meet: spaces, hyphens, slashes, and Chinese and Japanese with
/// their punctuation. Thai would need a dictionary, and counts as one word between spaces.
bool starts_word(std::span<const Cluster> clusters, std::size_t at);

} // namespace legible::typeset
