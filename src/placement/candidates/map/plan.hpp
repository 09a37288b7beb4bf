#pragma once

#include "label/interior/land.hpp"
#include "label/interior/polygon.hpp"
#include "placement/obstacles.hpp"
#include "placement/pending.hpp"

namespace legible::placement {

/// A region's label, while the names of its map are planned.
struct RegionName {
    PendingLabel* label = nullptr;
    label::Land::Region region = 0;
    label::Polygon polygon;
    /// Points inside the region at which a leader could start, the best first.
    std::vector<Point> anchors{};
    /// Its text wrapped and smaller, the most readable first.
    std::vector<LabelText> forms{};

    bool is_planned() const { return !label->candidates.empty(); }
};

/// A trial layout of one map's names. Each label's first candidate is its place in the plan, and
/// the others are for when another mark is in the way.
struct MapPlan {
    const PanelSpace& space;
    label::Land land;
    /// How many regions the land has, named or not.
    std::size_t regions = 0;
    /// The most important first.
    std::vector<RegionName> names{};
    /// The labels and leaders so far.
    Obstacles taken;

    /// Sets the label in that form, with these candidates.
    void settle(const RegionName& name, const LabelText& form, std::vector<Candidate> candidates);
};

/// Plans the names that fit in their regions, wholly or mostly, and gives the rest their forms.
void plan_inside(MapPlan& plan);

enum class NearbyGround {
    sea,
    large_regions, ///< Or the sea; but not on a region that the name would hide, or seem to be of.
};

/// Plans those of these names that find a place at the end of a short leader.
void plan_nearby(MapPlan& plan, std::span<RegionName* const> names, NearbyGround ground);

} // namespace legible::placement
