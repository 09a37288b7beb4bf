#include "label/boundary/one_side_program.hpp"

#include "label/boundary/memo.hpp"
#include "label/boundary/shadow.hpp"
#include "label/boundary/sizes.hpp"
#include "label/boundary/sorting.hpp"

// Benkert, Haverkort, Kroll and Nöllenburg (2009), Theorems 1 and 3: the leader of the farthest
// site parts the other sites and the labels into two problems of the same kind. The paper names a
// subproblem by the leaders around it. Here its name is a fingerprint of its sites and slots,
// which merges more of them and serves straight leaders, spare slots and mixed sizes as well.
namespace legible::label::boundary {
namespace {

/// About 150 MiB.
constexpr std::size_t most_subproblems = 1'000'000;
/// Labels of mixed sizes have no proven optimum to earn, and may have far more subproblems.
constexpr std::size_t most_mixed_subproblems = 20'000;
/// Leaving a site out costs more than all the leaders together,
constexpr double forfeit_cost = 1e9;
/// because where that is allowed, none counts for more than this.
constexpr double dearest_leader = forfeit_cost / most_programmed_sites;

struct Subproblem {
    std::uint64_t fingerprint = 0;
    std::size_t count = 0;
    std::size_t first_slot = 0;
    std::size_t end_slot = 0;
    double extent_before = 0;

    std::uint64_t key() const {
        const auto offset = std::bit_cast<std::uint64_t>(std::round(extent_before / touch));
        return mixed(fingerprint + mixed(mixed(first_slot << 32U | end_slot) + offset));
    }
};

/// One way to lead out the farthest site.
struct Division {
    Subproblem before;
    Subproblem after;
    /// The shortest leader that parts them so, if there is one.
    std::optional<Link> link;
    Span gap;
};

struct Shaded {
    Span shadow;
    std::size_t site = 0;
};

/// The sites of a subproblem as its farthest one sees them.
struct FarthestView {
    std::size_t farthest = 0;
    std::vector<Shaded> others;
};

struct Decision {
    double cost = infinity;
    std::size_t division = 0;
};

class OneSideProgram {
public:
    OneSideProgram(const Task& task, const Cost& cost, const Sites& sites, const Row& row,
                   Thoroughness thoroughness, Allowance& allowance)
        : task_(task), cost_(cost), row_(row), thoroughness_(thoroughness), allowance_(allowance),
          side_(row.slots.front().side), reaches_(task.points().size()),
          forfeits_(task.points().size()) {
        const Sites ranked = sorted_by_priority(task, sites);
        for (std::size_t i = 0; i < ranked.size(); ++i) {
            task.check_stop();
            reaches_[ranked[i]] = common(free_reach(task, ranked[i], row.slots.front(), sites),
                                         row.gaps.empty() ? Span() : row.gaps[ranked[i]]);
            forfeits_[ranked[i]] = forfeit_cost * (1 + 1 / static_cast<double>(i + 2));
        }
    }

    std::optional<Links> run(const Sites& sites) {
        Subproblem whole{.count = sites.size(), .end_slot = row_.slots.size()};
        std::vector<Shaded> all;
        for (const std::size_t site : sorted_along(task_, sites, side_)) {
            whole.fingerprint += mixed(site);
            all.push_back({{}, site});
        }
        if (thoroughness_ == Thoroughness::greedy) {
            return collect(whole, std::move(all));
        }
        if (least_cost(whole, all) == infinity) {
            return is_spent() ? std::nullopt : std::optional(Links());
        }
        return is_spent() ? std::nullopt : std::optional(collect(whole, std::move(all)));
    }

private:
    bool is_spent() const {
        return allowance_.is_spent() ||
               decisions_.size() >
                   (row_.extents.empty() ? most_subproblems : most_mixed_subproblems);
    }

    double extent_of(std::size_t site) const {
        return row_.extents.empty() ? 0 : row_.extents[site];
    }

