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
    /// The dot at its anchor, with some air.
    Box dot() const { return square_around(label->anchor, 2 * label->radius); }
};

/// A trial layout of one map's names. Each label's first candidate is its place in the plan, and
/// the others are for when another mark is in the way.
struct MapPlan {
    const PanelSpace& space;
    std::span<const MapFeature> features;
    /// Its regions are the features.
    label::Land land;
    /// The most important first.
    std::vector<RegionName> names{};
    /// The labels and leaders so far.
    Obstacles taken;
    /// Where the names' leaders would start, by their index.
    BoxGrid dots;

    /// Fills `dots`, for the names that have no place yet or have a leader.
    void index_dots();
    /// Sets the label in that form, with these candidates.
    void settle(const RegionName& name, const LabelText& form, std::vector<Candidate> candidates);
};

/// Plans the names that fit in their regions, wholly or mostly, and gives the rest their forms.
void plan_inside(MapPlan& plan);

enum class NearbyGround {
    sea,
    far_sea,
    large_regions, ///< Or the sea; but not on a region that the name would hide, or seem to be of.
};

/// Plans those of these names that find a place at the end of a short leader.
void plan_nearby(MapPlan& plan, std::span<RegionName* const> names, NearbyGround ground);

} // namespace legible::placement
