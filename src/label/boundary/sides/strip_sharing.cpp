#include "label/boundary/sides/algorithms.hpp"
#include "label/boundary/sorting.hpp"

// Two cuts part the frame into a strip for each of two opposite sides and a band between them. A
// third parts the band between the other two sides. Every leader stays within its own rectangle,
// whatever its type. The cuts move by descent on an estimate of the leaders' length.
namespace legible::label::boundary {
namespace {

/// A pixel along a side is harder to follow than one towards it.
constexpr double sideways_weight = 2;
/// For each pixel by which a `do` leader falls short of its label.
constexpr double shortfall_weight = 50;
/// For a cut between sites on one line, whose leaders may then meet.
constexpr double tie_penalty = 200;
/// Between the outermost site of a strip and the leaders of the band.
constexpr double strip_clearance = 6;
/// After the first label that does not fit, so many more are tried.
constexpr std::size_t most_latecomers = 12;

struct Estimate {
    double overflow = 0;
    double length = 0;

    bool operator<(const Estimate& other) const {
        return std::pair(overflow, length) < std::pair(other.overflow, other.length);
    }
};

/// How many sites each of the two strips takes, and how many of the band go to its first side.
using Cuts = std::array<std::ptrdiff_t, 3>;

struct EstimatedSharing {
    Estimate estimate{infinity, infinity};
    Sharing sharing{};
};

class StripSearch {
public:
    StripSearch(const Task& task, const Sites& sites, std::span<const Side> sides, bool vertical)
        : task_(task), count_(std::ssize(sites)), rank_(task.points().size()) {
        sides_ =
            vertical ? all_sides : std::array{Side::top, Side::bottom, Side::left, Side::right};
        for (const Side side : sides) {
            is_used_[side] = true;
        }
        along_ = sorted_along(task, sites, sides_[0]);
        across_ = along_;
        std::ranges::stable_sort(across_, {}, [&](std::size_t site) { return depth(site); });
        for (std::size_t i = 0; i < across_.size(); ++i) {
            rank_[across_[i]] = static_cast<std::ptrdiff_t>(i);
        }
    }

    EstimatedSharing run() const {
        constexpr std::array<Cuts, 7> moves{
            {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, -1, 0}, {1, 0, -1}, {0, 1, -1}, {1, 1, -1}}};
        Cuts cuts = nearest_sides();
        Estimate best = estimate(cuts);
        for (std::ptrdiff_t step = count_ / 4 + 1; step > 0;) {
            const Cuts before = cuts;
            for (const Cuts& move : moves) {
                for (const std::ptrdiff_t by : {step, -step}) {
                    const Cuts tried{cuts[0] + move[0] * by, cuts[1] + move[1] * by,
                                     cuts[2] + move[2] * by};
                    if (const Estimate found = estimate(tried); found < best) {
                        best = found;
                        cuts = tried;
                    }
                }
            }
            step = cuts == before ? step / 2 : step;
        }
        return {best, {shares_of(cuts)}};
    }

private:
    double depth(std::size_t site) const { return task_.at(site, sides_[1]).x; }
    double depth_at(std::ptrdiff_t rank) const {
        return depth(across_[static_cast<std::size_t>(rank)]);
    }

    Cuts nearest_sides() const {
        const auto remoteness = [&](std::size_t site, Side side) {
            return is_used_[side] ? task_.rim(side) - task_.at(site, side).x : infinity;
        };
        BySide<std::ptrdiff_t> counts;
        for (const std::size_t site : along_) {
            ++counts[std::ranges::min(sides_, {},
                                      [&](Side side) { return remoteness(site, side); })];
        }
        return {counts[sides_[0]], counts[sides_[1]], counts[sides_[2]]};
    }

    bool is_possible(const Cuts& cuts) const {
        const std::array counts{cuts[0], cuts[1], cuts[2], count_ - cuts[0] - cuts[1] - cuts[2]};
        return std::ranges::equal(counts, sides_, [&](std::ptrdiff_t count, Side side) {
            return count == 0 || (count > 0 && is_used_[side]);
        });
    }

    /// Where the band's labels may lie. Only their ports need lie between the strips.
    Span room_of_band(const Cuts& cuts, const Share& share) const {
        Span room = whole_side(task_, share.side);
        if (task_.leader() == Leader::opo || share.sites.empty()) {
            return room;
        }
        double overhang = infinity;
        for (const std::size_t site : share.sites) {
            overhang = std::min(overhang, extent_along(task_, site, share.side) / 2 -
                                              play_of(task_, site, share.side));
        }
        if (cuts[0] > 0) {
            room.low = std::max(room.low, depth_at(cuts[0] - 1) + strip_clearance - overhang);
        }
        if (cuts[1] > 0) {
            room.high =
                std::min(room.high, depth_at(count_ - cuts[1]) - strip_clearance + overhang);
        }
        return room;
    }

