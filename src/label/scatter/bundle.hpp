#pragma once

#include "label/scatter/stops.hpp"
#include "label/scatter/terrain.hpp"

// Functions that loop over a bundle are compiled once for each width of vector, and the loader
// picks one. They use only exactly rounded operations, so all give the same bits. The loader
// would run the choice before ThreadSanitizer is ready.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) &&                            \
    !defined(__SANITIZE_THREAD__)
#define LEGIBLE_VECTORISED [[gnu::flatten, gnu::target_clones("avx512f", "avx2", "default")]]
#else
#define LEGIBLE_VECTORISED [[gnu::flatten]]
#endif

namespace legible::label::scatter {

constexpr std::size_t lane_count = 16;

template <class T>
using Lanes = std::array<T, lane_count>;

/// One ray of candidates for a label.
struct Lane {
    /// Where the leader's last segment starts: on the marker's rim, or at an elbow.
    Vec origin;
    Vec direction{1, 0};
    /// The label's top left corner, measured from the leader's tip.
    Vec corner;
    /// The distance of the first stop.
    float start = 0;
    /// The cost at the first stop; each pixel further out adds one.
    float cost = 0;
    /// The stops at which nothing fixed is in the way.
    Stops open = 0;
    /// The stops at which label and leader also keep clear of what they are allowed to brush.
    Stops airy = Ruler::all;
};

/// What the lanes of a bundle have in common.
struct BundleShape {
    Leader leader = Leader::none;
    Vec size;
    /// The radius at which leaders start.
    float rim = 0;
    /// The distance between the first stops.
    float step = 1;
};

/// Sixteen rays of one site, a field at a time, as vector instructions want them.
struct alignas(64) Bundle {
    Lanes<float> origin_x{};
    Lanes<float> origin_y{};
    Lanes<float> direction_x{};
    Lanes<float> direction_y{};
    Lanes<float> corner_x{};
    Lanes<float> corner_y{};
    Lanes<float> start{};
    Lanes<float> cost{};
    Lanes<Stops> open{};
    Lanes<Stops> airy{};
    BundleShape shape;
    /// Holds every open candidate, with its leader.
    Rect reach;
    float least_cost = 0;

    Lane lane(std::size_t i) const {
        return {{origin_x[i], origin_y[i]},
                {direction_x[i], direction_y[i]},
                {corner_x[i], corner_y[i]},
                start[i],
                cost[i],
                open[i],
                airy[i]};
    }

    void set_lane(std::size_t i, const Lane& lane) {
        origin_x[i] = lane.origin.x;
        origin_y[i] = lane.origin.y;
        direction_x[i] = lane.direction.x;
        direction_y[i] = lane.direction.y;
        corner_x[i] = lane.corner.x;
        corner_y[i] = lane.corner.y;
        start[i] = lane.start;
        cost[i] = lane.cost;
        open[i] = lane.open;
        airy[i] = lane.airy;
    }

    Rider rider(std::size_t i) const {
        const Vec corner{corner_x[i], corner_y[i]};
        return {ray_from({origin_x[i], origin_y[i]}, {direction_x[i], direction_y[i]}),
                {corner, corner + shape.size}};
    }

    Ruler ruler(std::size_t i) const { return {start[i], shape.step}; }
};

/// What a candidate pays for brushing a marker or an obstacle.
constexpr float brushing_cost = 4;

/// Holds the given stops of each lane, with their leaders. It meets nothing if there are none.
Rect reach_of(const Bundle& bundle, const Lanes<Stops>& stops);

/// Closes the stops that the frame, a marker or an obstacle rules out, and sets the reach.
/// Without a leader, a label keeps `own_gap` from other markers, so that its own is the nearest.
/// Returns the number of shapes that it tested.
std::size_t carve(Bundle& bundle, const Terrain& terrain, SiteId site, float own_gap);

} // namespace legible::label::scatter
