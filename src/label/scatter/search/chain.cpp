#include "label/scatter/search/chain.hpp"

#include "label/scatter/search/pseudo_random.hpp"

namespace legible::label::scatter {
namespace {

/// A chain that only shortens a leader sees prices at this share, or it would seldom find a first
/// move worth trying.
constexpr float shortening_discount = 0.5F;
/// How much of the latest experience goes into a label's regret.
constexpr float learning_rate = 0.4F;
/// The share of the regret of the labels that it pushes out that a label takes on.
constexpr float inherited_share = 0.9F;
/// Finding no place shows only that one costs more than was allowed: it is taken as this much more.
constexpr float failure_surcharge = 20;
/// Added to every regret, since no eviction is quite free.
constexpr float least_price = 3;
/// By how much a move's expected cost may exceed what the chain can afford: prices are guesses.
constexpr float optimism = 15;
/// Prices vary from run to run, down to this share, or each run would try the same chain.
constexpr float least_noise = 0.1F;

/// Chains that place a label start at any cost, or else beyond a random floor of up to 100.
constexpr float share_without_floor = 0.6F;
constexpr float floor_slope = 250;

} // namespace

Chain::Chain(MoveFinder& finder, const Plan& plan)
    : finder_(&finder), solution_(&finder.solution()), plan_(plan), memories_(solution_->size()) {}

float Chain::run(LabelId first, float tolerance) {
    ++run_;
    links_.clear();
    next_ = 0;
    change_ = 0;
    lift(first);
    bool alive = true;
    while (alive && next_ < links_.size()) {
        alive = advance(tolerance);
    }
    if (alive && change_ <= tolerance && respects_ranks()) {
        return change_;
    }
    for (const Link& link : links_) {
        solution_->set(link.label, link.before);
    }
    return 0;
}

float Chain::cost_of(const std::optional<Candidate>& candidate) const {
    return candidate ? candidate->cost : plan_.label_worth;
}

float Chain::price_of(LabelId neighbour) const {
    const Memory& memory = memories_[neighbour];
    if (memory.moved_in == run_) {
        return infinity;
    }
    const float noise = least_noise + skewed(pseudo_random(neighbour, run_));
    const bool shortening = next_ == 0 && links_.front().before;
    return (memory.regret + least_price) * noise * (shortening ? shortening_discount : 1);
}

Terms Chain::terms_for_link(float allowance) const {
    if (next_ == 0) {
        if (const std::optional<Candidate>& start = links_.front().before) {
            return {.cost_limit = start->cost - slack, .evictions = plan_.first_evictions};
        }
        // The cheapest place is often just that of the label pushed out, which gains nothing.
        const float chance = pseudo_random(run_, 0) - share_without_floor;
        return {.evictions = plan_.first_evictions, .cost_floor = chance * floor_slope};
    }
    // If later links could push out several labels too, chains would seldom end.
    const bool may_grow = links_.size() < plan_.chain_length;
    return {.cost_limit = allowance,
            .score_limit = lesser(allowance + optimism, plan_.label_worth),
            .evictions = may_grow ? 1U : 0U};
}

void Chain::lift(LabelId label) {
    links_.push_back({label, solution_->at(label)});
    change_ -= cost_of(solution_->at(label));
    solution_->set(label, std::nullopt);
}

// Finds the next lifted label a place. Returns false once the chain is past saving.
bool Chain::advance(float tolerance) {
    const Link link = links_[next_];
    const float allowance = tolerance - change_;
    const std::optional<Move> move = finder_->best_move(
        link.label, {.terms = terms_for_link(allowance),
                     .price = [this](LabelId neighbour) { return price_of(neighbour); }});
    memories_[link.label].moved_in = run_;
    if (next_++ > 0) {
        learn(link, move, allowance);
    }
    if (!move) {
        change_ += plan_.label_worth;
        return next_ > 1 && change_ <= tolerance;
    }
    change_ += move->candidate.cost;
    solution_->set(link.label, move->candidate);
    for (const LabelId evicted : std::span(move->evicted).first(move->evictions)) {
        lift(evicted);
    }
    return true;
}

void Chain::learn(const Link& link, const std::optional<Move>& move, float allowance) {
    float& regret = memories_[link.label].regret;
    float seen = greater(allowance - link.before->cost, regret) + failure_surcharge;
    if (move) {
        seen = move->candidate.cost - link.before->cost;
        for (const LabelId evicted : std::span(move->evicted).first(move->evictions)) {
            seen += memories_[evicted].regret * inherited_share;
        }
    }
    regret += learning_rate * (std::clamp(seen, 0.0F, plan_.label_worth) - regret);
}

// Only the first label can be a gain, so it must make up for any loss.
bool Chain::respects_ranks() const {
    const Link& first = links_.front();
    std::size_t equals_lost = 0;
    for (const Link& link : links_) {
        if (!solution_->at(link.label)) {
            const Rank lost = solution_->candidates(link.label).rank();
            const Rank gained = solution_->candidates(first.label).rank();
            if (first.before || lost < gained || (lost == gained && ++equals_lost > 1)) {
                return false;
            }
        }
    }
    return true;
}

} // namespace legible::label::scatter
