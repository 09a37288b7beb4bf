#include "placement/strategies/scatter/numbers.hpp"

#include "label/scatter/thin.hpp"

#include <numeric>

namespace legible::placement {
namespace {

/// Each round of numbering frees room for the next. In the last, every label that may is a number.
constexpr std::size_t key_rounds = 4;
/// While a problem is overfull, this share of the whole labels are turned at a time.
constexpr double turned_at_a_time = 0.15;

class Numbering {
public:
    Numbering(std::span<PendingLabel> labels, const Placer& placer)
        : labels_(labels), placer_(placer), is_number_(labels.size()),
          capacity_(placer.outcome().key_capacity - placer.outcome().key.size()) {}

    bool is_whole(std::size_t site) const {
        return !is_number_[site] && labels_[site].options().overflow == Overflow::key;
    }

    /// Turns each missing label; for a missing number, the `others` whole labels nearest to it.
    /// Returns whether there was any to turn.
    bool make_room_for(std::span<const std::size_t> missing, std::size_t others) {
        const std::vector<bool> before = is_number_;
        std::vector<std::size_t> stuck;
        for (const std::size_t site : missing) {
            if (is_whole(site)) {
                is_number_[site] = true;
            } else if (before[site]) {
                stuck.push_back(site);
            }
        }
        for (const std::size_t site : stuck) {
            turn_first(others, [&](std::size_t other) {
                return distance(labels_[site].anchor, labels_[other].anchor);
            });
        }
        return is_number_ != before;
    }

    /// The problem with the numbers so far, and with more while it is overfull.
    label::ScatterProblem problem() {
        while (true) {
            label::ScatterProblem made = problem_as_it_is();
            const auto wanted =
                std::ranges::count_if(made.sites, [](auto& site) { return bool(site.w); });
            const std::size_t whole = whole_sites().size();
            if (whole == 0 || std::ssize(label::scatter::sites_worth_labeling(made)) == wanted) {
                return made;
            }
            turn_first(1 + static_cast<std::size_t>(turned_at_a_time * static_cast<double>(whole)),
                       [&](std::size_t site) {
                           return std::pair(labels_[site].priority(), -labels_[site].size().width);
                       });
        }
    }

    /// Numbers those that were placed in the order of their rows, with no gaps.
    void finish(Solution& solution) const {
        std::vector<KeyEntry>& key = placer_.outcome().key;
        for (const label::PlacedLabel& placed : solution.placement.labels) {
            if (PendingLabel& label = labels_[placed.site]; is_number_[placed.site]) {
                key.push_back({std::to_string(key.size() + 1), dropped_label(label)});
                label.text = as_number(label.text, key.size());
                solution.problem.sites[placed.site].text = key.back().number;
            }
        }
    }

private:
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
    LabelText as_number(LabelText text, std::size_t number) const {
        text.style.tabular = true;
        text.main = text.shape(std::to_string(number), placer_.context().shaper);
        text.detail = nullptr;
        return text;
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

    label::ScatterProblem problem_as_it_is() const {
        label::ScatterProblem made = scatter_problem(labels_, placer_);
        for (std::size_t i = 0; i < labels_.size(); ++i) {
            if (label::ScatterSite& site = made.sites[i]; is_number_[i]) {
                site = {.x = site.x, .y = site.y, .r = site.r};
            }
        }
        std::size_t number = placer_.outcome().key.size();
        for (const std::size_t site : listed_sites()) {
            PendingLabel numbered = labels_[site];
            numbered.text = as_number(numbered.text, ++number);
            made.sites[site] = scatter_site(numbered);
        }
        return made;
    }

    std::span<PendingLabel> labels_;
    const Placer& placer_;
    std::vector<bool> is_number_;
    std::size_t capacity_;
};

} // namespace

Solution solve_with_numbers(Solution first, std::span<PendingLabel> labels, const Placer& placer) {
    Solution solution = std::move(first);
    Numbering numbering(labels, placer);
    std::vector<std::size_t> missing = solution.missing(labels.size());
    for (std::size_t round = 1; round <= key_rounds; ++round) {
        const bool is_last = round == key_rounds;
        if (!numbering.make_room_for(missing, is_last ? labels.size() : round)) {
            break;
        }
        label::ScatterProblem problem = numbering.problem();
        // Several solutions must cost little more than the one that a chart without a key takes.
        problem.effort = is_last ? problem.effort : label::Effort::fast;
        solution = solve(std::move(problem), labels, placer);
        missing = solution.placement.unplaced;
    }
    numbering.finish(solution);
    return solution;
}

} // namespace legible::placement
