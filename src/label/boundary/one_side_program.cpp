#include "label/boundary/one_side_program.hpp"

#include "label/boundary/memo.hpp"
#include "label/boundary/shadow.hpp"
#include "label/boundary/sizes.hpp"
#include "label/boundary/sorting.hpp"

// Benkert, Haverkort, Kroll and Nöllenburg (2009), Theorems 1 and 3: the leader of the farthest
// site parts the other sites and the labels into two problems of the same kind. The paper names a
// subproblem by the leaders around it. Here its name is a fingerprint of its sites and berths,
// which merges more of them and serves straight leaders, spare slots and mixed sizes as well.
namespace legible::label::boundary {
namespace {

/// Together about two seconds and 150 MiB.
constexpr std::size_t most_subproblems = 1'000'000;
constexpr std::size_t most_program_steps = 60'000'000;
/// Labels of mixed sizes have no proven optimum to earn, and may have far more subproblems.
constexpr std::size_t most_mixed_subproblems = 20'000;
/// Leaving a site out costs more than all the leaders together,
constexpr double forfeit_cost = 1e9;
/// because where that is allowed, none counts for more than this.
constexpr double dearest_leader = forfeit_cost / most_programmed_sites;

struct Subproblem {
    std::uint64_t fingerprint = 0;
    std::size_t count = 0;
    std::size_t first_berth = 0;
    std::size_t end_berth = 0;
    double extent_before = 0;

    std::uint64_t key() const {
        const auto offset = std::bit_cast<std::uint64_t>(std::round(extent_before / touch));
        return mixed(fingerprint + mixed(mixed(first_berth << 32U | end_berth) + offset));
    }
};

/// One way to lead out the farthest site.
struct Parting {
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
struct Outlook {
    std::size_t farthest = 0;
    std::vector<Shaded> others;
};

struct Decision {
    double cost = infinity;
    std::size_t parting = 0;
};

class OneSideProgram {
public:
    OneSideProgram(const Task& task, const Cost& cost, const Sites& sites, const Row& row,
                   Thoroughness thoroughness)
        : task_(task), cost_(cost), row_(row), thoroughness_(thoroughness),
          side_(row.berths.front().side), reaches_(task.points().size()),
          forfeits_(task.points().size()) {
        const Sites ranked = sorted_by_priority(task, sites);
        for (std::size_t i = 0; i < ranked.size(); ++i) {
            task.check_stop();
            reaches_[ranked[i]] = free_reach(task, ranked[i], row.berths.front(), sites);
            forfeits_[ranked[i]] = forfeit_cost * (1 + 1 / static_cast<double>(i + 2));
        }
    }

    std::optional<Links> run(const Sites& sites) {
        Subproblem whole{.count = sites.size(), .end_berth = row_.berths.size()};
        std::vector<Shaded> all;
        for (const std::size_t site : sorted_along(task_, sites, side_)) {
            whole.fingerprint += mixed(site);
            all.push_back({{}, site});
        }
        if (thoroughness_ != Thoroughness::greedy && least_cost(whole, all) == infinity) {
            return is_spent() ? std::nullopt : std::optional(Links());
        }
        return is_spent() ? std::nullopt : std::optional(collect(whole, std::move(all)));
    }

private:
    bool is_spent() const {
        return steps_ > most_program_steps ||
               decisions_.size() >
                   (row_.extents.empty() ? most_subproblems : most_mixed_subproblems);
    }

    double extent_of(std::size_t site) const {
        return row_.extents.empty() ? 0 : row_.extents[site];
    }

    Outlook outlook_of(std::span<const Shaded> sites) const {
        const auto depth = [&](const Shaded& item) {
            return Keyed{task_.at(item.site, side_).x, item.site};
        };
        Outlook outlook{std::ranges::min_element(sites, std::less(), depth)->site, {}};
        const Point from = task_.at(outlook.farthest, side_);
        const double edge = row_.berths.front().edge;
        outlook.others.reserve(sites.size());
        for (const Shaded& item : sites) {
            if (item.site != outlook.farthest) {
                const Point nearer = task_.at(item.site, side_);
                outlook.others.push_back({shadow(task_, from, nearer, edge), item.site});
            }
        }
        // No leader parts the sites whose shadows are infinite, so their order does not matter.
        const auto start = [](const Shaded& item) {
            return Keyed{item.shadow.low, std::isinf(item.shadow.low) ? 0 : item.site};
        };
        if (!std::ranges::is_sorted(outlook.others, std::less(), start)) {
            std::ranges::sort(outlook.others, std::less(), start);
        }
        return outlook;
    }

    Berth berth_at(std::size_t index, double extent_before, std::size_t site) const {
        Berth berth = row_.berths[index];
        const double start = berth.ports.low + extent_before;
        if (!row_.extents.empty()) {
            const Span label{start, start + extent_of(site)};
            const bool fixed = task_.problem().ports == Ports::fixed;
            berth.ports = fixed ? Span{label.middle(), label.middle()} : label;
        }
        return berth;
    }

