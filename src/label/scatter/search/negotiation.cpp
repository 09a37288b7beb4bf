#include "label/scatter/search/negotiation.hpp"

#include "label/scatter/capacity.hpp"
#include "label/scatter/search/pseudo_random.hpp"

#include <deque>
#include <iterator>
#include <set>

// In a crowd, what keeps a label out is seldom a marker. It is the ring of labels that lie beside
// the outer sites, and no short chain of moves opens it. This is negotiated congestion (McMurchie
// and Ebeling, "PathFinder", 1995). A missing label takes a place by force, and those that it
// pushes out queue to do the same. Wherever a label is pushed out, the place gets costlier, so
// labels leave the ways out of the crowd, and only those. Unlike PathFinder's, those costs fade.
// Missing labels join in by priority, so that when not all fit, those that are left out come from
// the bottom.

namespace legible::label::scatter {
namespace {

/// Prices vary by this share either way, or two labels could trade one place for ever.
constexpr float price_noise = 0.1F;
/// A label that is not due costs this share of its price, since it will push out no other.
constexpr float undue_price_share = 0.17F;
/// A label looks at its spare rays from this turn on, and whenever it has found no move.
constexpr std::uint32_t first_thorough_turn = 10;
/// Charges fall to this share each time that half the labels could have had a turn, so that labels
/// come back to places that are no longer in the way. That is no more often than this many turns.
constexpr float fading = 0.8F;
constexpr std::size_t shortest_fading = 25;
/// Missing labels are admitted while the queue is shorter than this. All at once, in a crowd that
/// has no room for them all, they would only push each other round.
constexpr std::size_t short_queue = 30;
/// A label that has had this many turns is given up, so that it cannot take all the work.
constexpr std::uint32_t most_turns = 160;
/// In judging a solution, the most important label is worth this many of the least.
constexpr float top_worth = 4;
/// A few missing labels may need a whole crowd rebuilt, so they earn the work of this many more.
constexpr float base_trouble = 20;
/// It ends after this many turns for each label with no gain, so that a small problem with no
/// room for all its labels does not take as long as a large one.
constexpr std::size_t idle_turns_per_label = 40;
/// The turns of a few labels are cheap, so they get as many as this number would.
constexpr std::size_t fewest_counted = 30;
/// If not all fit, this share more goes into placing the most important without a gap,
constexpr float top_down_share = 0.3F;
/// and the least important that is due gives way after this many turns.
constexpr std::uint32_t turns_per_rank = 20;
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
        : finder_(&finder), solution_(&finder.solution()), plan_(plan.negotiation),
          label_worth_(plan.label_worth), congestion_(map_area(*solution_)),
          records_(solution_->size()) {
        for (const LabelId label : missing) {
            waiting_.emplace(rank_of(label), label);
        }
        missing_ = waiting_;
        const auto [first, last] =
            std::ranges::minmax_element(solution_->candidate_sets(), {}, &CandidateSet::rank);
        last_rank_ = last->rank();
        first_rank_ = first->rank();
    }

    /// Leaves the best solution that it met: a complete one, or else that of the least cost.
    bool run(float budget) {
        seek_room_for_all(budget);
        if (!missing_.empty() && first_rank_ != last_rank_) {
            seek_room_from_the_top(budget * top_down_share);
        }
        solution_->arrange(best_);
        return improved_;
    }

private:
    using ByRank = std::set<std::pair<Rank, LabelId>>;

    struct Record {
        /// What pushing it out costs beyond the first price.
        float surcharge = 0;
        std::uint32_t turns = 0;
        bool is_stuck = false;
    };

    Rank rank_of(LabelId label) const { return solution_->candidates(label).rank(); }

    float work_since(std::size_t start) const {
        return static_cast<float>(finder_->work() - start);
    }

    void seek_room_for_all(float budget) {
        const std::size_t start = finder_->work();
        std::size_t fewest_missing = missing_.size();
        while (admit(short_queue) && !is_idle() &&
               work_since(start) < budget * (waiting_.empty() ? plan_.finishing_factor : 1)) {
            step();
            if (missing_.size() < fewest_missing) {
                fewest_missing = missing_.size();
                last_gain_ = step_;
            }
        }
    }

    /// The missing labels start afresh, one at a time, even those that were given up. Fewer and
    /// fewer labels are due until all those are placed, and then more.
    void seek_room_from_the_top(float budget) {
        const std::size_t start = finder_->work();
        last_gain_ = step_;
        queue_.clear();
        waiting_ = missing_;
        for (Record& record : records_) {
            record.turns = std::min(record.turns, first_thorough_turn);
        }
        while (admit(1) && !is_idle() && work_since(start) < budget) {
            step();
            if (step_ % turns_per_rank == 0 && due_rank_ > first_rank_) {
                --due_rank_;
            }
        }
    }

    bool is_idle() const {
        return step_ - last_gain_ >=
               idle_turns_per_label * std::max(records_.size(), fewest_counted);
    }

