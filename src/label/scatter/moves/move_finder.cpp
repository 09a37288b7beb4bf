#include "label/scatter/moves/move_finder.hpp"

namespace legible::label::scatter {
namespace {

/// What it takes to start on a tier or a packet, before the first test.
constexpr std::size_t setup_work = 3;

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
        const bool wanted = is_relaxed(level) ? request.may_relax : level <= request.level;
        if (!wanted || too_costly(candidates.least_cost(level))) {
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
            work_ += setup_work + result.tests;
            if (result.candidate.packet) {
                terms.score_limit = result.score;
                best = move_of(result);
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

std::vector<LabelId> MoveFinder::blockers(LabelId label, const Candidate& candidate) const {
    const CandidateSet& candidates = solution_->candidates(label);
    candidates.check_stop();
    const Rect extent =
        to_rect(candidates.position(candidate).extent(), center_of(candidates.site()));
    std::vector<LabelId> found;
    solution_->for_each_neighbour(label, extent, [&](const Neighbour& neighbour) {
        if (is_in_the_way(neighbour, candidate)) {
            found.push_back(neighbour.label);
        }
    });
    return found;
}

void MoveFinder::gather_neighbours(LabelId label, const Rect& reach, const Request& request) {
    found_.clear();
    solution_->for_each_neighbour(
        label, padded(reach, request.terms.clearance), [&](Neighbour neighbour) {
            neighbour.price = request.price ? request.price(neighbour.label) : infinity;
            if (neighbour.price != overlooked) {
                found_.push_back(neighbour);
            }
        });
    neighbours_.assign(found_, request.terms.clearance);
    conflicts_.resize(std::max(conflicts_.size(), found_.size()));
    work_ += setup_work + found_.size();
}

Move MoveFinder::move_of(const BestOf& result) const {
    Move move{result.candidate};
    for (const Conflict& conflict : std::span(conflicts_).first(result.conflicts)) {
        if ((conflict.samples[result.candidate.lane] >> result.candidate.sample & 1U) != 0) {
            move.evicted[move.evictions++] = conflict.neighbour->label;
        }
    }
    return move;
}

} // namespace legible::label::scatter
