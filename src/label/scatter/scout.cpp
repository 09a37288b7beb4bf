#include "label/scatter/scout.hpp"

#include "label/cancel.hpp"

namespace legible::label::scatter {
namespace {

/// No rule keeps two things further apart.
constexpr Vec widest_spacing{label_spacing.x, tip_spacing.y};

} // namespace

std::optional<Move> Scout::best_move(LabelId label, const Request& request) {
    Fan& fan = board_->fan(label);
    Terms terms = request.terms;
    const auto too_dear = [&](float cost) {
        return cost >= lesser(terms.cost_limit, terms.score_limit);
    };
    std::optional<Move> best;
    for (const Fan::Level level : Fan::levels) {
        if (level > request.level || too_dear(fan.least_cost(level))) {
            continue;
        }
        throw_if_cancelled(stop_);
        const Tier& tier = fan.tier(level, work_);
        if (too_dear(tier.least_cost)) {
            continue;
        }
        gather_rivals(label, tier.reach, request);
        for (const Bundle& bundle : tier.bundles) {
            if (too_dear(bundle.least_cost)) {
                continue;
            }
            const Winner winner = contest(bundle, rivals_, terms, blockages_);
            work_ += 3 + winner.tests + rivals_.size() / 16;
            if (winner.score < terms.score_limit) {
                terms.score_limit = winner.score;
                best = move_of(fan, bundle, winner);
            }
        }
    }
    ++work_;
    return best;
}

void Scout::gather_rivals(LabelId label, const Rect& reach, const Request& request) {
    const ScatterSite& site = board_->site(label);
    rivals_.clear();
    board_->for_each_in(to_box(padded(reach, widest_spacing), center_of(site)), [&](LabelId other) {
        if (other != label) {
            const Position& position = *board_->position(other);
            rivals_.push_back({seen_from(site, board_->site(other), position),
                               padded(to_rect(position.extent(), center_of(site)), widest_spacing),
                               request.price ? request.price(other) : endless, other});
        }
    });
    blockages_.resize(std::max(blockages_.size(), rivals_.size()));
    work_ += 2 + rivals_.size();
}

Move Scout::move_of(const Fan& fan, const Bundle& bundle, const Winner& winner) const {
    Move move{fan.position(bundle, winner.lane, winner.stop)};
    for (const Blockage& blockage : std::span(blockages_).first(winner.blockages)) {
        if ((blockage.stops[winner.lane] >> winner.stop & 1U) != 0) {
            move.evicted[move.evictions++] = blockage.rival->label;
        }
    }
    return move;
}

} // namespace legible::label::scatter
