#include "placement/strategies/scatter/numbers.hpp"

#include "label/scatter/thin.hpp"
#include "placement/text_fit.hpp"

#include <numeric>

namespace legible::placement {
namespace {

/// Each round of numbering frees room for the next; after these, every label that may is a number.
constexpr std::size_t key_rounds = 3;
/// More numbers than this have three digits, and are set in smaller type.
constexpr std::size_t most_in_usual_type = 99;
/// While a problem is overfull, this share of the whole labels are turned at a time.
constexpr double turned_at_a_time = 0.15;

bool is_overfull(const label::ScatterProblem& problem) {
    const auto wanted =
        std::ranges::count_if(problem.sites, [](auto& site) { return bool(site.w); });
    return std::ssize(label::scatter::sites_worth_labeling(problem)) < wanted;
}

class Numbering {
public:
    Numbering(std::span<PendingLabel> labels, const Placer& placer)
        : labels_(labels), placer_(placer), is_number_(labels.size()),
          capacity_(placer.outcome().key_capacity - placer.outcome().key.size()) {}

    bool has_numbers() const { return std::ranges::count(is_number_, true) > 0; }
    bool key_could_hold_all() const { return whole_sites().size() <= capacity_; }
    void turn_all() { turn_first(labels_.size(), std::identity()); }

    /// Turns each missing label; for a missing number, the `others` whole labels nearest to it.
    void make_room_for(std::span<const std::size_t> missing, std::size_t others) {
        std::vector<std::size_t> stuck;
        for (const std::size_t site : missing) {
            if (is_whole(site)) {
                is_number_[site] = true;
            } else if (is_number_[site]) {
                stuck.push_back(site);
            }
        }
        for (const std::size_t site : stuck) {
            turn_first(others, [&](std::size_t other) {
                return distance(labels_[site].anchor, labels_[other].anchor);
            });
        }
    }

    /// The least important go first, and among equals the longest.
    void turn_while_overfull() {
        for (std::size_t whole = whole_sites().size(); whole > 0 && is_overfull(problem());
             whole = whole_sites().size()) {
            turn_first(1 + static_cast<std::size_t>(turned_at_a_time * static_cast<double>(whole)),
                       [&](std::size_t site) {
                           return std::pair(labels_[site].priority(), -labels_[site].size().width);
                       });
        }
    }

    /// Several solutions must cost little more than the one that a chart without a key takes, so a
    /// trial that has numbers takes the least effort.
    Solution trial() const {
        label::ScatterProblem made = problem();
        made.effort = has_numbers() ? label::Effort::fast : made.effort;
        return solve(std::move(made), labels_, placer_);
    }
    Solution solution() const { return solve(problem(), labels_, placer_); }

    /// Of the labels that could be in the key, the share that a solution leaves out.
    double share_lost(const Solution& solution) const {
        const std::vector<std::size_t> listed = listed_sites();
        const std::vector<std::size_t> missing = solution.missing(labels_.size());
        const auto lost = std::ranges::count_if(
            missing, [&](std::size_t site) { return std::ranges::binary_search(listed, site); });
        return lost == 0 ? 0 : static_cast<double>(lost) / static_cast<double>(listed.size());
    }

    bool places_all(const Solution& solution) const {
        return share_lost(solution) == 0 &&
               std::ranges::none_of(solution.missing(labels_.size()),
                                    [&](std::size_t site) { return is_whole(site); });
    }

    void list_all() const {
        std::vector<KeyEntry>& key = placer_.outcome().key;
        for (const std::size_t site : listed_sites()) {
            key.push_back({std::to_string(key.size() + 1), dropped_label(labels_[site])});
        }
    }

    /// Numbers those that were placed in the order of their rows, with no gaps.
    Solution finish(Solution solution) const {
        const std::size_t count = listed_sites().size();
        std::vector<KeyEntry>& key = placer_.outcome().key;
        for (const label::PlacedLabel& placed : solution.placement.labels) {
            if (PendingLabel& label = labels_[placed.site]; is_number_[placed.site]) {
                key.push_back({std::to_string(key.size() + 1), dropped_label(label)});
                write_number(label, key.size(), count);
                solution.problem.sites[placed.site].text = key.back().number;
            }
        }
        return solution;
    }

private:
    bool is_whole(std::size_t site) const {
        return !is_number_[site] && !labels_[site].keeps_pin &&
               labels_[site].options().overflow == Overflow::key;
    }