    FarthestView view_of(std::span<const Shaded> sites) const {
        const auto depth = [&](const Shaded& item) {
            return Keyed{task_.at(item.site, side_).x, item.site};
        };
        FarthestView view{std::ranges::min_element(sites, std::less(), depth)->site, {}};
        const Point from = task_.at(view.farthest, side_);
        const double edge = row_.slots.front().edge;
        view.others.reserve(sites.size());
        for (const Shaded& item : sites) {
            if (item.site != view.farthest) {
                const Point nearer = task_.at(item.site, side_);
                view.others.push_back({shadow(task_, from, nearer, edge), item.site});
            }
        }
        // No leader parts the sites whose shadows are infinite, so their order does not matter.
        const auto start = [](const Shaded& item) {
            return Keyed{item.shadow.low, std::isinf(item.shadow.low) ? 0 : item.site};
        };
        if (!std::ranges::is_sorted(view.others, std::less(), start)) {
            std::ranges::sort(view.others, std::less(), start);
        }
        return view;
    }

    SlotEdge slot_at(std::size_t index, double extent_before, std::size_t site) const {
        SlotEdge slot = row_.slots[index];
        const double start = slot.ports.low + extent_before;
        if (!row_.extents.empty()) {
            const Span label{start, start + extent_of(site)};
            const bool fixed = task_.problem().ports == Ports::fixed;
            slot.ports = fixed ? Span{label.middle(), label.middle()} : label;
        }
        return slot;
    }

    /// Calls `visit` with each division that leaves enough slots on both sides.
    void for_each_division(const Subproblem& whole, const FarthestView& view,
                           const auto& visit) const {
        const std::size_t site = view.farthest;
        const std::size_t spare = whole.end_slot - whole.first_slot - whole.count;
        const bool strict = thoroughness_ == Thoroughness::exact;
        Subproblem before{.first_slot = whole.first_slot, .extent_before = whole.extent_before};
        double offset = whole.extent_before;
        // A shadow is ignored only by a site that gets no leader.
        Span passed{-infinity, -infinity};
        for (std::size_t first = whole.first_slot;; ++before.count) {
            const bool last = before.count == view.others.size();
            const Shaded next = last ? Shaded{{infinity, infinity}} : view.others[before.count];
            const Span gap = common({passed.high, next.shadow.low}, reaches_[site]);
            const Span loose = strict ? gap : Span{passed.low, next.shadow.low};
            first = std::max(first, whole.first_slot + before.count);
            for (std::size_t at = first; at <= whole.first_slot + before.count + spare; ++at) {
                const SlotEdge slot = slot_at(at, offset, site);
                if (slot.ports.high < passed.low) {
                    first = at + 1;
                    continue;
                }
                if (!common(loose, slot.ports).empty()) {
                    before.end_slot = at;
                    const Subproblem after{whole.fingerprint - before.fingerprint - mixed(site),
                                           whole.count - before.count - 1, at + 1, whole.end_slot,
                                           offset + extent_of(site)};
                    visit(Division{before, after, link_through(task_, site, slot, gap), gap});
                } else if (slot.ports.low > loose.high) {
                    break;
                }
            }
            if (last) {
                return;
            }
            before.fingerprint += mixed(next.site);
            offset += extent_of(next.site);
            passed = {next.shadow.low, std::max(passed.high, next.shadow.high)};
        }
    }

    double own_cost(const Division& division, std::size_t site) {
        if (thoroughness_ == Thoroughness::exact) {
            return division.link ? leader_cost(division, site) : infinity;
        }
        return division.link ? std::min(leader_cost(division, site), dearest_leader)
                             : forfeits_[site];
    }

    // For these two, the division must have a link.
    PricedLink priced(const Division& division) {
        const std::size_t start = cost_.work();
        const PricedLink best = cost_.best(*division.link, division.gap);
        allowance_.spend_pricing(cost_.work() - start);
        return best;
    }

    double leader_cost(const Division& division, std::size_t site) {
        if (!cost_.sees_surroundings() || allowance_.is_spent()) {
            return cost_.of_shape(*division.link);
        }
        const Span open = common(division.gap, division.link->slot.ports);
        const std::uint64_t key =
            mixed(mixed(mixed(site) + std::bit_cast<std::uint64_t>(open.low)) +
                  std::bit_cast<std::uint64_t>(open.high));
        if (const double* known = leader_costs_.find(key)) {
            return *known;
        }
        const double cost = priced(division).cost;
        if (leader_costs_.size() < most_subproblems) {
            leader_costs_.add(key, cost);
        }
        return cost;
    }

