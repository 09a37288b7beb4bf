#pragma once

#include "label/scatter/clash.hpp"
#include "label/scatter/stops.hpp"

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

void for_lanes(const auto& body) {
    for (std::size_t i = 0; i < lane_count; ++i) {
        body(i);
    }
}

/// What a candidate pays for lacking air.
constexpr float brushing_cost = 4;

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
    Stance stance;
    Vec size;
    /// The radius at which leaders start.
    float rim = 0;
    /// The distance between the first stops.
    float step = 1;
};

/// A region that holds candidates: a rectangle, cut by a slanting band that fits slanting rays.
struct Reach {
    Rect rect;
    /// The band runs along this unit vector,
    Vec axis;
    /// between these distances to the side of the site.
    Interval band;

    bool meets(const Rect& other) const {
        const Vec half = (other.high - other.low) * 0.5F;
        const float aside = across(axis, other.low + half);
        const float spread = std::abs(axis.y) * half.x + std::abs(axis.x) * half.y;
        const float miss = greater(band.low - aside, aside - band.high) - spread;
        return greater(miss, separation(rect, other)) <= 0;
    }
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
    Reach reach;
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

    /// The cost of one stop, given as a single bit.
    float cost_at(std::size_t i, Stops stop) const {
        const float further = ruler(i).distance(number_of_last(stop)) - start[i];
        const float brushing = (stop & airy[i]) == 0 ? brushing_cost : 0;
        return cost[i] + further + brushing + (stop == 0 ? endless : 0);
    }
};

/// One stop of one lane: a place for a label.
struct Candidate {
    const Bundle* bundle = nullptr;
    std::uint16_t lane = 0;
    std::uint16_t stop = 0;
    /// How much worse than ideal it looks, in pixels of leader.
    float cost = 0;

    friend bool operator==(const Candidate&, const Candidate&) = default;
};

/// Holds the open stops, with their leaders. It meets nothing if there are none.
Reach reach_of(const Bundle& bundle);

/// Closes the stops that the frame, a marker or an obstacle rules out, and sets the reach.
/// Returns the number of shapes that it tested.
std::size_t carve(Bundle& bundle, const Terrain& terrain, SiteId site);

} // namespace legible::label::scatter
