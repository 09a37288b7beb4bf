#pragma once

#include "label/scatter/model/cover_map.hpp"
#include "label/scatter/model/obstacle_index.hpp"

#include <mutex>

namespace legible::label::scatter {

/// The obstacles as a relaxed label sees them: those that it must avoid, and those that it may
/// cover. Each is built when first asked for, on any thread, since most problems need neither.
class RelaxedObstacles {
public:
    explicit RelaxedObstacles(const ObstacleIndex& all) : all_(&all) {}

    /// The labelled markers, the boxes and the barriers.
    const ObstacleIndex& solid() {
        if (!all_->has_coverable()) {
            return *all_;
        }
        return built(solid_, ObstacleIndex::Scope::solid);
    }

    const CoverMap& coverable() { return built(coverable_); }

private:
    template <class Part>
    const Part& built(std::optional<Part>& part, auto... options) {
        const std::scoped_lock lock(mutex_);
        return part ? *part : part.emplace(all_->problem(), all_->stop_token(), options...);
    }

    const ObstacleIndex* all_;
    std::mutex mutex_;
    std::optional<ObstacleIndex> solid_;
    std::optional<CoverMap> coverable_;
};

} // namespace legible::label::scatter
