#pragma once

#include <cstddef>

// Where each algorithm stops, so that none takes more than seconds or 256 MiB. docs/boundary.md
// lists them.
namespace legible::label::boundary {

/// Of sites, and of slots.
constexpr std::size_t most_sites = 200'000;
/// Ties are looked into pair by pair.
constexpr std::size_t most_sites_with_ties = 20'000;
/// For the quadratic algorithms, and with `sides`.
constexpr std::size_t most_quadratic_sites = 10'000;
/// A matching takes cubic time.
constexpr std::size_t most_matched_sites = 1'000;
/// Sites times slots, in a matching.
constexpr std::size_t most_matched_pairs = 4'000'000;
/// For any badness on one side.
constexpr std::size_t most_programmed_sites = 500;
/// Slots cubed, times the lesser of sites and spare slots, for any badness.
constexpr double most_spare_work = 1e8;
/// Sites times slots, in the searches.
constexpr std::size_t most_searched_pairs = 40'000;
/// Up to this many sites, branch and bound gets the steps that it needs to come to its end.
constexpr std::size_t most_exact_sites = 10;
/// Bytes in a dynamic program's table.
constexpr std::size_t most_table_entries = 100'000'000;

} // namespace legible::label::boundary
