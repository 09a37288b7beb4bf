#pragma once

#include "label/scatter/candidates/sample_mask.hpp"
#include "label/scatter/model/rules.hpp"

// Functions that loop over a packet are compiled once for each width of vector, and the loader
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

/// Combines the values in halves. That vectorises where a running result would not, and adds in
/// the same order at any width of vector.
template <std::size_t Count>
float fold(const std::array<float, Count>& values, const auto& combine) {
    if constexpr (Count == 1) {
        return values[0];
    } else {
        std::array<float, Count / 2> halved;
        for (std::size_t i = 0; i < halved.size(); ++i) {
            halved[i] = combine(values[i], values[i + halved.size()]);
        }
        return fold(halved, combine);
    }
}

/// What a candidate pays for lacking clearance.
constexpr float tightness_cost = 4;

/// One ray of candidates for a label.
struct Lane {
    /// Where the leader's last segment starts: on the marker's rim, or at an elbow.
    Vec origin;
    Vec direction{1, 0};
    /// The label's top left corner, measured from the leader's tip.
    Vec corner;
    /// The distance of the first sample.
    float start = 0;
    /// The cost at the first sample; each pixel further out adds one.
    float cost = 0;
    /// The samples at which nothing fixed is in the way.
    SampleMask open = 0;
    /// The samples at which label and leader also keep clear of what they are allowed to come near.
    SampleMask roomy = Sampling::all;
};

/// What the lanes of a packet have in common.
struct PacketShape {
    Attachment attachment;
    Vec size;
    /// The radius at which leaders start.
    float rim = 0;
    /// The distance between the first samples.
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
struct alignas(64) RayPacket {
    Lanes<float> origin_x{};
    Lanes<float> origin_y{};
    Lanes<float> direction_x{};
    Lanes<float> direction_y{};
    Lanes<float> corner_x{};
    Lanes<float> corner_y{};
    Lanes<float> start{};
    Lanes<float> cost{};
    Lanes<SampleMask> open{};
    Lanes<SampleMask> roomy{};
    PacketShape shape;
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
                roomy[i]};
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
        roomy[i] = lane.roomy;
    }

    SlidingLabel sliding_label(std::size_t i) const {
        const Vec corner{corner_x[i], corner_y[i]};
        return {ray_from({origin_x[i], origin_y[i]}, {direction_x[i], direction_y[i]}),
                {corner, corner + shape.size}};
    }

    Sampling sampling(std::size_t i) const { return {start[i], shape.step}; }

    /// The cost of one sample, given as a single bit.
    float cost_at(std::size_t i, SampleMask sample) const {
        const float further = sampling(i).distance(number_of_last(sample)) - start[i];
        const float tightness = (sample & roomy[i]) == 0 ? tightness_cost : 0;
        return cost[i] + further + tightness + (sample == 0 ? infinity : 0);
    }
};

/// One sample of one lane: a place for a label.
struct Candidate {
    const RayPacket* packet = nullptr;
    std::uint16_t lane = 0;
    std::uint16_t sample = 0;
    /// How much worse than ideal it looks, in pixels of leader.
    float cost = 0;

    friend bool operator==(const Candidate&, const Candidate&) = default;
};

/// The first sixteen of the lanes, of which there must be one.
RayPacket packet_of(std::span<const Lane> lanes, const PacketShape& shape);

/// Holds the open samples, with their leaders. It meets nothing if there are none.
Reach reach_of(const RayPacket& packet);

/// Closes the samples that the frame, a marker or an obstacle rules out, and sets the reach.
/// Returns the number of shapes that it tested.
std::size_t prune(RayPacket& packet, const ObstacleIndex& obstacles, SiteId site);

} // namespace legible::label::scatter
