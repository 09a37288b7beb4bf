#pragma once

#include "label/scatter/candidates/ray_packet.hpp"
#include "label/scatter/model/directions.hpp"
#include "label/scatter/paper/interval_set.hpp"

namespace legible::label::scatter {

constexpr std::size_t octant_count = ray_count / lane_count;
static_assert(octant_count == 8);

/// A bit for each octant of a site, or for each ray of an octant.
using Bits = std::uint32_t;

/// The octants in which a label of this size, centred on a ray, may meet the rectangle.
Bits octants_near(const Rect& rect, Vec label_size);

/// What one neighbour forbids on each ray of an octant.
struct Cuts {
    /// Its label, the tip of a leader near that, its own tip, and two rules for each segment.
    static constexpr std::size_t most = 7;

    /// Where the label may not lie, one rule at a time.
    std::array<Lanes<float>, most> lows;
    std::array<Lanes<float>, most> highs;
    /// The length that a leader may not reach.
    Lanes<float> leader_limits;
    std::size_t count;
    /// The rule that holds only for a label with a leader.
    std::size_t tip;
    /// The rays that it may take something from.
    LaneBits rays_met;
};

/// Sixteen of a site's rays and their free intervals, a field at a time, so that what a neighbour
/// would take from them is found for all at once.
class alignas(64) Octant {
public:
    explicit Octant(Vec label_size) : size_(label_size) {}

    void set_ray(std::size_t lane, const SlidingLabel& label, float beside);
    void set_free(std::size_t lane, const IntervalSet& free);

    SlidingLabel sliding_label(std::size_t lane) const {
        const Vec corner{corner_x_[lane], corner_y_[lane]};
        return {{{origin_x_[lane], origin_y_[lane]},
                 {direction_x_[lane], direction_y_[lane]},
                 {inverse_x_[lane], inverse_y_[lane]}},
                {corner, corner + size_}};
    }
    /// Infinite if none of the ray is free.
    float first_free(std::size_t lane) const { return first_free_[lane]; }
    float beside(std::size_t lane) const { return beside_[lane]; }

    /// How far each ray's first free place is from lying beside the marker.
    Lanes<float> remoteness() const {
        return each_lane([&](std::size_t i) { return first_free_[i] - beside_[i]; });
    }

    Cuts cuts_by(const Neighbour& neighbour) const;
    /// Above 0 if any ray has a free interval.
    float space() const;
    /// About what that would be with the neighbour placed; exactly the same if it takes nothing.
    float space_with(const Neighbour& neighbour) const;

private:
    /// A ray's further intervals are seldom there, and add little to its space.
    static constexpr std::size_t kept_intervals = 4;

    Lanes<float> origin_x_{};
    Lanes<float> origin_y_{};
    Lanes<float> direction_x_{};
    Lanes<float> direction_y_{};
    Lanes<float> inverse_x_{};
    Lanes<float> inverse_y_{};
    Lanes<float> corner_x_{};
    Lanes<float> corner_y_{};
    Lanes<float> beside_{};
    /// Where the first free interval starts, and the last ends.
    Lanes<float> first_free_{};
    Lanes<float> last_free_{};
    /// The `space_beyond` the start of each free interval, and beyond its end.
    std::array<Lanes<float>, kept_intervals> beyond_start_{};
    std::array<Lanes<float>, kept_intervals> beyond_end_{};
    Vec size_;
};

} // namespace legible::label::scatter
