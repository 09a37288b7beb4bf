#include "label/boundary/slots/slots.hpp"

#include "label/boundary/contact.hpp"
#include "label/boundary/one_side.hpp"
#include "label/boundary/sizes.hpp"
#include "label/boundary/slots/algorithms.hpp"
#include "label/boundary/sorting.hpp"
#include "label/boundary/windows.hpp"

namespace legible::label::boundary {
namespace {

/// Beyond this, branch and bound seldom ends within its steps.
constexpr std::size_t most_branched_sites = 64;
/// With a labeling in hand it can only improve or prove it, which is worth a try up to here.
constexpr std::size_t most_improved_sites = 2 * most_exact_sites;
/// A repair moves ports aside by a hair each, and is still the shortest after this many.
constexpr double hairs_of_repair = 10;

/// Chooses among the algorithms. The fast ones assume general position; when a tie makes their
/// leaders meet, the searches take over.
class SlotLabeler {
public:
    SlotLabeler(const Task& task, Sites sites, const SlotEdges& slots)
        : task_(task), length_(Cost::of_length(task)), sites_(std::move(sites)), slots_(slots) {}

    Draft run() && {
        const std::string shortage = leave_out_unreachable();
        Draft draft = sites_.empty() ? Draft() : solve();
        draft.remark = shortage.empty() ? draft.remark : shortage;
        return draft;
    }

private:
    bool has_one_side() const { return slots_.front().side == slots_.back().side; }
    bool has_one_axis() const {
        return is_vertical(slots_.front().side) == is_vertical(slots_.back().side);
    }
    bool is_one_full_row() const { return has_one_side() && sites_.size() == slots_.size(); }
    std::size_t pairs() const { return sites_.size() * slots_.size(); }
    bool can_match() const {
        return sites_.size() <= most_matched_sites && pairs() <= most_matched_pairs;
    }

    bool has_too_many_spare() const {
        const std::size_t spare = slots_.size() - sites_.size();
        const auto count = static_cast<double>(slots_.size());
        return count * count * count * static_cast<double>(std::min(sites_.size(), spare)) >
               most_spare_work;
    }

    /// Drops the sites that `do` leaders cannot serve, and returns why.
    std::string leave_out_unreachable() {
        if (task_.leader() != Leader::do_) {
            return {};
        }
        const bool can_sweep = sites_.size() <= most_quadratic_sites;
        if (can_sweep && (is_one_full_row() || !can_match())) {
            swept_ = sweep_do_in_halves(task_, sites_, spread_slots(slots_, sites_.size()));
        }
        if (swept_) {
            return {};
        }
        if (is_one_full_row() ? !can_sweep : !can_match()) {
            throw Error("do leaders take at most 10,000 sites, and unless they fill one side or "
                        "easily reach their slots, 1,000 sites and 4,000,000 pairs of a site and "
                        "a slot",
                        "sites", ErrorKind::limit);
        }
        if (!can_match()) {
            sites_.clear();
            return "no labeling with do leaders exists: at this angle some sites outnumber the "
                   "slots that they can reach";
        }
        Reachable reachable = reachable_sites(task_, sites_, slots_);
        sites_ = std::move(reachable.sites);
        return reachable.reason;
    }

    Draft solve() const {
        const Cost cost(task_);
        if (cost.wants_only_length()) {
            return settled(length_, shortest());
        }
        if (std::optional<Draft> draft = least_bad(cost)) {
            return std::move(*draft);
        }
        Draft draft = settled(length_, shortest());
        draft.optimal = false;
        const bool can_improve =
            task_.leader() != Leader::opo && sites_.size() <= most_quadratic_sites;
        if (can_improve) {
            draft.links = improve_in_windows(task_, cost, better_start(cost, draft.links));
        }
        if (draft.links.size() == sites_.size()) {
            draft.remark = "the problem is too large for its badness, so the leaders are ";
            draft.remark += can_improve ? "the best that was found, and are not proven optimal"
                                        : "merely short";
        }
        return draft;
    }

    /// The shortest leaders, or a greedy choice among the same slots.
    Links better_start(const Cost& cost, const Links& shortest) const {
        Links greedy;
        for (const Links& side : by_side(shortest).values) {
            const SlotEdges used = slots_of_row(side, {});
            const Links part = greedy_on_one_side(task_, cost, sites_of(side), {used});
            greedy.insert(greedy.end(), part.begin(), part.end());
        }
        return is_better_start(task_, cost, greedy, shortest) && are_apart(task_, greedy)
                   ? greedy
                   : shortest;
    }

    Draft legal() const {
        if (swept_) {
            return {uncrossed(*swept_)};
        }
        const SlotEdges spread = spread_slots(slots_, sites_.size());
        if (task_.leader() == Leader::s) {
            return cut_straight(task_, sites_, spread);
        }
        Draft dealt = deal_in_strips(task_, sites_, spread);
        return task_.leader() == Leader::opo ? dealt : sweep_each_side(dealt.links);
    }

    Draft sweep_each_side(const Links& links) const {
        Draft draft{.clean = has_one_side()};
        for (const Links& side : by_side(links).values) {
            const Draft swept = sweep_po(task_, sites_of(side), slots_of_row(side, {}));
            draft.links.insert(draft.links.end(), swept.links.begin(), swept.links.end());
            draft.clean = draft.clean && swept.clean;
        }
        return draft;
    }

