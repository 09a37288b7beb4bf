#include "label/scatter/search/negotiation.hpp"

#include "label/scatter/capacity.hpp"
#include "label/scatter/search/pseudo_random.hpp"

#include <deque>
#include <iterator>
#include <set>

// In a crowd, what keeps a label out is seldom a marker. It is the ring of labels that lie beside
// the outer sites, and no short chain of moves opens it. This is negotiated congestion (McMurchie
// and Ebeling, "PathFinder", 1995). A missing label takes a place by force, and those that it
// pushes out queue to do the same. Wherever a label is pushed out, the place gets costlier for
// good, so labels leave the ways out of the crowd, and only those. Missing labels join in by
// priority, so that when not all fit, those that are left out come from the bottom.

namespace legible::label::scatter {
namespace {

/// What pushing out a label costs at first: more than a free place does, however far away.
constexpr float first_price = 500;
/// How much more each time that it has had to push out others, since it is then hard to place.
constexpr float price_step = 180;
/// Prices vary by this share either way, or two labels could trade one place for ever.
constexpr float price_noise = 0.12F;
/// A label that is not due costs this share of its price, since it will push out no other.
constexpr float undue_price_share = 0.17F;
/// How much costlier a place gets each time. Less gives shorter leaders, but takes more turns.
constexpr float congestion_step = 60;
/// What a leader pays for running across the way out of the crowd, where it blocks many others.
constexpr float straying_cost = 130;
/// Missing labels are admitted while the queue is shorter than this. All at once, in a crowd that
/// has no room for them all, they would only push each other round.
constexpr std::size_t short_queue = 10;
/// A label that has had this many turns is given up, so that it cannot take all the work.
constexpr std::uint32_t most_turns = 160;
/// In judging a solution, the most important label is worth this many of the least.
constexpr float top_worth = 4;
/// A few missing labels may need a whole crowd rebuilt, so they earn the work of this many more.
constexpr float base_trouble = 20;
/// Once every label is admitted the end is near, and worth this many times the budget.
constexpr float finishing_factor = 3;
/// Few labels lie further than this beyond the outermost sites.
constexpr double map_margin = 400;

Box map_area(const Solution& solution) {
    const Box frame = solution.candidates(0).obstacles().frame();
    const Box area = grown(spread_of(solution.candidate_sets()), map_margin);
    return box_between(nearest_point(frame, {area.x0, area.y0}),
                       nearest_point(frame, {area.x1, area.y1}));
}

class Negotiation {
public:
    Negotiation(MoveFinder& finder, const Plan& plan, const std::vector<LabelId>& missing)
        : finder_(&finder), solution_(&finder.solution()), label_worth_(plan.label_worth),
          congestion_(map_area(*solution_)), records_(solution_->size()), missing_(missing.size()) {
        for (const LabelId label : missing) {
            waiting_.emplace(rank_of(label), label);
        }
        const auto [first, last] =
            std::ranges::minmax_element(solution_->candidate_sets(), {}, &CandidateSet::rank);
        last_rank_ = last->rank();
        rank_range_ = greater(1, static_cast<float>(last->rank() - first->rank()));
    }

    /// Leaves the best solution that it met: a complete one, or else that of the least cost.
    bool run(float budget) {
        const std::size_t start = finder_->work();
        Arrangement best = solution_->arrangement();
        const auto has_work_left = [&] {
            return static_cast<float>(finder_->work() - start) <
                   budget * (waiting_.empty() ? finishing_factor : 1);
        };
        bool improved = false;
        while (admit() && has_work_left()) {
            const LabelId label = queue_.front();
            queue_.pop_front();
            take_turn(label);
            if (above_best_ < 0 || missing_ == 0) {
                improved = true;
                above_best_ = 0;
                best = solution_->arrangement();
            }
        }
        solution_->arrange(best);
        return improved;
    }

private:
    struct Record {
        float price = first_price;
        std::uint32_t turns = 0;
        std::optional<Vec> outwards;
    };

    Rank rank_of(LabelId label) const { return solution_->candidates(label).rank(); }

    /// Only labels as important as the last to be admitted may push others out.
    bool is_due(LabelId label) const { return rank_of(label) <= due_rank_; }

    /// Returns whether any label has a turn to take.
    bool admit() {
        while (queue_.size() < short_queue && !waiting_.empty()) {
            const auto [rank, label] = waiting_.extract(waiting_.begin()).value();
            due_rank_ = rank;
            queue_.push_back(label);
        }
        return !queue_.empty();
    }

