#include "label/boundary/slots/algorithms.hpp"
#include "label/boundary/sorting.hpp"

// Sites are matched to slots within reach by augmenting paths, in order of priority. A search that
// fails has found sites that outnumber the slots they can reach (Hall, 1935): that is the reason.
namespace legible::label::boundary {
namespace {

class ReachMatching {
public:
    ReachMatching(const Task& task, const SlotEdges& slots)
        : task_(task), slots_(slots), owners_(slots.size()), seen_(slots.size()) {}

    /// After a failure, the slots that were seen stay so: no later path can lead through them.
    bool add(std::size_t site) {
        const std::vector<bool> hopeless = seen_;
        if (!augment(site)) {
            return false;
        }
        seen_ = hopeless;
        return true;
    }

    std::size_t slots_seen() const {
        return static_cast<std::size_t>(std::count(seen_.begin(), seen_.end(), true));
    }

private:
    bool augment(std::size_t site) {
        task_.check_stop();
        const auto is_open = [&](std::size_t i) {
            return !seen_[i] && task_.is_in_reach(task_.link(site, slots_[i]));
        };
        for (std::size_t i = 0; i < slots_.size(); ++i) {
            if (!owners_[i] && is_open(i)) {
                owners_[i] = site;
                return true;
            }
        }
        for (std::size_t i = 0; i < slots_.size(); ++i) {
            if (is_open(i)) {
                seen_[i] = true;
                if (augment(*owners_[i])) {
                    owners_[i] = site;
                    return true;
                }
            }
        }
        return false;
    }

    const Task& task_;
    const SlotEdges& slots_;
    std::vector<std::optional<std::size_t>> owners_;
    std::vector<bool> seen_;
};

std::string shortage(std::size_t site, std::size_t slots) {
    const std::string name = "site " + std::to_string(site);
    const std::string count = std::to_string(slots);
    std::string who = name + " can reach no slot";
    if (slots > 0) {
        who = name + " and " + count + (slots == 1 ? " other" : " others") + " can reach only " +
              count + (slots == 1 ? " slot" : " slots") + " between them";
    }
    return "no labeling with do leaders exists: at this angle " + who +
           "; a steeper angle or po leaders reach farther";
}

} // namespace

Reachable reachable_sites(const Task& task, const Sites& sites, const SlotEdges& slots) {
    Reachable reachable;
    ReachMatching matching(task, slots);
    for (const std::size_t site : sorted_by_priority(task, sites)) {
        if (matching.add(site)) {
            reachable.sites.push_back(site);
        } else if (reachable.reason.empty()) {
            reachable.reason = shortage(site, matching.slots_seen());
        }
    }
    return reachable;
}

} // namespace legible::label::boundary