    /// Nothing when the problem is too large.
    std::optional<Draft> proven_shortest() const {
        const Leader leader = task_.leader();
        if (is_one_full_row() && (leader == Leader::po || leader == Leader::opo)) {
            return leader == Leader::po ? sweep_po(task_, sites_, slots_) : legal();
        }
        if (has_one_axis() && (leader == Leader::po || leader == Leader::opo)) {
            if (const std::optional<Links> links =
                    program_in_order(task_, length_, sites_, slots_)) {
                return leader == Leader::po ? sweep_each_side(*links) : Draft{*links};
            }
        }
        if (swept_ && !is_one_full_row()) {
            return std::nullopt;
        }
        const std::optional<Links> links =
            swept_ || !can_match() ? swept_ : match(task_, length_, sites_, slots_);
        return links ? std::optional(Draft{uncrossed(*links)}) : std::nullopt;
    }

    Links uncrossed(const Links& links) const {
        if (task_.leader() == Leader::s) {
            return links;
        }
        return task_.leader() == Leader::opo ? uncross_opo(task_, links)
                                             : uncross_hands(task_, links);
    }

    /// `optimal` says here that nothing is shorter; the leaders may still meet.
    Draft shortest() const {
        const bool any_will_do = task_.problem().objective == Objective::legal &&
                                 (task_.leader() == Leader::s || task_.leader() == Leader::opo);
        if (any_will_do) {
            return legal();
        }
        std::optional<Draft> draft = proven_shortest();
        if (draft) {
            draft->optimal = true;
        } else {
            draft = legal();
            draft->remark = "the problem is too large to find the shortest leaders";
        }
        return std::move(*draft);
    }

    /// Nothing when the problem is too large.
    std::optional<Draft> least_bad(const Cost& cost) const {
        if (task_.leader() == Leader::opo && has_one_axis()) {
            const std::optional<Links> links = program_in_order(task_, cost, sites_, slots_);
            return links
                       ? std::optional(settled(cost, {.links = *links, .optimal = cost.is_exact()}))
                       : std::nullopt;
        }
        if (sites_.size() > most_programmed_sites) {
            return std::nullopt;
        }
        if (has_too_many_spare()) {
            return in_nearest_slots();
        }
        if (has_one_side()) {
            return on_one_side(cost);
        }
        if (pairs() > most_searched_pairs) {
            return std::nullopt;
        }
        // Only opo leaders can be uncrossed whatever they were matched for.
        return searched(cost, task_.leader() == Leader::opo
                                  ? uncrossed(*match(task_, cost, sites_, slots_))
                                  : shortest().links);
    }

    /// Solves again with only the slots that the shortest leaders use.
    Draft in_nearest_slots() const {
        SlotEdges used;
        for (const Links& side : by_side(shortest().links).values) {
            std::ranges::transform(side, std::back_inserter(used), &Link::slot);
        }
        Draft draft = SlotLabeler(task_, sites_, used).run();
        draft.optimal = false;
        return draft;
    }

    Draft on_one_side(const Cost& cost) const {
        Draft draft = best_on_one_side(task_, cost, sites_, {slots_});
        draft.links = without_contact(task_, std::move(draft.links));
        return draft;
    }

    Draft searched(const Cost& cost, Links links) const {
        if (has_one_axis() && task_.leader() != Leader::opo && !has_too_many_spare()) {
            links = search_splits(task_, cost, slots_, std::move(links));
        }
        Draft draft{untangle(task_, cost, slots_, std::move(links))};
        const bool apart = are_apart(task_, draft.links);
        bool complete = false;
        if (sites_.size() <= (apart ? most_improved_sites : most_branched_sites)) {
            const double bound = apart ? cost.total(draft.links) : infinity;
            Branched branched = branch_and_bound(task_, cost, sites_, slots_, bound);
            draft.links = std::move(branched.links).value_or(draft.links);
            complete = branched.complete;
        }
        draft.optimal = complete && cost.is_exact();
        draft.links = without_contact(task_, std::move(draft.links));
        if (task_.leader() == Leader::do_ && draft.links.size() < sites_.size()) {
            draft.remark = std::string(complete ? "no labeling with do leaders exists"
                                                : "no labeling with do leaders was found") +
                           ": at this angle, the sites that can reach the slots get in each "
                           "other's way; a steeper angle or po leaders reach farther";
        }
        return draft;
    }

    /// The draft if no two of its leaders meet, and otherwise the best repair of it.
    Draft settled(const Cost& cost, Draft draft) const {
        if (draft.clean || are_apart(task_, draft.links)) {
            return draft;
        }
        Draft repaired;
        if (has_one_side() && task_.leader() != Leader::opo &&
            sites_.size() <= most_quadratic_sites) {
            repaired = on_one_side(cost);
        } else if (!has_one_side() && pairs() <= most_searched_pairs) {
            repaired = searched(cost, draft.links);
        } else {
            return {without_contact(task_, std::move(draft.links))};
        }
        const double slack = cost.resolution() * (cost.wants_only_length() ? hairs_of_repair : 1);
        repaired.optimal =
            repaired.optimal ||
            (draft.optimal && cost.total(repaired.links) <= cost.total(draft.links) + slack);
        return repaired;
    }

    const Task& task_;
    Cost length_;
    Sites sites_;
    const SlotEdges& slots_;
    /// The sweep of `do` leaders, which was run to see whether a labeling exists.
    std::optional<Links> swept_;
};

} // namespace

Draft label_slots(const Task& task, Sites sites, const SlotEdges& slots) {
    if (sites.size() <= slots.size()) {
        return SlotLabeler(task, std::move(sites), slots).run();
    }
    const std::string shortage = "there are " + std::to_string(sites.size()) +
                                 " sites, and slots for only " + std::to_string(slots.size());
    sites = sorted_by_priority(task, std::move(sites));
    sites.resize(slots.size());
    Draft draft = SlotLabeler(task, std::move(sites), slots).run();
    draft.remark = shortage;
    return draft;
}

} // namespace legible::label::boundary
