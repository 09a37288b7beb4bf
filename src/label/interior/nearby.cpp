// A small region's name goes at the end of a short straight leader. Rays are followed out from its
// anchor, and the first few places on each where the label is clear are its candidates; a leader
// costs more where it runs over other regions. Sites then choose in turn. One may take a place from
// a label or two if those can move elsewhere, and once all have chosen, the same move is used to
// shorten leaders.
#include "label/interior/nearby.hpp"

#include "geometry/box_grid.hpp"

#include <array>
#include <numbers>
#include <utility>

namespace legible::label {
namespace {

constexpr int ray_count = 24;
constexpr double least_nearby_leader = 7;
constexpr double ray_step = 3;
/// After a place is found, the next on its ray is at least this much further out.
constexpr double between_places = 9;
constexpr int places_a_ray = 3;
constexpr double close_by = 15;
/// A ray that leans less than this, as the cosine of its angle, meets the label above or below.
constexpr double least_lean = 0.55;
/// Between a leader's end and its label, and between a label and a coast.
constexpr double before_name = 2;
constexpr double coast_air = 1;
/// A label without a leader has its own coast within the first distance, no other within the
/// second, and its anchor within the third.
constexpr double own_coast_reach = 5;
constexpr double other_coast_reach = 7;
constexpr double leaderless_reach = 24;

// Costs, in pixels of leader.
constexpr double cost_over_land = 1;
constexpr double cost_of_leader = 8;
constexpr double cost_of_slant = 5;
constexpr double cost_of_form = 6;
constexpr double cost_of_wrong_side = 25;

/// Two names on one line need a wide space, or they read as one.
constexpr Size name_spacing{7, 0.5};
constexpr double beside_leader = 2.5;

constexpr std::size_t most_displaced = 2;
/// A site tries to displace others from this many of its places.
constexpr std::size_t most_contested = 16;
constexpr int shortening_rounds = 1;

/// The box that a leader in that direction, ending at the origin, meets in the middle of a side.
Box box_beyond(Point way, Size size) {
    const Point offset = std::abs(way.x) >= least_lean
                             ? Point{std::copysign(size.width / 2 + before_name, way.x), 0}
                             : Point{0, std::copysign(size.height / 2 + before_name / 2, way.y)};
    return box_around(offset, size);
}

class RaySearch {
public:
    RaySearch(const NearbySite& site, const Land& land, const LandMask& barred,
              const Surcharge& surcharge)
        : site_(site), land_(land), barred_(barred), surcharge_(surcharge) {}

    void follow(Point way, std::size_t form, NearbyPlaces& places) const {
        const double base =
            cost_of_form * static_cast<double>(form) +
            cost_of_slant * std::abs(way.y) * (1 + std::abs(way.x)) +
            cost_of_wrong_side * (length(site_.side) - dot_product(site_.side, way));
        const Box at_origin = box_beyond(way, site_.sizes[form]);
        double over_land = 0;
        double next = least_nearby_leader;
        bool is_first = true;
        int found = 0;
        for (int step = 1; step * ray_step <= site_.reach && found < places_a_ray; ++step) {
            const double reached = step * ray_step;
            const Point end = site_.anchor + way * reached;
            const Land::Region under = land_.at(end);
            over_land += under != Land::sea && under != site_.region ? ray_step : 0;
            if (over_land > site_.reach_over_land) {
                return;
            }
            const Box box = moved(at_origin, end);
            if (barred_.holds(under) || !contains(site_.room, box) ||
                barred_.touches(grown(box, coast_air, 0))) {
                continue;
            }
            NearbyPlace place{form, box, {}, base + reached};
            if (std::exchange(is_first, false) && reached <= leaderless_reach &&
                needs_no_leader(place.box, end)) {
                add_if_free(place, surcharge_(place).value_or(HUGE_VAL), places);
            }
            if (reached < next) {
                continue;
            }
            place.leader = {site_.anchor, end};
            const std::optional<double> extra = surcharge_(place);
            if (!extra) {
                return;
            }
            if (add_if_free(place, *extra + cost_of_leader + cost_over_land * over_land, places)) {
                next = reached + between_places;
                ++found;
            }
        }
    }

private:
    static bool add_if_free(NearbyPlace place, double extra, NearbyPlaces& places) {
        place.cost += extra;
        if (std::isfinite(extra)) {
            places.push_back(place);
        }
        return std::isfinite(extra);
    }

    bool needs_no_leader(const Box& box, Point end) const {
        return site_.may_omit_leader &&
               land_.shares_of(square_around(end, own_coast_reach), site_.region).own > 0 &&
               land_.shares_of(grown(box, other_coast_reach), site_.region).others == 0;
    }

    const NearbySite& site_;
    const Land& land_;
    const LandMask& barred_;
    const Surcharge& surcharge_;
};

/// Nothing outside this conflicts with the place.
Box reach_of(const NearbyPlace& place) {
    const Box both = place.leader ? united(place.box, bounds(*place.leader)) : place.box;
    return grown(both, name_spacing.width / 2, beside_leader / 2);
}

class NearbyChoice {
public:
    NearbyChoice(std::span<const NearbyPlaces> sites, const Box& frame)
        : sites_(sites), chosen_(sites.size()), grid_(frame, 4 * sites.size() + 1) {}

