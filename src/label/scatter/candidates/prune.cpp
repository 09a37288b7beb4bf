#include "label/scatter/candidates/prune.hpp"

namespace legible::label::scatter {
namespace {

/// Pruning tests a shape for clearance as well as room, and has to find it first.
constexpr std::size_t work_per_shape = 2;
/// Once this many shapes have been tested they are dense, and a group is worth testing whole first.
constexpr std::size_t dense_shapes = 24;
/// What it takes to make a port, before any shape is tested.
constexpr std::size_t work_per_port = 8;

/// Tests the shapes that may still take something from a packet, and returns how many those were.
/// `reach()` holds what is left, and `touches(rect)` says whether a rectangle would take any of it.
std::size_t test_shapes(const ObstacleIndex& obstacles, SiteId site, Vec margin, const auto& reach,
                        const auto& touches, const auto& test) {
    std::size_t tests = 0;
    Reach region = with_margin(reach(), margin);
    const auto still_matters = [&](const Rect& bounds) {
        if (tests < dense_shapes) {
            return true;
        }
        if (!region.meets(bounds) || !touches(BoxObstacle{padded(bounds, margin)})) {
            return false;
        }
        region = with_margin(reach(), margin);
        return true;
    };
    obstacles.for_each_near(
        site, [&](const Rect& bounds) { return region.meets(bounds); }, still_matters,
        [&](const auto& shape) {
            ++tests;
            test(shape);
        });
    return tests;
}

SampleLanes forbidden(const auto& shape, Attachment attachment, auto cuts) {
    forbid(shape, attachment, cuts);
    return cuts.samples();
}

SampleLanes discouraged(const auto& shape, Attachment attachment, auto cuts) {
    discourage(shape, attachment, cuts);
    return cuts.samples();
}

void count_crossings(const auto& /*shape*/, const RayPacket& /*packet*/, Passage& /*passage*/) {}

void count_crossings(const Marker& marker, const RayPacket& packet, Passage& passage) {
    const SampleLanes behind = forbidden(marker, {Leader::straight}, LeaderCuts(packet));
    for (std::size_t n = most_crossings - 1; n > 0; --n) {
        passage.crossing[n] = passage.crossing[n] | (passage.crossing[n - 1] & behind);
    }
    passage.crossing[0] = passage.crossing[0] | behind;
}

LEGIBLE_VECTORISED std::size_t find_passage(const RayPacket& packet, Attachment attachment,
                                            const ObstacleIndex& obstacles, SiteId site,
                                            Passage& passage) {
    const auto blocked_by = [&](const auto& shape) {
        return forbidden(shape, attachment, LeaderCuts(packet));
    };
    return test_shapes(
        obstacles, site, {barrier_spacing + 1, barrier_spacing + 1},
        [&] { return packet.leader_reach(passage.open); },
        [&](const BoxObstacle& box) { return any(passage.open & blocked_by(box)); },
        [&](const auto& shape) {
            passage.open = passage.open & ~blocked_by(shape);
            passage.roomy = passage.roomy & ~discouraged(shape, attachment, LeaderCuts(packet));
            if (attachment.relaxed) {
                count_crossings(shape, packet, passage);
            }
        });
}

LEGIBLE_VECTORISED std::size_t prune_port(const RayPacket& packet, Port& port,
                                          const ObstacleIndex& obstacles, SiteId site) {
    if (!any(port.open)) {
        return 0;
    }
    const Attachment attachment = packet.shape.attachment;
    const float gap = attachment.own_gap + slack;
    const auto blocked_by = [&](const auto& shape) {
        return forbidden(shape, attachment, LabelCuts(packet, port));
    };
    return test_shapes(
        obstacles, site, {greater(in_line_marker_clearance, gap), greater(marker_clearance, gap)},
        [&] { return packet.label_reach(port, port.open); },
        [&](const BoxObstacle& box) { return any(port.open & blocked_by(box)); },
        [&](const auto& shape) {
            port.open = port.open & ~blocked_by(shape);
            port.roomy = port.roomy & ~discouraged(shape, attachment, LabelCuts(packet, port));
        });
}

LEGIBLE_VECTORISED void keep_port_within(const RayPacket& packet, Port& port, Rect room,
                                         Rect frame) {
    const auto keep = [&](const auto& rule) {
        LabelCuts inside(packet, port);
        inside.label(rule);
        port.open = port.open & inside.samples();
    };
    keep([room](const SlidingLabel& label) { return label_in(label, room); });
    if (packet.shape.attachment.has_leader()) {
        keep([frame](const SlidingLabel& label) { return tip_in(label.ray, frame); });
    }
}

} // namespace

void Pruner::prune(RayPacket& packet) const {
    keep_within(packet);
    if (packet.shape.attachment.has_leader()) {
        keep_to(passage(packet, packet.shape.attachment.relaxed), packet);
    }
    prune_labels(packet);
}

void Pruner::keep_within(RayPacket& packet) const {
    const Point center = center_of(obstacles_->site(site_));
    for (Port& port : packet.ports) {
        keep_port_within(packet, port, to_rect(obstacles_->room_for(site_), center),
                         to_rect(grown(obstacles_->frame(), slack / 4), center));
    }
    *work_ += work_per_port * packet.ports.size();
}

Passage Pruner::passage(const RayPacket& packet, bool relaxed) const {
    Passage passage{packet.open(), ~SampleLanes{}};
    Attachment attachment = packet.shape.attachment;
    attachment.relaxed = relaxed;
    *work_ += find_passage(packet, attachment, *obstacles_, site_, passage);
    obstacles_->check_stop();
    return passage;
}

void Pruner::prune_labels(RayPacket& packet) const {
    for (Port& port : packet.ports) {
        *work_ += work_per_shape * prune_port(packet, port, *obstacles_, site_);
    }
    obstacles_->check_stop();
}

void keep_to(const Passage& passage, RayPacket& packet) {
    for (Port& port : packet.ports) {
        port.open = port.open & passage.open;
        port.roomy = port.roomy & passage.roomy;
    }
}

} // namespace legible::label::scatter
