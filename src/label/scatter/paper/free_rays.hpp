#pragma once

#include "label/scatter/candidates/candidate_set.hpp"
#include "label/scatter/paper/octant.hpp"
#include "label/scatter/paper/pre_intersect.hpp"

namespace legible::label::scatter {

/// One site's 128 rays, each with the intervals in which its label is free to lie. The label's
/// centre moves along the ray, and its leader follows the ray to the label's edge.
class FreeRays {
public:
    /// With all that the obstacles rule out already removed.
    FreeRays(const ObstacleIndex& obstacles, SiteId id);

    /// The integral over all the rays; 0 only if the label has nowhere left to go.
    double space() const { return space_; }

    /// What `space` would be with the neighbour placed, to within a negligible share.
    double space_with(const Neighbour& neighbour) const;

    void remove(const Neighbour& neighbour);

    void check_stop() const { obstacles_->check_stop(); }

    /// How far the ray's first free place is from lying beside the marker; infinite if none is.
    float remoteness(std::size_t ray) const;

    /// The rays whose first free place is nearest, but for a tolerance: Algorithm 1, line 6. Of a
    /// run of such rays, only the ends and a few between, as neighbours differ little.
    std::span<const std::uint8_t> nearest_rays() const;

    /// At the ray's first free place.
    Position position(std::size_t ray) const;

private:
    SlidingLabel sliding_label(std::size_t ray) const {
        return octants_[ray / lane_count].sliding_label(ray % lane_count);
    }
    /// The distance at which the label lies beside the marker.
    float beside(std::size_t ray) const {
        return octants_[ray / lane_count].beside(ray % lane_count);
    }
    RayRange rays_near(const Rect& rect) const;
    void open_rays(SiteId id);
    void prune(SiteId id);
    bool cut(std::size_t ray, const Cuts& cuts);
    void find_nearest_rays() const;
    void add_up_space();

    const ObstacleIndex* obstacles_;
    const ScatterSite* site_;
    Vec size_;
    /// The gap to the marker of a label without a leader, or the least gap of one with.
    float gap_;
    /// Holds every place that the label can take.
    Rect reach_;
    /// Holds the places that make up all but a negligible share of the space.
    Rect main_reach_;
    /// The length of leader that decides it.
    float horizon_;
    /// For each ray. Distances are lengths of leader.
    std::vector<IntervalSet> free_;
    std::vector<Octant> octants_;
    std::array<float, octant_count> spaces_{};
    double space_ = 0;
    /// Empty until asked for, and again after a change.
    mutable std::vector<std::uint8_t> nearest_;
};

} // namespace legible::label::scatter