    std::vector<Share> shares_of(const Cuts& cuts) const {
        std::vector<Share> shares;
        shares.reserve(sides_.size());
        for (const Side side : sides_) {
            shares.push_back({side, {}, whole_side(task_, side)});
        }
        for (const std::size_t site : along_) {
            const std::size_t in_band = std::ssize(shares[2].sites) < cuts[2] ? 2 : 3;
            const std::size_t past_first = rank_[site] >= count_ - cuts[1] ? 1 : in_band;
            shares[rank_[site] < cuts[0] ? 0 : past_first].sites.push_back(site);
        }
        for (Share& share : std::span(shares).last(2)) {
            std::ranges::sort(share.sites, {}, [&](std::size_t site) { return rank_[site]; });
            share.room = room_of_band(cuts, share);
        }
        std::erase_if(shares, [](const Share& share) { return share.sites.empty(); });
        return shares;
    }

    void add_share(Estimate& estimate, const Share& share) const {
        const Centers centers = stack_evenly(task_, share);
        double needed = -task_.problem().gap;
        for (std::size_t i = 0; i < centers.size(); ++i) {
            const std::size_t site = share.sites[i];
            const Point from = task_.at(site, share.side);
            const SlotEdge slot = slot_around(task_, site, share.side, centers[i]);
            const double aside = std::abs(centers[i] - from.y);
            const double shortfall = std::max(0.0, aside * task_.lean() - (slot.edge - from.x));
            estimate.length +=
                slot.edge - from.x + sideways_weight * aside + shortfall_weight * shortfall;
            needed += extent_along(task_, site, share.side) + task_.problem().gap;
        }
        estimate.overflow += std::max(0.0, needed - share.room.extent() - rounding);
    }

    Estimate estimate(const Cuts& cuts) const {
        task_.check_stop();
        if (!is_possible(cuts)) {
            return {infinity, infinity};
        }
        Estimate estimate;
        for (const Share& share : shares_of(cuts)) {
            add_share(estimate, share);
        }
        for (const std::ptrdiff_t cut : {cuts[0], count_ - cuts[1]}) {
            const bool splits_tie =
                cut > 0 && cut < count_ && depth_at(cut) - depth_at(cut - 1) < tie_offset;
            estimate.length += splits_tie ? tie_penalty : 0;
        }
        return estimate;
    }

    const Task& task_;
    std::ptrdiff_t count_;
    /// The sides of the two strips, and then those of the band.
    std::array<Side, 4> sides_{};
    BySide<bool> is_used_;
    Sites along_;
    Sites across_;
    std::vector<std::ptrdiff_t> rank_;
};

/// Nothing when the labels do not fit.
std::optional<Sharing> share_all(const Task& task, const Sites& sites,
                                 std::span<const Side> sides) {
    EstimatedSharing best;
    for (const bool vertical : {true, false}) {
        if (std::ranges::find(sides, vertical, is_vertical) != sides.end()) {
            EstimatedSharing found = StripSearch(task, sites, sides, vertical).run();
            if (found.estimate < best.estimate) {
                best = std::move(found);
            }
        }
    }
    return best.estimate.overflow == 0 ? std::optional(std::move(best.sharing)) : std::nullopt;
}

/// The sites by priority, without those whose labels are too large for any side.
Sites candidates_of(const Task& task, const Sites& sites, std::span<const Side> sides) {
    Sites ranked = sorted_by_priority(task, sites);
    std::erase_if(ranked, [&](std::size_t site) {
        return std::ranges::none_of(sides, [&](Side side) {
            return extent_along(task, site, side) <= whole_side(task, side).extent();
        });
    });
    return ranked;
}

} // namespace

Sharing share_in_strips(const Task& task, const Sites& sites, std::span<const Side> sides) {
    const Sites ranked = candidates_of(task, sites, sides);
    Sharing best;
    Sites kept;
    const auto try_to_keep = [&](const Sites& tried) {
        std::optional<Sharing> sharing = share_all(task, tried, sides);
        if (sharing) {
            best = std::move(*sharing);
            kept = tried;
        }
        return sharing.has_value();
    };
    std::size_t too_many = ranked.size() + 1;
    for (std::size_t count = ranked.size(); count > kept.size();
         count = (kept.size() + too_many) / 2) {
        if (!try_to_keep(
                Sites(ranked.begin(), ranked.begin() + static_cast<std::ptrdiff_t>(count)))) {
            too_many = count;
        }
    }
    for (std::size_t next = too_many; next < std::min(ranked.size(), too_many + most_latecomers);
         ++next) {
        Sites tried = kept;
        tried.push_back(ranked[next]);
        try_to_keep(tried);
    }
    return best;
}

} // namespace legible::label::boundary
