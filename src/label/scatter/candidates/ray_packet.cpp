#include "label/scatter/candidates/ray_packet.hpp"

namespace legible::label::scatter {
namespace {

/// A group of more shapes than this is worth testing as a whole first.
constexpr std::uint32_t large_group = 24;

/// Clears what a rule forbids from one word of each lane.
class MaskEditor {
public:
    MaskEditor(const RayPacket& packet, Lanes<SampleMask>& samples)
        : packet_(&packet), samples_(&samples) {}

    void label(const auto& rule) {
        clear([&](std::size_t i) {
            return packet_->sampling(i).within(rule(packet_->sliding_label(i)));
        });
    }

    void leader(const auto& rule) {
        clear([&](std::size_t i) {
            return packet_->sampling(i).from(rule(packet_->sliding_label(i).ray));
        });
    }

    void all_but(const auto& rule) {
        clear([&](std::size_t i) {
            return ~packet_->sampling(i).within(rule(packet_->sliding_label(i)));
        });
    }

private:
    void clear(const auto& blocked) {
        Lanes<SampleMask> left;
        for_lanes([&](std::size_t i) { left[i] = (*samples_)[i] & ~blocked(i); });
        *samples_ = left;
    }

    const RayPacket* packet_;
    Lanes<SampleMask>* samples_;
};

LEGIBLE_VECTORISED void keep_within(RayPacket& packet, Rect room, Rect frame) {
    MaskEditor close(packet, packet.open);
    close.all_but([room](const SlidingLabel& label) { return label_in(label, room); });
    if (packet.shape.attachment.has_leader()) {
        close.all_but([frame](const SlidingLabel& label) { return tip_in(label.ray, frame); });
    }
}

/// Returns whether it closed a sample.
template <class Shape>
LEGIBLE_VECTORISED bool avoid(RayPacket& packet, Shape shape) {
    const Lanes<SampleMask> before = packet.open;
    MaskEditor close(packet, packet.open);
    forbid(shape, packet.shape.attachment, close);
    MaskEditor spoil(packet, packet.roomy);
    discourage(shape, packet.shape.attachment, spoil);
    return packet.open != before;
}

LEGIBLE_VECTORISED bool touches_open_sample(const RayPacket& packet, Rect rect) {
    Lanes<SampleMask> untouched = packet.open;
    MaskEditor touch(packet, untouched);
    forbid(BoxObstacle{rect}, packet.shape.attachment, touch);
    return untouched != packet.open;
}

float least(const Lanes<float>& values) {
    return fold(values, [](float a, float b) { return lesser(a, b); });
}

/// The projection of the open samples, with their leaders, on a line through the site.
Interval projection(const RayPacket& packet, Vec line) {
    const Vec size{line.x * packet.shape.size.x, line.y * packet.shape.size.y};
    const Interval body{lesser(size.x, 0) + lesser(size.y, 0),
                        greater(size.x, 0) + greater(size.y, 0)};
    const float stem = packet.shape.attachment.leader == Leader::bent ? 0 : infinity;
    Lanes<float> lows;
    Lanes<float> negated_highs;
    for (std::size_t i = 0; i < lane_count; ++i) {
        const float t = packet.sampling(i).distance(number_of_last(packet.open[i]));
        const float travel = along(line, {packet.direction_x[i], packet.direction_y[i]}) * t;
        const float origin = along(line, {packet.origin_x[i], packet.origin_y[i]});
        const float corner = along(line, {packet.corner_x[i], packet.corner_y[i]});
        const float low = origin + lesser(travel, 0) + lesser(corner + body.low, 0);
        const float high = origin + greater(travel, 0) + greater(corner + body.high, 0);
        lows[i] = packet.open[i] == 0 ? infinity : lesser(low, stem);
        negated_highs[i] = packet.open[i] == 0 ? infinity : lesser(-high, stem);
    }
    return {least(lows), -least(negated_highs)};
}

} // namespace

RayPacket packet_of(std::span<const Lane> lanes, const PacketShape& shape) {
    const std::size_t count = std::min(lanes.size(), lane_count);
    RayPacket packet{.shape = shape, .reach = {}};
    for (std::size_t i = 0; i < count; ++i) {
        packet.set_lane(i, lanes[i]);
    }
    packet.reach.axis = lanes[count / 2].direction;
    return packet;
}

LEGIBLE_VECTORISED Reach reach_of(const RayPacket& packet) {
    const Vec axis = packet.reach.axis;
    const Interval x = projection(packet, {1, 0});
    const Interval y = projection(packet, {0, 1});
    return {{{x.low, y.low}, {x.high, y.high}}, axis, projection(packet, {-axis.y, axis.x})};
}

std::size_t prune(RayPacket& packet, const ObstacleIndex& obstacles, SiteId site) {
    const Point center = center_of(obstacles.site(site));
    keep_within(packet, to_rect(obstacles.room_for(site), center),
                to_rect(grown(obstacles.frame(), slack / 4), center));
    packet.reach = reach_of(packet);
    const float gap = packet.shape.attachment.own_gap + slack;
    const Vec margin{greater(in_line_marker_clearance, gap), greater(marker_clearance, gap)};
    std::size_t tests = 1;
    const auto matters = [&](const Rect& bounds, std::uint32_t count) {
        const Rect near = padded(bounds, margin);
        return packet.reach.meets(near) &&
               (count < large_group || touches_open_sample(packet, near));
    };
    obstacles.for_each_near(site, matters, [&](const auto& shape) {
        ++tests;
        if (avoid(packet, shape)) {
            packet.reach = reach_of(packet);
        }
    });
    return tests;
}

} // namespace legible::label::scatter
