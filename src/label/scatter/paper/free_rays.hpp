#pragma once

#include "label/scatter/candidates/candidate_set.hpp"
#include "label/scatter/paper/interval_set.hpp"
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
    double space_with(const Neighbour& neighbour, IntervalSet& scratch) const;

    void remove(const Neighbour& neighbour);

    void check_stop() const { obstacles_->check_stop(); }

    /// How far the ray's first free place is from lying beside the marker; infinite if none is.
    float remoteness(std::size_t ray) const;

    /// The rays whose first free place is nearest, but for a tolerance: Algorithm 1, line 6.
    std::vector<std::size_t> nearest_rays() const;

    /// At the ray's first free place.
    Position position(std::size_t ray) const;

private:
    struct FreeRay {
        /// Distances are lengths of leader. At this one the label lies beside the marker.
        float beside = 0;
        IntervalSet free;
        double space = 0;
    };

    SlidingLabel sliding_label(std::size_t ray) const;
    RayRange rays_near(const Rect& rect) const;
    void open_rays(SiteId id);
    void prune(SiteId id);
    bool cut(std::size_t ray, const Neighbour& neighbour, IntervalSet& free) const;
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
    std::vector<FreeRay> rays_;
    double space_ = 0;
};

} // namespace legible::label::scatter
