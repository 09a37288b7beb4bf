#include "label/scatter/partition.hpp"

#include <ranges>

namespace legible::label::scatter {
namespace {

/// Fewer labels than this are not worth a thread.
constexpr std::size_t smallest_part = 50;
/// Few leaders reach halfway across a gap this wide.
constexpr double dividing_gap = 200;
/// A part with more labels, and wider than this, is cut through the middle if it has no gap.
constexpr std::size_t largest_part = 600;
constexpr double widest_part = 1000;

struct Member {
    Point center;
    LabelId label = 0;
};

using Axis = double Point::*;

/// A coordinate within a dividing gap that has enough members on both sides.
std::optional<double> find_gap(std::span<const Member> members, Axis axis, double low,
                               double high) {
    constexpr std::size_t bin_count = 256;
    const double bin_width = std::max(dividing_gap / 8, (high - low) / (bin_count - 1));
    std::array<std::size_t, bin_count> bins{};
    for (const Member& member : members) {
        ++bins[static_cast<std::size_t>((member.center.*axis - low) / bin_width)];
    }
    std::size_t before = 0;
    double gap = 0;
    for (std::size_t bin = 0; bin < bin_count; ++bin) {
        before += bins[bin];
        gap = bins[bin] == 0 ? gap + bin_width : 0;
        if (gap >= dividing_gap && std::min(before, members.size() - before) >= smallest_part) {
            return low + static_cast<double>(bin) * bin_width;
        }
    }
    return std::nullopt;
}

/// Partitions the members, and returns how many go before the cut, or 0 for no cut.
std::size_t find_cut(std::span<Member> members) {
    if (members.size() < 2 * smallest_part) {
        return 0;
    }
    Point extent;
    for (const Axis axis : {&Point::x, &Point::y}) {
        const auto coordinate = [axis](const Member& member) { return member.center.*axis; };
        const auto [low, high] = std::ranges::minmax(members | std::views::transform(coordinate));
        if (const std::optional<double> gap = find_gap(members, axis, low, high)) {
            const auto is_before = [&](const Member& member) { return coordinate(member) < *gap; };
            return members.size() - std::ranges::partition(members, is_before).size();
        }
        extent.*axis = high - low;
    }
    if (members.size() <= largest_part || std::max(extent.x, extent.y) <= widest_part) {
        return 0;
    }
    const Axis longer = extent.x > extent.y ? &Point::x : &Point::y;
    std::ranges::nth_element(
        members, members.begin() + std::ssize(members) / 2, {},
        [longer](const Member& member) { return std::pair(member.center.*longer, member.label); });
    return members.size() / 2;
}

} // namespace

std::vector<std::span<CandidateSet>> split_into_parts(std::span<CandidateSet> candidate_sets) {
    if (candidate_sets.empty()) {
        return {candidate_sets};
    }
    const ObstacleIndex& obstacles = candidate_sets.front().obstacles();
    std::vector<Member> members;
    members.reserve(candidate_sets.size());
    for (LabelId label = 0; label < candidate_sets.size(); ++label) {
        members.push_back({center_of(candidate_sets[label].site()), label});
    }
    std::vector<std::span<CandidateSet>> parts;
    std::vector<std::span<Member>> uncut{members};
    while (!uncut.empty()) {
        obstacles.check_stop();
        const std::span<Member> part = uncut.back();
        uncut.pop_back();
        if (const std::size_t cut = find_cut(part); cut != 0) {
            uncut.push_back(part.subspan(cut));
            uncut.push_back(part.first(cut));
        } else {
            std::ranges::sort(part, {}, &Member::label);
            parts.push_back(candidate_sets.subspan(
                static_cast<std::size_t>(part.data() - members.data()), part.size()));
        }
    }

    std::vector<CandidateSet> reordered;
    reordered.reserve(candidate_sets.size());
    for (const Member& member : members) {
        obstacles.check_stop();
        reordered.push_back(std::move(candidate_sets[member.label]));
    }
    std::ranges::move(reordered, candidate_sets.begin());
    return parts;
}

} // namespace legible::label::scatter
