#include "geometry/box_grid.hpp"
#include "label/interior/nearby.hpp"
#include "placement/candidates/map/plan.hpp"
#include "support/cancel.hpp"

#include <numbers>

namespace legible::placement {
namespace {

/// In font sizes: the longest leader, and the most of it over other regions.
struct NearbyReach {
    double whole = 0;
    double over_land = 0;
};

/// For each `NearbyGround`.
constexpr std::array<NearbyReach, 3> nearby_reach{{{5.5, 4}, {8.5, 2.5}, {4, 4}}};
/// A smaller region, in square pixels, shows only by the dot of its leader.
constexpr double least_visible_area = 20;
/// Another's name may lie on a region that is this many times as large.
constexpr double least_host_size = 4;
/// Round another name, and between a leader and another's dot.
constexpr Size name_air{3, 1};
constexpr double dot_air = 0.75;
/// In pixels of leader: running over the dot of a lesser region, which then goes unnamed.
constexpr double cost_of_dot = 80;
constexpr std::size_t most_spare_places = 12;

Point towards(label::Direction side) {
    if (side == label::Direction::any) {
        return {};
    }
    // The directions go anticlockwise from the right.
    const double angle = (static_cast<int>(side) - 1) * std::numbers::pi / 4;
    return {std::cos(angle), -std::sin(angle)};
}

/// The forms at one size of type, on one line and on two.
std::vector<LabelText> forms_outside(const RegionName& name, bool smallest) {
    const double size = (smallest ? name.forms.back() : name.forms.front()).style.size;
    std::vector<LabelText> forms;
    for (const LabelText& form : name.forms) {
        if (form.style.size == size && (forms.empty() || form.lines() == 2)) {
            forms.push_back(form);
        }
    }
    return forms;
}

/// For each region, whether names keep off it.
std::vector<std::uint8_t> barred_regions(const MapPlan& plan, NearbyGround ground) {
    std::vector<std::uint8_t> barred(plan.features.size(),
                                     ground == NearbyGround::large_regions ? 0 : 1);
    if (ground == NearbyGround::large_regions) {
        for (const RegionName& name : plan.names) {
            const Size size = name.label->size();
            const bool hosts = name.is_planned() &&
                               name.polygon.area() >= least_host_size * size.width * size.height;
            barred[name.region] = hosts ? 0 : 1;
        }
    }
    return barred;
}

class NearbyPlanner {
public:
    NearbyPlanner(MapPlan& plan, NearbyGround ground, const Box& room)
        : plan_(plan), ground_(ground), room_(room),
          barred_(plan.land, barred_regions(plan, ground)),
          takes_smallest_type_(ground == NearbyGround::large_regions || plan.is_crowded) {
        plan.index_dots();
    }

    void plan(std::span<RegionName* const> names) {
        const auto checkpoint = [&] { check_not_cancelled(plan_.space.context.stop); };
        std::vector<std::vector<LabelText>> forms;
        std::vector<label::NearbyPlaces> places;
        for (const RegionName* name : names) {
            checkpoint();
            forms.push_back(forms_outside(*name, takes_smallest_type_));
            places.push_back(label::places_near(
                site_of(*name, forms.back()), plan_.land, barred_,
                [&](const label::NearbyPlace& place) { return surcharge(place, *name); }));
        }
        const auto chosen = label::choose_nearby(places, plan_.space.frame, checkpoint);
        for (std::size_t i = 0; i < names.size(); ++i) {
            if (chosen[i]) {
                const label::NearbyPlace& place = places[i][*chosen[i]];
                plan_.settle(*names[i], forms[i][place.form], candidates_for(place, places[i]));
            }
        }
    }

private:
    label::NearbySite site_of(const RegionName& name, std::span<const LabelText> forms) const {
        const LabelRequest& request = *name.label->request;
        const double em = request.text.style.size;

        const NearbyReach& reach = nearby_reach.at(static_cast<std::size_t>(ground_));
        label::NearbySite site{
            .region = name.region,
            .anchor = name.label->anchor,
            .reach = std::min(em * reach.whole, request.options->max_leader.value_or(HUGE_VAL)),
            .reach_over_land = em * reach.over_land,
            .room = intersection(room_, request.within.value_or(room_)),
            .side = towards(request.direction),
            .may_omit_leader = ground_ != NearbyGround::large_regions && !request.always_leader &&
                               name.polygon.area() >= least_visible_area,
            // A second search looks between the rays of the first.
            .ray_offset = ground_ == NearbyGround::far_sea ? 0.5 : 0};
        std::ranges::transform(forms, std::back_inserter(site.sizes), &LabelText::size);
        return site;
    }

    std::optional<double> surcharge(const label::NearbyPlace& place, const RegionName& own) const {
        if (place.leader &&
            plan_.taken.blocks_leader(std::array{place.leader->from, place.leader->to})) {
            return std::nullopt;
        }
        if (plan_.taken.blocks_label(grown(place.box, name_air.width, name_air.height))) {
            return HUGE_VAL;
        }
        double cost = 0;
        plan_.dots.for_each_in(place.leader ? united(place.box, bounds(*place.leader)) : place.box,
                               [&](std::uint32_t other) {
                                   const RegionName& name = plan_.names[other];
                                   if (&name != &own && meets(place, name)) {
                                       // The names are in order, the most important first.
                                       cost += &name < &own || name.is_planned() ? HUGE_VAL
                                                                                 : cost_of_dot;
                                   }
                               });
        return cost;
    }

    /// A leader may start close to another's dot, if it then leads away.
    static bool meets(const label::NearbyPlace& place, const RegionName& name) {
        const PendingLabel& other = *name.label;
        return overlap(place.box, name.dot()) ||
               (place.leader &&
                distance(other.anchor, *place.leader) <
                    std::min(other.radius + dot_air, distance(other.anchor, place.leader->from)));
    }

    Candidate candidate_at(const label::NearbyPlace& place) const {
        if (!place.leader) {
            return {.box = place.box,
                    .ground = plan_.space.context.theme.paper,
                    .may_leave_frame = true};
        }
        return {.box = place.box,
                .leader = {place.leader->from, place.leader->to},
                .may_leave_frame = true};
    }

    std::vector<Candidate> candidates_for(const label::NearbyPlace& chosen,
                                          const label::NearbyPlaces& places) const {
        std::vector<Candidate> candidates{candidate_at(chosen)};
        for (const label::NearbyPlace& place : places) {
            if (&place != &chosen && place.form == chosen.form &&
                candidates.size() <= most_spare_places) {
                candidates.push_back(candidate_at(place));
            }
        }
        return candidates;
    }

    MapPlan& plan_;
    NearbyGround ground_;
    Box room_;
    label::LandMask barred_;
    bool takes_smallest_type_;
};

} // namespace

void plan_nearby(MapPlan& plan, std::span<RegionName* const> names, NearbyGround ground,
                 const Box& room) {
    if (!names.empty()) {
        NearbyPlanner(plan, ground, room).plan(names);
    }
}

} // namespace legible::placement
