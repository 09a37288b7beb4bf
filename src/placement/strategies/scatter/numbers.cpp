// Names are placed first, as if there were no key. Those that are left out become numbers among
// them, and so do the names that shut those in, or in the end all names. Then every number whose
// name has room becomes a name again. As a rule only the first step takes the chart's own effort.
#include "placement/strategies/scatter/numbers.hpp"

#include "placement/strategies/scatter/draft.hpp"

namespace legible::placement {
namespace {

using Form = Draft::Form;
using label::Effort;

/// Round by round, how many of the names nearest to a missing label become numbers.
constexpr std::array<std::size_t, 3> neighbours_turned{0, 2, 5};
/// A search costs in proportion to the numbers that are missing. A full one pays for this many, or
/// for the second where a taller plot would do as well, or their options hold them back.
constexpr std::size_t most_missing_for_effort = 50;
constexpr std::size_t most_missing_otherwise = 8;
/// About this share of the numbers become names again, and leave the key.
constexpr double usually_restored = 0.35;
/// Names that are tried together take each other's places, so they are tried in this many turns.
constexpr std::size_t naming_turns = 3;

bool may_be_number(const PendingLabel& label) {
    return label.options().overflow == Overflow::key && !label.keeps_pin;
}

bool are_confined(const SiteList& sites, const Draft& draft) {
    return std::ranges::all_of(sites, [&](std::size_t site) {
        const PendingLabel& label = draft.label(site);
        return label.request->within || !label.options().avoid.empty() || !label.may_relax() ||
               std::isfinite(label.request->max_leader);
    });
}

SiteList keyed(SiteList sites, const Draft& draft) {
    std::erase_if(sites, [&](std::size_t site) { return !may_be_number(draft.label(site)); });
    return sites;
}

SiteList keyed_missing(const Draft& draft) {
    return keyed(draft.missing(), draft);
}

SiteList most_important_first(SiteList sites, const Draft& draft) {
    std::ranges::stable_sort(sites, std::greater(),
                             [&](std::size_t site) { return draft.label(site).priority(); });
    return sites;
}

/// The missing labels, and that many of the names nearest to each.
SiteList missing_and_neighbours(const Draft& draft, std::size_t neighbours) {
    const SiteList missing = keyed_missing(draft);
    SiteList names = keyed(draft.placed(Form::name), draft);
    SiteList sites = missing;
    for (const std::size_t stuck : missing) {
        for (std::size_t i = 0; i < neighbours && !names.empty(); ++i) {
            const auto nearest = std::ranges::min_element(names, {}, [&](std::size_t name) {
                return distance(draft.label(stuck).anchor, draft.label(name).anchor);
            });
            sites.push_back(*nearest);
            names.erase(nearest);
        }
    }
    return sites;
}

void keep_better(Draft& best, Draft other) {
    if (other.missing().size() < best.missing().size()) {
        best = std::move(other);
    }
}

/// A draft whose numbers the key holds, and the labels that were left out to make it so.
struct Keyed {
    Draft draft;
    SiteList waiting{};
    bool is_unfinished = false;
};

class Numbering {
public:
    Numbering(Draft names, Effort effort, const KeyRoom& room)
        : names_(std::move(names)), effort_(effort), room_(room) {}

    /// Of the names alone, numbers among the names, and names among the numbers, the first that
    /// leaves out the fewest.
    Keyed best() const {
        Keyed best{names_};
        const auto consider = [&](Draft draft) {
            const bool awaits = awaits_taller_plot(draft);
            Keyed made =
                fitted_to_key(awaits ? std::move(draft) : with_names_restored(std::move(draft)));
            made.is_unfinished = awaits;
            if (made.draft.missing().size() < best.draft.missing().size()) {
                best = std::move(made);
            }
        };
        const auto missing = static_cast<double>(keyed_missing(names_).size());
        const auto all = missing + static_cast<double>(names_.placed(Form::name).size());
        if (missing <= most_missing_among_names * all) {
            consider(among_names());
        }
        if (!keyed_missing(best.draft).empty()) {
            consider(all_numbers());
        }
        return best;
    }

private:
    bool awaits_taller_plot(const Draft& draft) const {
        const SiteList missing = keyed_missing(draft);
        return room_.plot_may_grow && !are_confined(missing, draft) &&
               static_cast<double>(missing.size()) <=
                   hopeless_share * static_cast<double>(draft.size());
    }

