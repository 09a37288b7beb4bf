#pragma once

#include "label/scatter/candidates/beside.hpp"
#include "label/scatter/candidates/leaders.hpp"
#include "label/scatter/candidates/relaxed.hpp"
#include "label/scatter/plan.hpp"

namespace legible::label::scatter {

constexpr std::array levels{Level::inside, Level::beside, Level::near,    Level::far,
                            Level::spare,  Level::bent,   Level::covering};

/// A label's place in the order of importance: 0 is first, and equals share a rank.
using Rank = std::uint32_t;

/// All the candidates for one site's label that the obstacles allow, in tiers of rising cost.
/// A tier is worked out when first asked for, and most labels never ask beyond `beside`.
class CandidateSet {
public:
    /// Without `relaxed`, the label has only clean candidates.
    CandidateSet(const ObstacleIndex& obstacles, SiteId id, Rank rank, const Plan& plan,
                 RelaxedObstacles* relaxed = nullptr);

    SiteId id() const { return id_; }
    Rank rank() const { return rank_; }
    const ScatterSite& site() const { return *site_; }
    const ObstacleIndex& obstacles() const { return *obstacles_; }
    void check_stop() const { obstacles_->check_stop(); }

    /// Leaves empty the tiers beyond this one that are not worked out yet, to save the work.
    void give_up_beyond(Level last);

    /// Leaves the label only clean candidates in those tiers.
    void give_up_relaxing();

    bool may_relax() const { return relaxed_ != nullptr; }

    /// Whether a tier is worth a look only if the label is in trouble.
    bool is_seldom_needed(Level level);

    /// See `ObstacleIndex::outwards`.
    Vec outwards();

    /// A lower bound on the costs in a tier, which does not need the tier.
    float least_cost(Level level) const { return least_costs_[static_cast<std::size_t>(level)]; }

    /// False once the label is known to have no candidate.
    bool may_have_a_place() const { return std::ranges::min(least_costs_) < infinity; }

    /// The least cost in the tiers worked out so far.
    float ideal_cost() const { return ideal_cost_; }

    /// Adds to `work` if the tier has to be worked out.
    const Tier& tier(Level level, std::size_t& work);

    /// Holds all the candidates worked out so far that cost less than the limit.
    Rect reach(float cost_limit) const;

    Position position(const Candidate& candidate) const;

private:
    void give_up(Level level);
    void settle(Level level, Tier tier);
    Tier work_out(Level level, std::size_t& work);
    Packets clean(const RaySet& rays, std::size_t& work) const;
    Packets straight(const RaySet& rays, std::size_t& work);
    Tier far_tier(std::size_t& work);
    Tier fan_tier(RayRange range, std::size_t& work);
    Tier spare_tier(std::size_t& work);
    bool is_in_a_crowd();
    bool has_a_way_out();
    RayRange way_out();
    Tier bent_tier(std::size_t& work);

    const ObstacleIndex* obstacles_;
    RelaxedObstacles* relaxed_;
    const ScatterSite* site_;
    SiteId id_;
    Rank rank_;
    LongRays long_rays_;
    std::optional<bool> is_in_a_crowd_;
    std::optional<Vec> outwards_;
    Rect reach_;
    float ideal_cost_ = infinity;
    std::array<float, levels.size()> least_costs_{};
    std::array<std::optional<Tier>, levels.size()> tiers_;
};

} // namespace legible::label::scatter