    /// Gives the site a place, or a cheaper one, if it can.
    void improve(std::size_t site) {
        const std::optional<std::size_t> old = chosen_[site];
        set(site, std::nullopt);
        if (!old) {
            set(site, first_free(site));
            if (chosen_[site]) {
                return;
            }
        }
        const NearbyPlaces& places = sites_[site];
        std::size_t contested = 0;
        for (std::size_t i = 0; i < old.value_or(places.size()) && contested < most_contested;
             ++i) {
            const std::vector<std::size_t> rivals = in_the_way(places[i]);
            if (rivals.size() > most_displaced) {
                continue;
            }
            ++contested;
            if (displace(rivals, site, i, old ? places[*old].cost - places[i].cost : HUGE_VAL)) {
                return;
            }
        }
        set(site, old);
    }

    std::vector<std::optional<std::size_t>> chosen() && { return std::move(chosen_); }

private:
    const NearbyPlace& place_of(std::size_t site) const { return sites_[site][*chosen_[site]]; }

    void set(std::size_t site, std::optional<std::size_t> place) {
        const auto id = static_cast<std::uint32_t>(site);
        if (chosen_[site]) {
            grid_.erase(id, reach_of(place_of(site)));
        }
        chosen_[site] = place;
        if (place) {
            grid_.insert(id, reach_of(place_of(site)));
        }
    }

    std::vector<std::size_t> in_the_way(const NearbyPlace& place) const {
        std::vector<std::size_t> rivals;
        grid_.for_each_in(reach_of(place), [&](std::uint32_t other) {
            if (rivals.size() <= most_displaced && conflict(place, place_of(other))) {
                rivals.push_back(other);
            }
        });
        return rivals;
    }

    std::optional<std::size_t> first_free(std::size_t site, double most_cost = HUGE_VAL) const {
        const NearbyPlaces& places = sites_[site];
        // Neighbouring places are mostly blocked by the same label.
        const NearbyPlace* blocker = nullptr;
        for (std::size_t i = 0; i < places.size() && places[i].cost < most_cost; ++i) {
            if (blocker && conflict(places[i], *blocker)) {
                continue;
            }
            blocker = nullptr;
            grid_.for_each_in(reach_of(places[i]), [&](std::uint32_t other) {
                if (!blocker && conflict(places[i], place_of(other))) {
                    blocker = &place_of(other);
                }
            });
            if (!blocker) {
                return i;
            }
        }
        return std::nullopt;
    }

    /// Puts the site there, if its rivals can all move at less cost than `gain`.
    bool displace(std::span<const std::size_t> rivals, std::size_t site, std::size_t place,
                  double gain) {
        std::array<std::optional<std::size_t>, most_displaced> before;
        for (std::size_t i = 0; i < rivals.size(); ++i) {
            before.at(i) = chosen_[rivals[i]];
            set(rivals[i], std::nullopt);
        }
        set(site, place);
        std::size_t moved = 0;
        for (; moved < rivals.size(); ++moved) {
            const std::size_t rival = rivals[moved];
            gain += sites_[rival][*before.at(moved)].cost;
            set(rival, first_free(rival, gain));
            if (!chosen_[rival]) {
                break;
            }
            gain -= place_of(rival).cost;
        }
        if (moved == rivals.size()) {
            return true;
        }
        set(site, std::nullopt);
        for (std::size_t i = 0; i < rivals.size(); ++i) {
            set(rivals[i], before.at(i));
        }
        return false;
    }

    std::span<const NearbyPlaces> sites_;
    std::vector<std::optional<std::size_t>> chosen_;
    BoxGrid grid_;
};

} // namespace

NearbyPlaces places_near(const NearbySite& site, const Land& land, const LandMask& barred,
                         const Surcharge& surcharge) {
    const RaySearch search(site, land, barred, surcharge);
    NearbyPlaces places;
    for (int ray = 0; ray < ray_count; ++ray) {
        const double angle = 2 * std::numbers::pi * (ray + site.ray_offset) / ray_count;
        const Point way{std::cos(angle), std::sin(angle)};
        for (std::size_t form = 0; form < site.sizes.size(); ++form) {
            // A later form is only for where the earlier has no place close by.
            const std::size_t first = places.size();
            search.follow(way, form, places);
            if (places.size() > first && distance(site.anchor, places[first].box) < close_by) {
                break;
            }
        }
    }
    std::ranges::stable_sort(places, {}, &NearbyPlace::cost);
    return places;
}

bool conflict(const NearbyPlace& a, const NearbyPlace& b) {
    if (overlap(grown(a.box, name_spacing.width, name_spacing.height), b.box)) {
        return true;
    }
    const auto strikes = [](const std::optional<Segment>& leader, const Box& box) {
        const Box near = grown(box, beside_leader);
        return leader && overlap(bounds(*leader), near) && clipped(*leader, near);
    };
    if (strikes(a.leader, b.box) || strikes(b.leader, a.box)) {
        return true;
    }
    return a.leader && b.leader &&
           overlap(grown(bounds(*a.leader), beside_leader), bounds(*b.leader)) &&
           distance(*a.leader, *b.leader) < beside_leader;
}

std::vector<std::optional<std::size_t>> choose_nearby(std::span<const NearbyPlaces> sites,
                                                      const Box& frame,
                                                      const std::function<void()>& checkpoint) {
    NearbyChoice choice(sites, frame);
    for (int round = 0; round <= shortening_rounds; ++round) {
        for (std::size_t site = 0; site < sites.size(); ++site) {
            checkpoint();
            choice.improve(site);
        }
    }
    return std::move(choice).chosen();
}

} // namespace legible::label
