#include "label/scatter/scout.hpp"

namespace legible::label::scatter {
namespace {

/// What it takes to start on a tier or a bundle, before the first test.
constexpr std::size_t setup_work = 3;

} // namespace

std::optional<Move> Scout::best_move(LabelId label, const Request& request) {
    Fan& fan = board_->fan(label);
    fan.check_stop();
    Terms terms = request.terms;
    const auto too_dear = [&](float cost) {
        return cost >= lesser(terms.cost_limit, terms.score_limit);
    };
    std::optional<Move> best;
    std::optional<Rect> gathered;
    for (const Level level : levels) {
        if (level > request.level || too_dear(fan.least_cost(level))) {
            continue;
        }
        const Tier& tier = fan.tier(level, work_);
        if (too_dear(tier.least_cost)) {
            continue;
        }
        // The two outer tiers cover much the same ground, so one gathering usually serves both.
        const Rect outer = fan.reach(lesser(terms.cost_limit, terms.score_limit));
        const Rect needed = overlap_of(tier.reach, outer);
        if (!gathered || !encloses(*gathered, needed)) {
            gathered = level >= Level::far ? outer : needed;
            gather_rivals(label, *gathered, request);
        }
        for (const Bundle& bundle : tier.bundles) {
            if (too_dear(bundle.least_cost)) {
                continue;
            }
            fan.check_stop();
            const Winner winner = contest(bundle, rivals_, terms, blockages_);
            work_ += setup_work + winner.tests;
            if (winner.candidate.bundle) {
                terms.score_limit = winner.score;
                best = move_of(winner);
            }
        }
    }
    work_ += setup_work;
    return best;
}

bool Scout::place(LabelId label, const Request& request) {
    const std::optional<Move> move = best_move(label, request);
    if (move) {
        board_->set(label, move->candidate);
    }
    return move.has_value();
}

std::vector<LabelId> Scout::blockers(LabelId label, const Candidate& candidate) const {
    const Fan& fan = board_->fan(label);
    fan.check_stop();
    const Rect extent = to_rect(fan.position(candidate).extent(), center_of(fan.site()));
    std::vector<LabelId> found;
    board_->for_each_rival(label, extent, [&](const Rival& rival) {
        if (is_in_the_way(rival, candidate)) {
            found.push_back(rival.label);
        }
    });
    return found;
}

void Scout::gather_rivals(LabelId label, const Rect& reach, const Request& request) {
    found_.clear();
    board_->for_each_rival(label, padded(reach, request.terms.air), [&](Rival rival) {
        rival.price = request.price ? request.price(rival.label) : endless;
        if (rival.price != overlooked) {
            found_.push_back(rival);
        }
    });
    rivals_.assign(found_, request.terms.air);
    blockages_.resize(std::max(blockages_.size(), found_.size()));
    work_ += setup_work + found_.size();
}

Move Scout::move_of(const Winner& winner) const {
    Move move{winner.candidate};
    for (const Blockage& blockage : std::span(blockages_).first(winner.blockages)) {
        if ((blockage.stops[winner.candidate.lane] >> winner.candidate.stop & 1U) != 0) {
            move.evicted[move.evictions++] = blockage.rival->label;
        }
    }
    return move;
}

} // namespace legible::label::scatter
