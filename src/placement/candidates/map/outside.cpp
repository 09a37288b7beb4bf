#include "geometry/box_grid.hpp"
#include "label/interior/nearby.hpp"
#include "placement/candidates/map/plan.hpp"
#include "support/cancel.hpp"

#include <numbers>

namespace legible::placement {
namespace {

/// In font sizes: the longest leader into the sea, the most of it over other regions, and the
/// longest to a place on land.
constexpr double sea_reach = 6.5;
constexpr double sea_reach_over_land = 4;
constexpr double land_reach = 3;
/// A smaller region, in square pixels, shows only by the dot of its leader.
constexpr double least_visible_area = 20;
/// Another's name may lie on a region that is this many times as large.
constexpr double least_host_size = 4;
/// When more than this share of the names lie outside, they take the smallest type. They would
/// otherwise outweigh those of larger regions, which had to shrink to fit.
constexpr double most_outside_at_full_size = 1.0 / 3;
/// Round another name, and the dot at which another leader starts.
constexpr Size name_air{3, 1};
constexpr double dot_air = 1.5;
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
    std::vector<std::uint8_t> barred(plan.regions, ground == NearbyGround::sea ? 1 : 0);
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
    NearbyPlanner(MapPlan& plan, NearbyGround ground)
        : plan_(plan), ground_(ground), barred_(plan.land, barred_regions(plan, ground)),
          dots_(plan.space.frame, plan.names.size()) {
        std::size_t outside = 0;
        for (std::size_t i = 0; i < plan.names.size(); ++i) {
            const PendingLabel& label = *plan.names[i].label;
            if (label.candidates.empty() || !label.candidates.front().leader.empty()) {
                dots_.insert(static_cast<std::uint32_t>(i), dot_of(label));
                ++outside;
            }
        }
        is_crowded_ = static_cast<double>(outside) >
                      most_outside_at_full_size * static_cast<double>(plan.names.size());
    }

    void plan(std::span<RegionName* const> names) {
        const auto checkpoint = [&] { check_not_cancelled(plan_.space.context.stop); };
        std::vector<std::vector<LabelText>> forms;
        std::vector<label::NearbyPlaces> places;
        for (const RegionName* name : names) {
            checkpoint();
            forms.push_back(forms_outside(*name, is_crowded_ || ground_ != NearbyGround::sea));
            places.push_back(label::places_near(
                site_of(*name, forms.back()), plan_.land, barred_,
                [&](const label::NearbyPlace& place) { return is_free(place, *name); }));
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
    static Box dot_of(const PendingLabel& label) {
        return square_around(label.anchor, label.radius + dot_air);
    }

    label::NearbySite site_of(const RegionName& name, std::span<const LabelText> forms) const {
        const LabelRequest& request = *name.label->request;
        const double em = request.text.style.size;
        const Box& frame = plan_.space.frame;
        label::NearbySite site{
            .region = name.region,
            .anchor = name.label->anchor,
            .reach = std::min(em * (ground_ == NearbyGround::sea ? sea_reach : land_reach),
                              request.max_leader),
            .reach_over_land = em * sea_reach_over_land,
            .room = intersection(frame, request.within.value_or(frame)),
            .side = towards(request.direction),
            .may_omit_leader = ground_ == NearbyGround::sea && !request.always_leader &&
                               name.polygon.area() >= least_visible_area};
        std::ranges::transform(forms, std::back_inserter(site.sizes), &LabelText::size);
        return site;
    }

    bool is_free(const label::NearbyPlace& place, const RegionName& own) const {
        bool meets_dot = false;
        dots_.for_each_in(place.leader ? united(place.box, bounds(*place.leader)) : place.box,
                          [&](std::uint32_t other) {
                              const PendingLabel& label = *plan_.names[other].label;
                              meets_dot = meets_dot || (&label != own.label && meets(place, label));
                          });
        return !meets_dot &&
               !plan_.taken.blocks_label(grown(place.box, name_air.width, name_air.height)) &&
               !(place.leader &&
                 plan_.taken.blocks_leader(std::array{place.leader->from, place.leader->to}));
    }

    /// A leader may start close to another's dot, if it then leads away.
    static bool meets(const label::NearbyPlace& place, const PendingLabel& other) {
        return overlap(place.box, dot_of(other)) ||
               (place.leader && distance(other.anchor, *place.leader) <
                                    std::min(other.radius + dot_air / 2,
                                             distance(other.anchor, place.leader->from)));
    }

    Candidate candidate_at(const label::NearbyPlace& place) const {
        if (!place.leader) {
            return {.box = place.box, .ground = plan_.space.context.theme.paper};
        }
        return {.box = place.box, .leader = {place.leader->from, place.leader->to}};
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
    label::LandMask barred_;
    /// Of the names that are not inside their regions, by their index in the plan.
    BoxGrid dots_;
    bool is_crowded_ = false;
};

} // namespace

void plan_nearby(MapPlan& plan, std::span<RegionName* const> names, NearbyGround ground) {
    if (!names.empty()) {
        NearbyPlanner(plan, ground).plan(names);
    }
}

} // namespace legible::placement
