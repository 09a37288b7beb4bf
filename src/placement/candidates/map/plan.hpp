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
    /// The first of those in the smallest type.
    const LabelText& smallest_form() const {
        return *std::ranges::min_element(forms, {},
                                         [](const LabelText& form) { return form.style.size; });
    }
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
    /// Names outside their regions then take the smallest type. They would otherwise outweigh
    /// those of larger regions, which had to shrink to fit.
    bool is_crowded = false;

    /// Fills `dots`, for the names that have no place yet or have a leader.
    void index_dots();
    /// Sets the label in that form, with these candidates.
    void settle(const RegionName& name, const LabelText& form, std::vector<Candidate> candidates);
};

/// Plans the names that fit in their regions, and gives every name its forms.
void plan_inside(MapPlan& plan);

enum class Overhang {
    slight,
    but_for_islands, ///< An island's name is better beside it than across it.
    any,
};

/// Plans the names that lie mostly inside their regions.
void plan_overhanging(MapPlan& plan, Overhang overhang);

/// Gives a planned name more places, inside and in the smallest type.
void add_small_spares(const RegionName& name, const MapPlan& plan);

enum class NearbyGround {
    sea,
    far_sea,
    large_regions, ///< Or the sea; but not on a region that the name would hide, or seem to be of.
};

/// Plans those of these names that find a place within `room` at the end of a short leader.
void plan_nearby(MapPlan& plan, std::span<RegionName* const> names, NearbyGround ground,
                 const Box& room);

} // namespace legible::placement
