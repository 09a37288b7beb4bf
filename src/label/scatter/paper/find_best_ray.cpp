// Algorithm 1 tries each ray in turn, and gives one up at line 17 once it is behind the best so
// far. This finds the same ray by a best-first search. A ray's list starts as the spaces that the
// other labels have now, which it can only lower. The ray whose list leads is tried against one
// label after another, the poorest first, until it loses the lead. The first to get through them
// all is the best, and most rays never meet more than a few.
#include "label/scatter/paper/find_best_ray.hpp"

#include <deque>

namespace legible::label::scatter {
namespace {

/// One of a due label's nearest rays, as far as it has been tried.
struct Trial {
    ChosenRay choice;
    /// Among equals the earliest wins.
    std::size_t order = 0;
    Footprint footprint;
    /// The waiting labels before this one have been tried.
    std::size_t next = 0;
    /// The paper's V for those: the space left to each, in rising order. The greater in
    /// lexicographic order is the better (line 22 has it the wrong way round).
    std::vector<double> spaces{};
};

class Lookahead {
public:
    /// `waiting` is in order of rising space.
    explicit Lookahead(std::span<const Waiting> waiting) : waiting_(waiting) {}

    ChosenRay best_ray() {
        for (;;) {
            add_movers_that_could_lead();
            std::ranges::pop_heap(queue_, by_lead());
            Trial& leader = *queue_.back();
            if (leader.next == waiting_.size()) {
                return leader.choice;
            }
            try_until_harmful(leader);
            std::ranges::push_heap(queue_, by_lead());
        }
    }

private:
    struct ByLead {
        const Lookahead* search;
        bool operator()(const Trial* a, const Trial* b) const { return search->is_behind(*a, *b); }
    };

    ByLead by_lead() const { return {this}; }

    /// The most that the trial can leave to the label with the k-th least space.
    double bound(const Trial& trial, std::size_t k) const {
        return k < trial.spaces.size()
                   ? trial.spaces[k]
                   : waiting_[k < trial.choice.waiting ? k : k + 1].rays->space();
    }

    bool is_behind(const Trial& a, const Trial& b) const {
        const std::size_t same_from = std::max(
            {a.spaces.size(), b.spaces.size(),
             a.choice.waiting == b.choice.waiting ? 0
                                                  : std::max(a.choice.waiting, b.choice.waiting)});
        for (std::size_t k = 0; k < same_from; ++k) {
            if (bound(a, k) != bound(b, k)) {
                return bound(a, k) < bound(b, k);
            }
        }
        return a.order > b.order;
    }

    /// Placing a richer label leaves the poorer one in the list, so they come up in order.
    void add_movers_that_could_lead() {
        for (; next_mover_ < waiting_.size(); ++next_mover_) {
            const Waiting& mover = waiting_[next_mover_];
            if (!mover.is_due) {
                continue;
            }
            if (!queue_.empty() &&
                is_behind({.choice = {next_mover_}, .order = trials_.size(), .footprint = {}},
                          *queue_.front())) {
                return;
            }
            for (const std::size_t ray : mover.rays->nearest_rays()) {
                trials_.push_back(
                    {{next_mover_, ray},
                     trials_.size(),
                     footprint_of(mover.rays->position(ray), center_of(*mover.site))});
                trials_.back().spaces.reserve(lane_count);
                try_until_harmful(trials_.back());
                queue_.push_back(&trials_.back());
                std::ranges::push_heap(queue_, by_lead());
            }
        }
    }

    void try_until_harmful(Trial& trial) const {
        const Waiting& mover = waiting_[trial.choice.waiting];
        mover.rays->check_stop();
        for (bool harms = false; !harms && trial.next < waiting_.size(); ++trial.next) {
            const Waiting& other = waiting_[trial.next];
            if (&other != &mover) {
                const double space =
                    other.rays->space_with(neighbour_of(*other.site, *mover.site, trial.footprint));
                trial.spaces.insert(std::ranges::upper_bound(trial.spaces, space), space);
                harms = space < other.rays->space();
            }
        }
    }

    std::span<const Waiting> waiting_;
    std::size_t next_mover_ = 0;
    std::deque<Trial> trials_;
    /// A heap, with the leader at its front.
    std::vector<Trial*> queue_;
};

} // namespace

// Line 1 sorts by falling space, to find a good ray early; the order decides only ties.
ChosenRay find_best_ray(std::span<Waiting> waiting) {
    // They are nearly in order from the last time, which suits an insertion sort.
    const auto key = [](const Waiting& one) { return std::pair(one.rays->space(), one.label); };
    for (auto next = waiting.begin(); next != waiting.end(); ++next) {
        if (next != waiting.begin() && key(*next) < key(*(next - 1))) {
            std::rotate(std::ranges::upper_bound(waiting.begin(), next, key(*next), {}, key), next,
                        next + 1);
        }
    }
    return Lookahead(waiting).best_ray();
}

ChosenRay find_ray_without_lookahead(std::span<const Waiting> waiting) {
    const auto poorest = std::ranges::min_element(waiting, {}, [](const Waiting& one) {
        return std::tuple(!one.is_due, one.rays->space(), one.label);
    });
    return {static_cast<std::size_t>(poorest - waiting.begin()),
            poorest->rays->nearest_rays().front()};
}

} // namespace legible::label::scatter
