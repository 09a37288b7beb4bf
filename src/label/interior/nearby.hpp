#pragma once

#include "geometry/segment.hpp"
#include "label/interior/land.hpp"

#include <functional>

namespace legible::label {

/// A region that is too small for its name.
struct NearbySite {
    Land::Region region = 0;
    Point anchor;
    /// The forms that its label may take, the most readable first.
    std::vector<Size> sizes{};
    /// The longest leader, and the most of it that may run over other regions.
    double reach = 0;
    double reach_over_land = 0;
    /// The label stays within this.
    Box room{};
    /// A unit vector towards the side to prefer, or zero.
    Point side{};
    /// Whether a label right by its coast, and by no other, does without a leader.
    bool may_omit_leader = false;
    /// Turns the rays that are searched by this share of the angle between two.
    double ray_offset = 0;
};

struct NearbyPlace {
    /// The index of its size.
    std::size_t form = 0;
    Box box;
    /// From the anchor.
    std::optional<Segment> leader{};
    /// In pixels of leader.
    double cost = 0;
};

using NearbyPlaces = std::vector<NearbyPlace>;

/// What a place costs for what else is there; infinite if its box is not free, and nothing if its
/// leader is not, which also rules out every longer one.
using Surcharge = std::function<std::optional<double>(const NearbyPlace&)>;

/// Places round the site whose boxes keep off `barred`, the cheapest first.
NearbyPlaces places_near(const NearbySite& site, const Land& land, const LandMask& barred,
                         const Surcharge& surcharge);

/// Whether two labels, or their leaders, are too close to be told apart.
bool conflict(const NearbyPlace& a, const NearbyPlace& b);

/// For each site, the index of one of its places, such that none conflict. No site gives up its
/// last place to one that comes after it. `checkpoint` may throw.
std::vector<std::optional<std::size_t>> choose_nearby(std::span<const NearbyPlaces> sites,
                                                      const Box& frame,
                                                      const std::function<void()>& checkpoint);

} // namespace legible::label
