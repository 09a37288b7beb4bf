#include "label/scatter/moves/move_finder.hpp"

namespace legible::label::scatter {
namespace {

/// What it takes to start on a tier or a packet, before the first test.
constexpr std::size_t setup_work = 3;
/// What it takes to gather and price a row of neighbours.
constexpr std::size_t work_per_row = 3;

} // namespace

std::optional<Move> MoveFinder::best_move(LabelId label, const Request& request) {
    CandidateSet& candidates = solution_->candidates(label);
    candidates.check_stop();
    Terms terms = request.terms;
    const auto too_costly = [&](float cost) {
        return cost >= lesser(terms.cost_limit, terms.score_limit);
    };
    std::optional<Move> best;
    std::optional<Rect> gathered;
    for (const Level level : levels) {
        const bool wanted = level == Level::covering ? terms.may_relax : level <= request.level;
        if (!wanted || too_costly(candidates.least_cost(level))) {
            continue;
        }
        if (!request.is_thorough && candidates.is_seldom_needed(level)) {
            continue;
        }
        const Tier& tier = candidates.tier(level, work_);
        if (too_costly(tier.least_cost)) {
            continue;
        }
        // The outer tiers cover much the same ground, so one gathering usually serves all.
        const Rect outer = candidates.reach(lesser(terms.cost_limit, terms.score_limit));
        const Rect needed = overlap_of(tier.reach, outer);
        if (!gathered || !encloses(*gathered, needed)) {
            gathered = level >= Level::far ? outer : needed;
            gather_neighbours(label, *gathered, request);
        }
        for (const RayPacket& packet : tier.packets) {
            if (too_costly(packet.least_cost)) {
                continue;
            }
            candidates.check_stop();
            const BestOf result = best_of(packet, neighbours_, terms, conflicts_);
            work_ += setup_work + result.work;
            if (result.move.candidate.packet) {
                terms.score_limit = result.score;
                best = result.move;
            }
        }
    }
    work_ += setup_work;
    return best;
}

bool MoveFinder::place(LabelId label, const Request& request) {
    const std::optional<Move> move = best_move(label, request);
    if (move) {
        solution_->set(label, move->candidate);
    }
    return move.has_value();
}

std::vector<LabelId> MoveFinder::blockers(LabelId label, const Candidate& candidate) {
    const CandidateSet& candidates = solution_->candidates(label);
    candidates.check_stop();
    const Rect extent =
        to_rect(candidates.position(candidate).extent(), center_of(candidates.site()));
    std::vector<LabelId> found;
    neighbours_.gather(solution_->rows(), label, candidates.site(), extent, {});
    for (const NeighbourRow& row : neighbours_.rows()) {
        for_each_bit(row.near, [&](std::size_t lane) {
            if (is_in_the_way(row[lane], candidate)) {
                found.push_back(row.row->labels[lane]);
            }
        });
    }
    return found;
}

void MoveFinder::gather_neighbours(LabelId label, const Rect& reach, const Request& request) {
    neighbours_.gather(solution_->rows(), label, solution_->candidates(label).site(),
                       padded(reach, request.terms.clearance), request.price);
    conflicts_.make_room(neighbours_);
    work_ += setup_work + work_per_row * neighbours_.rows().size();
}

} // namespace legible::label::scatter