    std::vector<std::size_t> whole_sites() const {
        std::vector<std::size_t> sites(labels_.size());
        std::iota(sites.begin(), sites.end(), std::size_t{0});
        std::erase_if(sites, [&](std::size_t site) { return !is_whole(site); });
        return sites;
    }

    /// Turns the whole labels that come first by a rank.
    void turn_first(std::size_t count, const auto& rank) {
        std::vector<std::size_t> sites = whole_sites();
        std::ranges::stable_sort(sites, {}, rank);
        for (const std::size_t site : std::span(sites).first(std::min(count, sites.size()))) {
            is_number_[site] = true;
        }
    }

    /// In figures of one width, so that a lower number fits wherever a higher one did.
    void write_number(PendingLabel& label, std::size_t number, std::size_t count) const {
        typeset::Shaper& shaper = placer_.context().shaper;
        label.text.style.tabular = true;
        label.text.main = label.text.shape(std::to_string(number), shaper);
        label.text.detail = nullptr;
        shrink(label, count > most_in_usual_type ? type_scales.back() : 1, shaper);
    }

    /// The numbers that the key can hold, by priority, in the order of their rows.
    std::vector<std::size_t> listed_sites() const {
        std::vector<std::size_t> sites(labels_.size());
        std::iota(sites.begin(), sites.end(), std::size_t{0});
        std::erase_if(sites, [&](std::size_t site) { return !is_number_[site]; });
        std::ranges::stable_sort(sites, std::greater(),
                                 [&](std::size_t site) { return labels_[site].priority(); });
        sites.resize(std::min(sites.size(), capacity_));
        std::ranges::sort(sites);
        return sites;
    }

    label::ScatterProblem problem() const {
        label::ScatterProblem made = scatter_problem(labels_, placer_);
        for (std::size_t i = 0; i < labels_.size(); ++i) {
            if (label::ScatterSite& site = made.sites[i]; is_number_[i]) {
                site = {.x = site.x, .y = site.y, .r = site.r};
            }
        }
        std::size_t number = placer_.outcome().key.size();
        const std::vector<std::size_t> listed = listed_sites();
        for (const std::size_t site : listed) {
            PendingLabel numbered = labels_[site];
            write_number(numbered, ++number, listed.size());
            made.sites[site] = scatter_site(numbered);
        }
        return made;
    }

    std::span<PendingLabel> labels_;
    const Placer& placer_;
    std::vector<bool> is_number_;
    std::size_t capacity_;
};

/// Names take no room in the key, so when it is short of room as many stay whole as can.
Solution solve_for_full_key(Numbering numbering, std::size_t count) {
    numbering.make_room_for(numbering.solution().missing(count), 0);
    return numbering.finish(numbering.solution());
}

Solution list_likely_entries(Numbering numbering, std::size_t count) {
    numbering.turn_while_overfull();
    Solution solution = numbering.trial();
    numbering.make_room_for(solution.missing(count), 0);
    numbering.list_all();
    return solution;
}

} // namespace

Solution solve_with_key(std::span<PendingLabel> labels, const Placer& placer) {
    Outcome& outcome = placer.outcome();
    Numbering some(labels, placer);
    if (!some.key_could_hold_all()) {
        return solve_for_full_key(some, labels.size());
    }
    if (outcome.key_room == KeyRoom::none_yet) {
        return list_likely_entries(some, labels.size());
    }
    some.turn_while_overfull();
    std::optional<Solution> solution;
    if (!some.has_numbers()) {
        solution = some.trial();
        if (some.places_all(*solution)) {
            return std::move(*solution);
        }
    }
    // If not even numbers alone have room, nothing in between has.
    Numbering all(labels, placer);
    all.turn_all();
    Solution in_numbers = all.trial();
    if (const double lost = all.share_lost(in_numbers); lost > 0) {
        outcome.numbers_lost = std::max(outcome.numbers_lost, lost);
        return all.finish(outcome.key_room == KeyRoom::may_grow ? std::move(in_numbers)
                                                                : all.solution());
    }
    for (std::size_t round = 1; round <= key_rounds; ++round) {
        if (solution) {
            some.make_room_for(solution->missing(labels.size()), round * round);
        }
        solution = some.trial();
        if (some.places_all(*solution)) {
            return some.finish(std::move(*solution));
        }
    }
    return all.finish(std::move(in_numbers));
}

} // namespace legible::placement
