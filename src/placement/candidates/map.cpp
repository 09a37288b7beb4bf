// A map's gutters depend on which names need them, so all are laid out here on trial, before the
// other marks are known. From the largest region down, a name goes inside, wrapped or smaller if it
// must be; then a little over its border; then into the sea nearby; then into the margin, or onto a
// large neighbour. A few that are left go to the scatter labeler. That knows nothing of land, and
// many would bury the map, so those are dropped unless the user wants a key.
#include "placement/candidates/map/plan.hpp"
#include "placement/candidates/offer.hpp"
#include "placement/strategy.hpp"
#include "support/cancel.hpp"

namespace legible::placement {
namespace {

/// Callouts may take this share of a map's width, or any that it has to spare.
constexpr double most_for_callouts = 0.25;
/// More names than this, of those that found no room nearby, would cover the map with leaders.
constexpr std::size_t most_left_over = 16;
/// Within this share of the map's width from a side, a callout is better than a name on land.
constexpr double near_margin = 0.2;

/// No margin is kept for a name that another mark may displace.
constexpr std::array for_planned{StrategyKind::candidates, StrategyKind::scatter};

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

void plan_at_sea(MapPlan& plan, NearbyGround sea, const Box& room) {
    move_anchors_into_the_open(plan);
    plan_nearby(plan, unplanned(plan), sea, room);
}

/// A map that fills the width may give some of it up to names by its coast. They then ask for a
/// gutter, and are planned again with it.
Box widest_room(const PanelSpace& space) {
    const bool fills_width = space.area.width() - space.frame.width() < 1;
    return grown(space.area, fills_width ? most_for_callouts / 2 * space.area.width() : 0, 0);
}

bool asks_for_callouts(const RegionName* name) {
    const Label& options = name->label->options();
    return options.leader || !options.sides.empty();
}

bool can_afford_callouts(std::span<RegionName* const> names, const PanelSpace& space) {
    if (names.empty()) {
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

/// Whether a leader could go straight to the nearer side.
bool has_way_to_margin(const RegionName& name, MapPlan& plan) {
    const Box& frame = plan.space.frame;
    const Point anchor = name.label->anchor;
    const Point side{anchor.x < frame.center().x ? frame.x0 : frame.x1, anchor.y};
    return !plan.taken.blocks_leader(std::array{anchor, side});
}

/// Of the names that have no place, those that can be callouts.
std::vector<RegionName*> callouts_of(MapPlan& plan) {
    std::vector<RegionName*> names = unplanned(plan);
    if (names.size() > most_left_over) {
        return {};
    }
    std::erase_if(names, [&](const RegionName* name) { return !has_way_to_margin(*name, plan); });
    return can_afford_callouts(names, plan.space) ? names : std::vector<RegionName*>();
}

/// For the names that found no room in the sea.
void plan_landlocked(MapPlan& plan) {
    std::vector<RegionName*> names = unplanned(plan);
    if (std::ranges::any_of(names, asks_for_callouts)) {
        return;
    }
    for (const RegionName* name : names) {
        name->label->text = plan.is_crowded ? name->smallest_form() : name->forms.front();
    }
    const Box& frame = plan.space.frame;
    for (RegionName* callout : callouts_of(plan)) {
        const double x = callout->label->anchor.x;
        if (std::min(x - frame.x0, frame.x1 - x) < near_margin * frame.width()) {
            std::erase(names, callout);
        }
    }
    move_anchors_into_the_open(plan);
    plan_nearby(plan, names, NearbyGround::large_regions, plan.space.area);
    names = unplanned(plan);
    const bool are_few = names.size() <= most_left_over;
    for (RegionName* callout : callouts_of(plan)) {
        std::erase(names, callout);
    }
    for (const RegionName* name : names) {
        PendingLabel& label = *name->label;
        const bool scatters =
            are_few || label.options().max_leader || label.options().overflow == Overflow::key;
        label.strategies = label.strategies.last(scatters ? 1 : 0);
        label.text = name->smallest_form();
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
            return planned.any_in(reach(spare), [&](std::uint32_t other) { return other > i; });
        };
        if (!candidates.empty()) {
            std::stable_partition(candidates.begin() + 1, candidates.end(),
                                  std::not_fn(is_in_the_way));
        }
    }
}

/// Only other marks, or regions to avoid, can displace a name.
void prepare_for_other_marks(MapPlan& plan) {
    const ChartContext& context = plan.space.context;
    if (context.chart.marks.size() == 1 && plan.names.front().label->options().avoid.empty()) {
        return;
    }
    for (const RegionName& name : plan.names) {
        check_not_cancelled(context.stop);
        if (name.is_planned() && name.label->options().inside) {
            add_small_spares(name, plan);
        }
    }
    put_harmless_spares_first(plan);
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
    taken.add_label(form, candidates.front().box);
    if (const std::vector<Point>& leader = candidates.front().leader; !leader.empty()) {
        taken.add_leader(leader);
        taken.add_region(square_around(leader.front(), name.label->radius));
    }
    name.label->text = form;
    name.label->strategies = for_planned;
    name.label->candidates = std::move(candidates);
}

Fitted offer(const MapFeatures& map, std::span<PendingLabel> labels, const PanelSpace& space) {
    MapPlan plan{.space = space,
                 .features = map.features,
                 .land = label::Land(widest_room(space)),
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
    // Leaders on a crowded map are dear, and would take the room of larger regions' names.
    plan_overhanging(plan, plan.is_crowded ? Overhang::but_for_islands : Overhang::slight);
    plan_at_sea(plan, NearbyGround::sea, space.area);
    if (unplanned(plan).size() <= most_left_over && plan.land.frame() != space.area) {
        plan_at_sea(plan, NearbyGround::sea, plan.land.frame());
    }
    plan_overhanging(plan, Overhang::any);
    plan_at_sea(plan, NearbyGround::far_sea, space.area);
    plan_landlocked(plan);
    prepare_for_other_marks(plan);
    return {};
}

} // namespace legible::placement