    Draft among_names() const {
        Draft best = names_;
        Draft draft = names_;
        for (const std::size_t neighbours : neighbours_turned) {
            if (!keyed_missing(draft).empty()) {
                draft.turn_into_numbers(missing_and_neighbours(draft, neighbours), Effort::fast);
                keep_better(best, draft);
            }
        }
        return best;
    }

    Draft all_numbers() const {
        SiteList sites = keyed(names_.placed(Form::name), names_);
        std::ranges::copy(keyed_missing(names_), std::back_inserter(sites));
        Draft best = names_;
        best.turn_into_numbers(sites, Effort::fast);
        if (is_worth_effort(best)) {
            Draft careful = names_;
            careful.turn_into_numbers(sites, effort_);
            keep_better(best, std::move(careful));
        }
        return best;
    }

    bool is_worth_effort(const Draft& hasty) const {
        const SiteList missing = keyed_missing(hasty);
        const bool lack_room = !are_confined(missing, hasty) && !room_.plot_may_grow;
        const auto numbers = static_cast<double>(hasty.placed(Form::number).size());
        return effort_ != Effort::fast && !missing.empty() &&
               missing.size() <= (lack_room ? most_missing_for_effort : most_missing_otherwise) &&
               static_cast<double>(excess_of(hasty)) <= usually_restored * numbers;
    }

    static Draft with_names_restored(Draft draft) {
        const SiteList numbers = most_important_first(draft.placed(Form::number), draft);
        for (std::size_t turn = 0; turn < std::min(naming_turns, numbers.size()); ++turn) {
            SiteList tried;
            for (std::size_t i = turn; i < numbers.size(); i += naming_turns) {
                tried.push_back(numbers[i]);
            }
            draft.try_as_names(tried);
        }
        // Fewer numbers are shorter, and may have larger type.
        if (draft.placed(Form::number).size() < numbers.size()) {
            Draft tidied = draft;
            tidied.turn_into_numbers({}, Effort::fast);
            if (tidied.missing().size() <= draft.missing().size()) {
                return tidied;
            }
        }
        return draft;
    }

    /// Leaves out the least important numbers that the key cannot hold. Names may take their room.
    Keyed fitted_to_key(Draft draft) const {
        SiteList numbers = most_important_first(draft.placed(Form::number), draft);
        SiteList waiting;
        for (std::size_t excess = excess_of(draft); excess > 0 && !numbers.empty();
             excess = excess_of(draft)) {
            for (; excess > 0 && !numbers.empty(); --excess, numbers.pop_back()) {
                draft.leave_out(numbers.back());
                waiting.push_back(numbers.back());
            }
        }
        if (!waiting.empty()) {
            draft.try_as_names(draft.missing());
            const SiteList missing = draft.missing();
            std::erase_if(waiting, [&](std::size_t site) {
                return !std::ranges::binary_search(missing, site);
            });
        }
        return {std::move(draft), std::move(waiting)};
    }

    std::size_t excess_of(const Draft& draft) const {
        const std::vector<KeyEntry> entries = draft.key();
        return entries.empty() ? 0 : entries.size() - room_.holds(entries);
    }

    Draft names_;
    Effort effort_;
    const KeyRoom& room_;
};

KeyShortfall shortfall_of(const Keyed& result) {
    const SiteList missing = keyed_missing(result.draft);
    KeyShortfall shortfall{.missing = missing.size(),
                           .share = static_cast<double>(missing.size()) /
                                    static_cast<double>(result.draft.size()),
                           .is_crowded = !are_confined(missing, result.draft),
                           .is_unfinished = result.is_unfinished};
    for (const std::size_t site : result.waiting) {
        shortfall.waiting.push_back(dropped_label(result.draft.label(site)));
    }
    return shortfall;
}

} // namespace

Solution solve_with_key(std::span<PendingLabel> labels, const Placer& placer) {
    Outcome& outcome = placer.outcome();
    const KeyRoom& room = outcome.key_room;
    label::ScatterProblem problem = scatter_problem(labels, placer);
    const Effort effort = problem.effort;
    problem.effort = room.is_retry ? Effort::fast : effort;
    Solution solution = solve(std::move(problem), labels, placer);
    const Draft names(labels, placer, solution);
    if (keyed_missing(names).empty()) {
        return solution;
    }
    const Keyed result =
        room.holds ? Numbering(names, effort, room).best() : Keyed{names, keyed_missing(names)};
    outcome.key_shortfall = shortfall_of(result);
    if (result.draft.missing().size() < names.missing().size()) {
        std::vector<KeyEntry> key = result.draft.key();
        result.draft.write_to(labels, solution);
        outcome.key = std::move(key);
    }
    return solution;
}

} // namespace legible::placement