    double least_cost(const Subproblem& problem, std::span<const Shaded> sites) {
        if (problem.count == 0) {
            return 0;
        }
        if (const Decision* known = decisions_.find(problem.key())) {
            return known->cost;
        }
        if (is_spent()) {
            return infinity;
        }
        task_.check_stop();
        allowance_.spend_steps(problem.end_slot - problem.first_slot);
        const FarthestView view = view_of(sites);
        const std::span<const Shaded> others = view.others;
        Decision best;
        std::size_t index = 0;
        for_each_division(problem, view, [&](const Division& division) {
            double cost = own_cost(division, view.farthest);
            if (cost < best.cost) {
                cost += least_cost(division.before, others.first(division.before.count));
            }
            if (cost < best.cost) {
                cost += least_cost(division.after, others.last(division.after.count));
            }
            best = cost < best.cost ? Decision{cost, index} : best;
            ++index;
        });
        decisions_.add(problem.key(), best);
        return best.cost;
    }

    /// The division that was decided on or, without a decision, the one with the best leader.
    std::optional<Division> chosen_division(const Subproblem& problem, const FarthestView& view) {
        const Decision* decision = decisions_.find(problem.key());
        std::optional<Division> chosen;
        double least = infinity;
        std::size_t index = 0;
        for_each_division(problem, view, [&](const Division& division) {
            const double cost = decision ? 0 : own_cost(division, view.farthest);
            if (decision ? index++ == decision->division : cost < least) {
                chosen = division;
                least = cost;
            }
        });
        return chosen;
    }

    Links collect(const Subproblem& whole, std::vector<Shaded> all) {
        Links links;
        std::vector<std::pair<Subproblem, std::vector<Shaded>>> pending;
        pending.emplace_back(whole, std::move(all));
        while (!pending.empty()) {
            task_.check_stop();
            const auto [problem, sites] = std::move(pending.back());
            pending.pop_back();
            if (sites.empty()) {
                continue;
            }
            const FarthestView view = view_of(sites);
            if (const std::optional<Division> division = chosen_division(problem, view)) {
                if (division->link) {
                    const bool is_hurried =
                        thoroughness_ == Thoroughness::greedy && allowance_.is_spent();
                    links.push_back(is_hurried ? *division->link : priced(*division).link);
                }
                const std::vector<Shaded>& others = view.others;
                const auto cut =
                    others.begin() + static_cast<std::ptrdiff_t>(division->before.count);
                pending.emplace_back(division->before, std::vector(others.begin(), cut));
                pending.emplace_back(division->after, std::vector(cut, others.end()));
            }
        }
        return links;
    }

    const Task& task_;
    const Cost& cost_;
    Row row_;
    Thoroughness thoroughness_;
    Allowance& allowance_;
    Side side_;
    std::vector<Span> reaches_;
    std::vector<double> forfeits_;
    Memo<Decision> decisions_;
    Memo<double> leader_costs_;
};

} // namespace

SlotEdges slots_of_row(const Links& links, std::span<const double> extents) {
    SlotEdges slots(links.size());
    std::ranges::transform(links, slots.begin(), &Link::slot);
    double extent_before = 0;
    for (std::size_t i = 0; i < slots.size() && !extents.empty(); ++i) {
        const double extent = extents[links[i].site];
        const double space_before = slots[i].ports.middle() - extent / 2 - extent_before;
        slots[i].ports = {space_before, space_before};
        extent_before += extent;
    }
    return slots;
}

std::optional<Links> program_one_side(const Task& task, const Cost& cost, const Sites& sites,
                                      const Row& row, Thoroughness thoroughness,
                                      Allowance& allowance) {
    if (sites.empty()) {
        return Links();
    }
    return OneSideProgram(task, cost, sites, row, thoroughness, allowance).run(sites);
}

} // namespace legible::label::boundary