    void take_turn(LabelId label) {
        ++step_;
        Record& record = records_[label];
        ++record.turns;
        const std::optional<Move> move = best_move(label, is_due(label) ? most_evictions : 0);
        if (!move) {
            put_back(label);
            return;
        }
        for (const LabelId other : std::span(move->evicted).first(move->evictions)) {
            const Box box = solution_->candidates(other).position(*solution_->at(other)).box;
            congestion_.add(box, congestion_step);
            set(other, std::nullopt);
            enqueue(other);
        }
        set(label, move->candidate);
        record.price += move->evictions > 0 ? price_step : 0;
    }

    void put_back(LabelId label) {
        if (!solution_->is_missing(label)) {
            --missing_; // It has turned out to have no candidate at all.
        } else if (!is_due(label)) {
            waiting_.emplace(rank_of(label), label);
        } else {
            enqueue(label);
        }
    }

    void enqueue(LabelId label) {
        if (records_[label].turns < most_turns) {
            queue_.push_back(label);
        }
    }

    /// With a straight leader or none: a bent one takes longer to find, and blocks more.
    std::optional<Move> best_move(LabelId label, std::size_t evictions) {
        const Surcharges surcharges{&congestion_, center_of(solution_->candidates(label).site()),
                                    outwards(label), straying_cost};
        return finder_->best_move(label,
                                  {.terms = {.evictions = evictions, .surcharges = &surcharges},
                                   .level = Level::far,
                                   .price = [this](LabelId other) { return price_of(other); }});
    }

    float price_of(LabelId label) const {
        if (solution_->candidates(label).site().pin) {
            return infinity;
        }
        const float noise = 1 + price_noise * (2 * pseudo_random(label, step_) - 1);
        return records_[label].price * noise * (is_due(label) ? 1 : undue_price_share);
    }

    Vec outwards(LabelId label) {
        // Keeps the direction finite in the very middle of a crowd.
        constexpr float least_length = 0.02F;
        std::optional<Vec>& known = records_[label].outwards;
        if (!known) {
            const CandidateSet& candidates = solution_->candidates(label);
            const Vec away = candidates.obstacles().outwards(candidates.id());
            known = away * (1 / (std::sqrt(along(away, away)) + least_length));
        }
        return *known;
    }

    /// From 1 for the least important labels up to `top_worth`.
    float weight_of(LabelId label) const {
        const float importance = static_cast<float>(last_rank_ - rank_of(label)) / rank_range_;
        return 1 + (top_worth - 1) * importance * importance;
    }

    float cost_of(LabelId label) const {
        if (const std::optional<Candidate>& candidate = solution_->at(label)) {
            return candidate->cost;
        }
        return label_worth_ * weight_of(label);
    }

    void set(LabelId label, const std::optional<Candidate>& candidate) {
        above_best_ -= cost_of(label);
        solution_->set(label, candidate);
        above_best_ += cost_of(label);
        missing_ = candidate ? missing_ - 1 : missing_ + 1;
    }

    MoveFinder* finder_;
    Solution* solution_;
    float label_worth_;
    CongestionMap congestion_;
    std::vector<Record> records_;
    /// The missing labels that are not admitted yet, the most important first.
    std::set<std::pair<Rank, LabelId>> waiting_;
    std::deque<LabelId> queue_;
    Rank due_rank_ = 0;
    Rank last_rank_ = 0;
    float rank_range_ = 1;
    std::size_t missing_;
    /// By how much the total cost exceeds the least so far.
    float above_best_ = 0;
    std::uint32_t step_ = 0;
};

} // namespace

bool negotiate(MoveFinder& finder, std::span<const LabelId> labels, const Plan& plan) {
    const Solution& solution = finder.solution();
    std::vector<LabelId> missing;
    std::ranges::copy_if(labels, std::back_inserter(missing),
                         [&](LabelId label) { return solution.is_missing(label); });
    if (missing.empty()) {
        return false;
    }
    const float trouble = lesser(static_cast<float>(missing.size()) + base_trouble,
                                 trouble_limit_of(solution.candidate_sets()));
    return Negotiation(finder, plan, missing).run(plan.negotiation_work * trouble);
}

} // namespace legible::label::scatter
