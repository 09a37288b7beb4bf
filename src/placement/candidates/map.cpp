// A map's gutters depend on which names need callouts, so all are laid out here on trial, before
// the other marks are known. From the largest region down, a name goes inside, wrapped or smaller
// if it must be; then over its border a little; then into the sea nearby; then into the margin, or
// onto a large neighbour. A few that are left go to the scatter labeler. It knows nothing of
// land, and many would bury the map, so those are dropped unless the user wants a key.
#include "placement/candidates/map/plan.hpp"
#include "placement/candidates/offer.hpp"
#include "placement/strategy.hpp"
#include "support/cancel.hpp"

namespace legible::placement {
namespace {

/// Callouts may take this share of a map's width, or any that it has to spare.
constexpr double most_for_callouts = 0.25;
/// The leaders of more would cover the map, and could not all get past its names.
constexpr std::size_t most_map_callouts = 16;
/// Within this share of the map's width from a side, a callout is better than a name on land.
constexpr double near_margin = 0.2;

std::vector<RegionName*> unplanned(MapPlan& plan) {
    std::vector<RegionName*> names;
    for (RegionName& name : plan.names) {
        if (!name.is_planned()) {
            names.push_back(&name);
        }
    }
    return names;
}

/// Anchors every label, and gathers those that are to be planned.
void add_names(const MapFeatures& map, std::span<PendingLabel> labels, MapPlan& plan) {
    for (std::size_t i = 0; i < labels.size(); ++i) {
        check_not_cancelled(plan.space.context.stop);
        PendingLabel& label = labels[i];
        RegionName name{&label, static_cast<label::Land::Region>(i),
                        label::Polygon(map.features[i].rings, plan.space.frame)};
        name.anchors = name.polygon.centers_inside({});
        if (name.anchors.empty() && !map.features[i].vertex) {
            label.strategies = {};
            continue;
        }
        label.anchor = name.anchors.empty() ? *map.features[i].vertex : name.anchors.front();
        if (label.request->pin) {
            plan.taken.add_text(box_around(label.request->pin->center(label.anchor), label.size()));
        } else if (label.is_for(StrategyKind::candidates)) {
            plan.names.push_back(std::move(name));
        }
    }
    std::ranges::stable_sort(plan.names, std::greater(), [](const RegionName& name) {
        return std::pair(name.label->priority(), name.polygon.area());
    });
}

/// A larger neighbour's name or leader may cover the middle of a region, but seldom all of it.
void move_anchors_into_the_open(MapPlan& plan) {
    for (const RegionName* name : unplanned(plan)) {
        const auto clear = std::ranges::find_if(name->anchors, [&](Point anchor) {
            return !plan.taken.blocks_label(square_around(anchor, name->label->radius));
        });
        if (clear != name->anchors.end()) {
            name->label->anchor = *clear;
        }
    }
}

bool asks_for_callouts(const RegionName* name) {
    const Label& options = name->label->options();
    return options.leader || !options.sides.empty();
}

bool can_afford_callouts(std::span<RegionName* const> names, const PanelSpace& space) {
    if (names.empty() || names.size() > most_map_callouts) {
        return false;
    }
    PendingLabels labels;
    for (const RegionName* name : names) {
        labels.push_back(*name->label);
    }
    const Insets gutters = measure_boundary(std::move(labels), space);
    return gutters.left + gutters.right <= std::max(most_for_callouts * space.area.width(),
                                                    space.area.width() - space.frame.width());
}

/// For the names that found no room in the sea.
void plan_landlocked(MapPlan& plan) {
    std::vector<RegionName*> names = unplanned(plan);
    if (std::ranges::any_of(names, asks_for_callouts)) {
        return;
    }
    const Box& frame = plan.space.frame;
    if (can_afford_callouts(names, plan.space)) {
        std::erase_if(names, [&](const RegionName* name) {
            const double x = name->label->anchor.x;
            return std::min(x - frame.x0, frame.x1 - x) < near_margin * frame.width();
        });
    }
    plan_nearby(plan, names, NearbyGround::large_regions);
    names = unplanned(plan);
    if (can_afford_callouts(names, plan.space)) {
        return;
    }
    for (const RegionName* name : names) {
        PendingLabel& label = *name->label;
        const bool scatters = names.size() <= most_map_callouts || label.options().max_leader ||
                              label.options().overflow == Overflow::key;
        label.strategies = label.strategies.last(scatters ? 1 : 0);
        label.text = name->forms.back();
    }
}

/// A label that another mark displaces should not take the place of a name still to come.
void put_harmless_spares_first(MapPlan& plan) {
    BoxGrid planned(plan.space.frame, plan.names.size());
    const auto reach = [](const Candidate& place) {
        return place.leader.empty() ? place.box
                                    : united(place.box, square_around(place.leader.front(), 0));
    };
    for (std::size_t i = 0; i < plan.names.size(); ++i) {
        if (plan.names[i].is_planned()) {
            planned.insert(static_cast<std::uint32_t>(i),
                           reach(plan.names[i].label->candidates[0]));
        }
    }
    for (std::size_t i = 0; i < plan.names.size(); ++i) {
        std::vector<Candidate>& candidates = plan.names[i].label->candidates;
        const auto is_in_the_way = [&](const Candidate& spare) {
            bool found = false;
            planned.for_each_in(reach(spare), [&](std::uint32_t other) { found |= other > i; });
            return found;
        };
        if (!candidates.empty()) {
            std::stable_partition(candidates.begin() + 1, candidates.end(),
                                  std::not_fn(is_in_the_way));
        }
    }
}

} // namespace

void MapPlan::index_dots() {
    dots = BoxGrid(space.frame, names.size());
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (!names[i].is_planned() || !names[i].label->candidates.front().leader.empty()) {
            dots.insert(static_cast<std::uint32_t>(i), names[i].dot());
        }
    }
}

void MapPlan::settle(const RegionName& name, const LabelText& form,
                     std::vector<Candidate> candidates) {
    taken.add_text(candidates.front().box, form.rotate);
    taken.add_leader(candidates.front().leader);
    name.label->text = form;
    name.label->candidates = std::move(candidates);
}

Fitted offer(const MapFeatures& map, std::span<PendingLabel> labels, const PanelSpace& space) {
    MapPlan plan{.space = space,
                 .features = map.features,
                 .land = label::Land(space.frame),
                 .taken = Obstacles(space.frame),
                 .dots = BoxGrid(space.frame, 1)};
    add_names(map, labels, plan);
    if (plan.names.empty()) {
        return {};
    }
    for (std::size_t i = 0; i < map.features.size(); ++i) {
        check_not_cancelled(space.context.stop);
        plan.land.add(static_cast<label::Land::Region>(i), map.features[i].rings);
    }
    plan_inside(plan);
    for (const NearbyGround sea : {NearbyGround::sea, NearbyGround::far_sea}) {
        move_anchors_into_the_open(plan);
        plan_nearby(plan, unplanned(plan), sea);
    }
    move_anchors_into_the_open(plan);
    plan_landlocked(plan);
    put_harmless_spares_first(plan);
    return {};
}

} // namespace legible::placement
