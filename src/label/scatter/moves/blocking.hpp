#pragma once

#include "label/scatter/candidates/ray_packet.hpp"

// The samples of a packet that one neighbour blocks.

namespace legible::label::scatter {

/// A packet's leaders, with the stems of bent ones.
class Leaders {
public:
    explicit Leaders(const RayPacket& packet) : packet_(&packet) {
        if (is_bent()) {
            for_lanes([&](std::size_t i) {
                const float radius = std::sqrt(along(packet.origin[i], packet.origin[i]));
                const Ray stem = ray_from({}, packet.origin[i] * reciprocal(radius));
                direction_.set(i, stem.direction);
                inverse_.set(i, stem.inverse);
                lengths_[i] = radius - packet.shape.rim;
            });
        }
    }

    SampleLanes blocked_by(const Neighbour& neighbour, Vec clearance) const {
        LeaderCuts cuts(*packet_);
        forbid(neighbour, packet_->shape.attachment, clearance, cuts);
        if (!is_bent()) {
            return cuts.samples();
        }
        StemCuts stems{this};
        forbid(neighbour, packet_->shape.attachment, clearance, stems);
        return cuts.samples() | stems.samples;
    }

private:
    struct StemCuts {
        const Leaders* stems;
        SampleLanes samples{};

        void label(const auto& /*rule*/) {}
        void tip(const auto& /*rule*/) {}
        void leader(const auto& rule) {
            samples = each_lane([&](std::size_t i) {
                const Vec direction = stems->direction_[i];
                const Ray stem{direction * stems->packet_->shape.rim, direction,
                               stems->inverse_[i]};
                return samples[i] | (rule(stem) < stems->lengths_[i] ? ~0U : 0U);
            });
        }
    };

    bool is_bent() const { return packet_->shape.attachment.leader == Leader::bent; }

    const RayPacket* packet_;
    VecLanes direction_;
    VecLanes inverse_;
    Lanes<float> lengths_;
};

inline SampleLanes labels_blocked_by(const Neighbour& neighbour, const RayPacket& packet,
                                     const Port& port, Vec clearance) {
    LabelCuts cuts(packet, port);
    forbid(neighbour, packet.shape.attachment, clearance, cuts);
    return cuts.samples();
}

} // namespace legible::label::scatter
