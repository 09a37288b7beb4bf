#pragma once

#include "label/scatter/candidates/sample_mask.hpp"
#include "label/scatter/model/reach.hpp"
#include "label/scatter/model/rules.hpp"

#include <vector>

namespace legible::label::scatter {

/// What a candidate pays for lacking clearance.
constexpr float tightness_cost = 4;

/// The most ports that one ray of a packet has.
constexpr std::size_t most_ports = 3;

/// What the rays of a packet have in common.
struct PacketShape {
    Attachment attachment;
    Vec size;
    /// The radius at which leaders start.
    float rim = 0;
    /// The distance between the first samples.
    float step = 1;
};

/// For each ray of a packet, one point of the label's edge at which its leader may arrive.
struct Port {
    /// The label's top left corner, measured from the leader's tip.
    VecLanes corner{};
    /// The cost at the first sample; each pixel further out adds one.
    Lanes<float> cost{};
    /// The samples at which nothing fixed is in the way.
    SampleLanes open{};
    /// The samples at which label and leader also keep clear of what they are allowed to come near.
    SampleLanes roomy{};
};

/// Sixteen rays of one site, a field at a time, as vector instructions want them. What blocks a
/// leader does so for all the ports of its ray.
struct RayPacket {
    /// Where the leader's last segment starts: on the marker's rim, or at an elbow.
    VecLanes origin{};
    VecLanes direction{};
    VecLanes inverse{};
    /// The distance of the first sample.
    Lanes<float> start{};
    /// The samples at which the leader passes over markers, and what it then pays.
    SampleLanes crossing{};
    Lanes<float> crossing_cost{};
    std::vector<Port> ports{};
    PacketShape shape;
    /// They point away from the first ray and the last.
    std::array<Vec, 2> normals{};
    float least_cost = 0;

    Ray ray(std::size_t i) const { return {origin[i], direction[i], inverse[i]}; }

    Sampling sampling(std::size_t i) const { return {start[i], shape.step}; }

    /// The leader's tip at the last of the samples.
    Vec tip(std::size_t i, SampleMask samples) const {
        return origin[i] + direction[i] * sampling(i).distance(number_of_last(samples));
    }

    SlidingLabel sliding_label(const Port& port, std::size_t i) const {
        return {ray(i), {port.corner[i], port.corner[i] + shape.size}};
    }

    /// The cost of one sample, given as a single bit.
    float cost_at(const Port& port, std::size_t i, SampleMask sample) const {
        const float further = sampling(i).distance(number_of_last(sample)) - start[i];
        const float tightness = (sample & port.roomy[i]) == 0 ? tightness_cost : 0;
        const float surcharge = crossing_cost[i] * ((sample & crossing[i]) != 0 ? 1.0F : 0.0F);
        return port.cost[i] + further + tightness + surcharge + (sample == 0 ? infinity : 0);
    }

    /// The samples that are open at any port.
    SampleLanes open() const {
        SampleLanes samples{};
        for (const Port& port : ports) {
            samples = samples | port.open;
        }
        return samples;
    }

    /// Holds the leaders to the samples. It meets nothing if there are none.
    Reach leader_reach(const SampleLanes& samples) const {
        const float stem = shape.attachment.leader == Leader::bent ? 0 : -infinity;
        return reach_of(samples, [&](std::size_t i, const Vec& axis) {
            return greater(greater(along(axis, origin[i]), along(axis, tip(i, samples[i]))), stem);
        });
    }

    /// The same for the labels.
    Reach label_reach(const Port& port, const SampleLanes& samples) const {
        return reach_of(samples, [&](std::size_t i, const Vec& axis) {
            return greater(along(axis, tip(i, first_of(samples[i]))),
                           along(axis, tip(i, samples[i]))) +
                   along(axis, port.corner[i]) + greatest_along(axis, {{}, shape.size});
        });
    }

private:
    Reach reach_of(const SampleLanes& samples, const auto& furthest_along) const {
        const auto furthest = [&](Vec axis) {
            return greatest_of(each_lane([&](std::size_t i) {
                return furthest_along(i, axis) - (samples[i] == 0 ? infinity : 0);
            }));
        };
        return {{{-furthest({-1, 0}), -furthest({0, -1})}, {furthest({1, 0}), furthest({0, 1})}},
                {{{normals[0], furthest(normals[0])}, {normals[1], furthest(normals[1])}}}};
    }
};

/// One sample of one ray, at one port: a place for a label.
struct Candidate {
    const RayPacket* packet = nullptr;
    std::uint8_t port = 0;
    std::uint8_t lane = 0;
    std::uint8_t sample = 0;
    /// How much worse than ideal it looks, in pixels of leader.
    float cost = 0;

    bool is_among(const SampleLanes& samples) const { return (samples[lane] >> sample & 1U) != 0; }

    friend bool operator==(const Candidate&, const Candidate&) = default;
};

/// Collects the samples at which the rules keep a packet's leaders from going on.
class LeaderCuts {
public:
    explicit LeaderCuts(const RayPacket& packet) : packet_(&packet) { limits_.fill(infinity); }

    void label(const auto& /*rule*/) {}
    void tip(const auto& /*rule*/) {}
    void leader(const auto& rule) {
        limits_ =
            each_lane([&](std::size_t i) { return lesser(rule(packet_->ray(i)), limits_[i]); });
    }

    SampleLanes samples() const {
        return each_lane([&](std::size_t i) { return packet_->sampling(i).from(limits_[i]); });
    }

private:
    const RayPacket* packet_;
    Lanes<float> limits_;
};

/// Collects the samples at which the rules keep the label from lying at one port.
class LabelCuts {
public:
    LabelCuts(const RayPacket& packet, const Port& port) : packet_(&packet), port_(&port) {}

    void label(const auto& rule) {
        samples_ = each_lane([&](std::size_t i) {
            return samples_[i] |
                   packet_->sampling(i).within(rule(packet_->sliding_label(*port_, i)));
        });
    }
    void tip(const auto& rule) { label(rule); }
    void leader(const auto& /*rule*/) {}

    SampleLanes samples() const { return samples_; }

private:
    const RayPacket* packet_;
    const Port* port_;
    SampleLanes samples_{};
};

} // namespace legible::label::scatter