    void step() {
        const LabelId label = queue_.front();
        queue_.pop_front();
        take_turn(label);
        if (above_best_ < 0 || missing_.empty()) {
            improved_ = true;
            last_gain_ = step_;
            above_best_ = 0;
            best_ = solution_->arrangement();
        }
    }

    /// Only labels as important as the last to be admitted may push others out.
    bool is_due(LabelId label) const { return rank_of(label) <= due_rank_; }

    /// Returns whether any label has a turn to take.
    bool admit(std::size_t queue_length) {
        while (queue_.size() < queue_length && !waiting_.empty()) {
            const auto [rank, label] = waiting_.extract(waiting_.begin()).value();
            due_rank_ = rank;
            queue_.push_back(label);
        }
        return !queue_.empty();
    }

    void take_turn(LabelId label) {
        if (++step_ % std::max(records_.size() / 2, shortest_fading) == 0) {
            congestion_.fade(fading);
        }
        Record& record = records_[label];
        ++record.turns;
        const std::optional<Move> move = best_move(label, is_due(label) ? most_evictions : 0);
        record.is_stuck = !move;
        if (!move) {
            put_back(label);
            return;
        }
        for (const LabelId other : std::span(move->evicted).first(move->evictions)) {
            const Box box = solution_->candidates(other).position(*solution_->at(other)).box;
            congestion_.add(box, plan_.congestion_step);
            set(other, std::nullopt);
            enqueue(other);
        }
        set(label, move->candidate);
        record.surcharge += move->evictions > 0 ? plan_.price_step : 0;
    }

    void put_back(LabelId label) {
        if (!solution_->is_missing(label)) {
            // It has turned out to have no candidate at all.
            missing_.erase({rank_of(label), label});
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
        const Record& record = records_[label];
        const Surcharges surcharges{
            &congestion_, congestion_.on_map(center_of(solution_->candidates(label).site())),
            outwards(label), plan_.straying_cost};
        return finder_->best_move(
            label, {.terms = {.evictions = evictions, .surcharges = &surcharges},
                    .level = Level::spare,
                    .is_thorough = record.is_stuck || record.turns >= first_thorough_turn,
                    .price = [this](LabelId other) { return price_of(other); }});
    }

    float price_of(LabelId label) const {
        if (solution_->candidates(label).site().pin) {
            return infinity;
        }
        const float noise = 1 + price_noise * (2 * pseudo_random(label, step_) - 1);
        return (plan_.first_price + records_[label].surcharge) * noise *
               (is_due(label) ? 1 : undue_price_share);
    }

    Vec outwards(LabelId label) {
        // In the very middle of a crowd, the direction counts for less.
        constexpr float least_length = 0.08F;
        const Vec away = solution_->candidates(label).outwards();
        return away * (1 / (std::sqrt(along(away, away)) + least_length));
    }

    /// From 1 for the least important labels up to `top_worth`.
    float weight_of(LabelId label) const {
        const float importance = static_cast<float>(last_rank_ - rank_of(label)) /
                                 greater(1, static_cast<float>(last_rank_ - first_rank_));
        return 1 + (top_worth - 1) * importance * importance;
    }

    float cost_of(LabelId label) const {
        if (const std::optional<Candidate>& candidate = solution_->at(label)) {
            return candidate->cost;
        }
        return label_worth_ * weight_of(label);
    }

    /// A reader notices the most important label that is missing, so it costs as much again as all
    /// those below it.
    float cost_of_first_missing() const {
        return missing_.empty()
                   ? 0
                   : label_worth_ * static_cast<float>(last_rank_ - missing_.begin()->first);
    }

    void set(LabelId label, const std::optional<Candidate>& candidate) {
        above_best_ -= cost_of(label) + cost_of_first_missing();
        solution_->set(label, candidate);
        if (candidate) {
            missing_.erase({rank_of(label), label});
        } else {
            missing_.emplace(rank_of(label), label);
        }
        above_best_ += cost_of(label) + cost_of_first_missing();
    }

    MoveFinder* finder_;
    Solution* solution_;
    NegotiationPlan plan_;
    float label_worth_;
    CongestionMap congestion_;
    std::vector<Record> records_;
    /// The missing labels that are not admitted yet, the most important first.
    ByRank waiting_;
    /// Those too, the ones in the queue, and any that were given up.
    ByRank missing_;
    std::deque<LabelId> queue_;
    Rank due_rank_ = 0;
    Rank last_rank_ = 0;
    Rank first_rank_ = 0;
    Arrangement best_ = solution_->arrangement();
    bool improved_ = false;
    /// By how much the total cost exceeds the least so far.
    float above_best_ = 0;
    std::uint32_t step_ = 0;
    std::uint32_t last_gain_ = 0;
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
    return Negotiation(finder, plan, missing).run(plan.negotiation.work * trouble);
}

} // namespace legible::label::scatter
