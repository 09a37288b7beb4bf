#pragma once

#include "label/scatter/candidates/ray_packet.hpp"

namespace legible::label::scatter {

/// In a crowd of markers no way out avoids them all, so only the first few are counted.
constexpr std::size_t most_crossings = 4;

/// What the obstacles leave of a packet's leaders.
struct Passage {
    SampleLanes open;
    SampleLanes roomy;
    /// For relaxed leaders, element n holds the samples with more than n markers on the way.
    std::array<SampleLanes, most_crossings> crossing{};
};

/// Closes the samples of one site's packets that the fixed obstacles rule out.
class Pruner {
public:
    /// Adds to `work` as it goes.
    Pruner(const ObstacleIndex& obstacles, SiteId site, std::size_t& work)
        : obstacles_(&obstacles), site_(site), work_(&work) {}

    /// All of the below, by the packet's own rules.
    void prune(RayPacket& packet) const;

    /// Keeps labels in their room, and leaders in the frame.
    void keep_within(RayPacket& packet) const;

    /// For the samples that are open.
    Passage passage(const RayPacket& packet, bool relaxed) const;

    void prune_labels(RayPacket& packet) const;

private:
    const ObstacleIndex* obstacles_;
    SiteId site_;
    std::size_t* work_;
};

void keep_to(const Passage& passage, RayPacket& packet);

} // namespace legible::label::scatter
