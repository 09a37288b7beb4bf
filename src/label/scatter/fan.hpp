#pragma once

#include "label/scatter/lanes.hpp"

namespace legible::label::scatter {

/// Bundles of one shape.
struct Tier {
    std::vector<Bundle> bundles;
    /// Holds the reach of each bundle.
    Rect reach{{endless, endless}, {-endless, -endless}};
    float least_cost = endless;
};

/// All the candidates for one site's label that the terrain allows, in tiers of rising cost.
/// A tier is worked out when first asked for, and most labels never ask beyond the first two.
class Fan {
public:
    enum class Level : std::uint8_t { inside, beside, near, far, bent };
    static constexpr std::array levels{Level::inside, Level::beside, Level::near, Level::far,
                                       Level::bent};

    Fan(const Terrain& terrain, SiteId site) : terrain_(&terrain), site_(site) {}

    SiteId id() const { return site_; }
    const ScatterSite& site() const { return terrain_->site(site_); }

    /// A lower bound on the costs in a tier, which does not need the tier.
    float least_cost(Level level) const;

    /// Adds to `work` if the tier has to be worked out.
    const Tier& tier(Level level, std::size_t& work);

    Position position(const Bundle& bundle, std::size_t lane, std::uint32_t stop) const;

private:
    Offer offer(Level level, std::size_t& work) const;
    std::vector<Vec> elbows(std::size_t& work) const;

    const Terrain* terrain_;
    SiteId site_;
    std::array<std::optional<Tier>, levels.size()> tiers_;
};

} // namespace legible::label::scatter