    /// Calls `visit` with each parting that leaves enough berths on both sides.
    void for_each_parting(const Subproblem& whole, const Outlook& outlook,
                          const auto& visit) const {
        const std::size_t site = outlook.farthest;
        const std::size_t spare = whole.end_berth - whole.first_berth - whole.count;
        const bool strict = thoroughness_ == Thoroughness::exact;
        Subproblem before{.first_berth = whole.first_berth, .extent_before = whole.extent_before};
        double offset = whole.extent_before;
        // A shadow is ignored only by a site that gets no leader.
        Span passed{-infinity, -infinity};
        for (std::size_t first = whole.first_berth;; ++before.count) {
            const bool last = before.count == outlook.others.size();
            const Shaded next = last ? Shaded{{infinity, infinity}} : outlook.others[before.count];
            const Span gap = common({passed.high, next.shadow.low}, reaches_[site]);
            const Span loose = strict ? gap : Span{passed.low, next.shadow.low};
            first = std::max(first, whole.first_berth + before.count);
            for (std::size_t at = first; at <= whole.first_berth + before.count + spare; ++at) {
                const Berth berth = berth_at(at, offset, site);
                if (berth.ports.high < passed.low) {
                    first = at + 1;
                    continue;
                }
                if (!common(loose, berth.ports).empty()) {
                    before.end_berth = at;
                    const Subproblem after{whole.fingerprint - before.fingerprint - mixed(site),
                                           whole.count - before.count - 1, at + 1, whole.end_berth,
                                           offset + extent_of(site)};
                    visit(Parting{before, after, link_through(task_, site, berth, gap), gap});
                } else if (berth.ports.low > loose.high) {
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

    double own_cost(const Parting& parting, std::size_t site) {
        if (thoroughness_ == Thoroughness::exact) {
            return parting.link ? leader_cost(parting, site) : infinity;
        }
        return parting.link ? std::min(leader_cost(parting, site), dearest_leader)
                            : forfeits_[site];
    }

    /// The parting must have a link.
    double leader_cost(const Parting& parting, std::size_t site) {
        if (!cost_.sees_surroundings()) {
            return cost_(*parting.link);
        }
        const Span open = common(parting.gap, parting.link->berth.ports);
        const std::uint64_t key =
            mixed(mixed(mixed(site) + std::bit_cast<std::uint64_t>(open.low)) +
                  std::bit_cast<std::uint64_t>(open.high));
        if (const double* known = leader_costs_.find(key)) {
            return *known;
        }
        const double cost = cost_.best(*parting.link, parting.gap).cost;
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
        steps_ += problem.end_berth - problem.first_berth;
        const Outlook outlook = outlook_of(sites);
        const std::span<const Shaded> others = outlook.others;
        Decision best;
        std::size_t index = 0;
        for_each_parting(problem, outlook, [&](const Parting& parting) {
            double cost = own_cost(parting, outlook.farthest);
            if (cost < best.cost) {
                cost += least_cost(parting.before, others.first(parting.before.count));
            }
            if (cost < best.cost) {
                cost += least_cost(parting.after, others.last(parting.after.count));
            }
            best = cost < best.cost ? Decision{cost, index} : best;
            ++index;
        });
        decisions_.add(problem.key(), best);
        return best.cost;
    }

    /// The parting that was decided on or, without a decision, the one with the best leader.
    std::optional<Parting> chosen_parting(const Subproblem& problem, const Outlook& outlook) {
        const Decision* decision = decisions_.find(problem.key());
        std::optional<Parting> chosen;
        double least = infinity;
        std::size_t index = 0;
        for_each_parting(problem, outlook, [&](const Parting& parting) {
            const double cost = decision ? 0 : own_cost(parting, outlook.farthest);
            if (decision ? index++ == decision->parting : cost < least) {
                chosen = parting;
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
            const Outlook outlook = outlook_of(sites);
            if (const std::optional<Parting> parting = chosen_parting(problem, outlook)) {
                if (parting->link) {
                    links.push_back(cost_.best(*parting->link, parting->gap).link);
                }
                const std::vector<Shaded>& others = outlook.others;
                const auto cut =
                    others.begin() + static_cast<std::ptrdiff_t>(parting->before.count);
                pending.emplace_back(parting->before, std::vector(others.begin(), cut));
                pending.emplace_back(parting->after, std::vector(cut, others.end()));
            }
        }
        return links;
    }

    const Task& task_;
    const Cost& cost_;
    Row row_;
    Thoroughness thoroughness_;
    Side side_;
    std::vector<Span> reaches_;
    std::vector<double> forfeits_;
    Memo<Decision> decisions_;
    Memo<double> leader_costs_;
    std::size_t steps_ = 0;
};

} // namespace

std::optional<Links> program_one_side(const Task& task, const Cost& cost, const Sites& sites,
                                      const Row& row, Thoroughness thoroughness) {
    if (sites.empty()) {
        return Links();
    }
    if (thoroughness != Thoroughness::greedy && sites.size() > most_programmed_sites) {
        return std::nullopt;
    }
    return OneSideProgram(task, cost, sites, row, thoroughness).run(sites);
}

Draft best_on_one_side(const Task& task, const Cost& cost, const Sites& sites, const Row& row) {
    std::optional<Links> links = program_one_side(task, cost, sites, row, Thoroughness::exact);
    if (links && links->size() == sites.size()) {
        return {.links = std::move(*links), .optimal = cost.is_exact()};
    }
    if (links) {
        links = program_one_side(task, cost, sites, row, Thoroughness::lenient);
    }
    if (!links) {
        links = program_one_side(task, cost, sites, row, Thoroughness::greedy);
    }
    return {.links = std::move(*links)};
}

} // namespace legible::label::boundary
