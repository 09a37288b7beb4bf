// A neighbour takes from a ray some intervals in which the labels would meet, and all beyond the
// point at which the leader would. The first are taken here as one interval round them all, so that
// each ray needs the same few steps. What is left then follows from the ends alone: `space_beyond`
// falls steadily, so intervals can be intersected by their values under it.
#include "label/scatter/paper/octant.hpp"

namespace legible::label::scatter {
namespace {

/// However short or far an interval is, it has this share of the space beyond its start.
constexpr float least_share = 1e-6F;

/// What one neighbour forbids on each ray of an octant.
class Forbidden {
public:
    Forbidden(const Octant& octant, const Neighbour& neighbour) : octant_(&octant) {
        from.fill(infinity);
        to.fill(-infinity);
        limit.fill(infinity);
        forbid(neighbour, {Leader::straight}, {}, *this);
    }

    void label(const auto& rule) {
        Lanes<float> new_from;
        Lanes<float> new_to;
        for_lanes([&](std::size_t i) {
            const Interval cut = rule(octant_->sliding_label(i));
            // What lies before the first free place must not stretch the interval.
            const float far_away =
                greater(cut.low, octant_->first_free(i)) < cut.high ? 0 : infinity;
            new_from[i] = lesser(from[i], cut.low + far_away);
            new_to[i] = greater(to[i], cut.high - far_away);
        });
        from = new_from;
        to = new_to;
    }
    void tip(const auto& rule) { label(rule); }
    void leader(const auto& rule) {
        limit = each_lane(
            [&](std::size_t i) { return lesser(limit[i], rule(octant_->sliding_label(i).ray)); });
    }

    Lanes<float> from;
    Lanes<float> to;
    Lanes<float> limit;

private:
    const Octant* octant_;
};

/// Writes down each rule's interval exactly.
class CutRecorder {
public:
    CutRecorder(const Octant& octant, Cuts& cuts) : octant_(&octant), cuts_(&cuts) {
        cuts.count = 0;
        cuts.leader_limits.fill(infinity);
    }

    void label(const auto& rule) {
        Lanes<float> lows;
        Lanes<float> highs;
        for_lanes([&](std::size_t i) {
            const Interval cut = rule(octant_->sliding_label(i));
            lows[i] = cut.low;
            highs[i] = cut.high;
        });
        cuts_->lows[cuts_->count] = lows;
        cuts_->highs[cuts_->count++] = highs;
    }
    void tip(const auto& rule) {
        cuts_->tip = cuts_->count;
        label(rule);
    }
    void leader(const auto& rule) {
        cuts_->leader_limits = each_lane([&](std::size_t i) {
            return lesser(cuts_->leader_limits[i], rule(octant_->sliding_label(i).ray));
        });
    }

private:
    const Octant* octant_;
    Cuts* cuts_;
};

} // namespace

// Each octant lies between two of the four lines through the site at multiples of 45°.
Bits octants_near(const Rect& rect, Vec label_size) {
    const auto [low, high] = padded(rect, label_size * 0.5F + Vec{slack, slack});
    const auto unless_beyond = [](float furthest, Bits octants) {
        return furthest >= 0 ? Bits{0xFF} : ~octants;
    };
    return unless_beyond(high.y, 0b0000'1111) & unless_beyond(-low.y, 0b1111'0000) &
           unless_beyond(high.y - low.x, 0b0001'1110) & unless_beyond(high.x - low.y, 0b1110'0001) &
           unless_beyond(-low.x, 0b0011'1100) & unless_beyond(high.x, 0b1100'0011) &
           unless_beyond(-low.x - low.y, 0b0111'1000) & unless_beyond(high.x + high.y, 0b1000'0111);
}

void Octant::set_ray(std::size_t lane, const SlidingLabel& label, float beside) {
    origin_x_[lane] = label.ray.origin.x;
    origin_y_[lane] = label.ray.origin.y;
    direction_x_[lane] = label.ray.direction.x;
    direction_y_[lane] = label.ray.direction.y;
    inverse_x_[lane] = label.ray.inverse.x;
    inverse_y_[lane] = label.ray.inverse.y;
    corner_x_[lane] = label.body.low.x;
    corner_y_[lane] = label.body.low.y;
    beside_[lane] = beside;
}

void Octant::set_free(std::size_t lane, const IntervalSet& free) {
    const std::span<const Interval> intervals = free.intervals();
    first_free_[lane] = intervals.empty() ? infinity : intervals.front().low;
    last_free_[lane] = intervals.empty() ? -infinity : intervals.back().high;
    for (std::size_t k = 0; k < kept_intervals; ++k) {
        const bool is_free = k < intervals.size();
        const float start = is_free ? space_beyond(intervals[k].low - beside_[lane]) : 0;
        const float end = is_free ? space_beyond(intervals[k].high - beside_[lane]) : 0;
        beyond_start_[k][lane] = start;
        beyond_end_[k][lane] = lesser(end, start * (1 - least_share));
    }
}

LEGIBLE_VECTORISED float Octant::space() const {
    Lanes<float> spaces{};
    for (std::size_t k = 0; k < kept_intervals; ++k) {
        spaces = each_lane(
            [&](std::size_t i) { return spaces[i] + (beyond_start_[k][i] - beyond_end_[k][i]); });
    }
    return sum_of(spaces);
}

LEGIBLE_VECTORISED Cuts Octant::cuts_by(const Neighbour& neighbour) const {
    Cuts cuts;
    CutRecorder recorder(*this, cuts);
    forbid(neighbour, {Leader::straight}, {}, recorder);
    Lanes<float> from = cuts.leader_limits;
    for (std::size_t n = 0; n < cuts.count; ++n) {
        from = each_lane([&](std::size_t i) {
            const bool takes = greater(cuts.lows[n][i], first_free_[i]) < cuts.highs[n][i];
            return lesser(from[i], cuts.lows[n][i] + (takes ? 0 : infinity));
        });
    }
    cuts.rays_met = lanes_where([&](std::size_t i) { return from[i] < last_free_[i]; });
    return cuts;
}

LEGIBLE_VECTORISED float Octant::space_with(const Neighbour& neighbour) const {
    const Forbidden cut(*this, neighbour);
    const auto beyond = [&](const Lanes<float>& distances) {
        return each_lane([&](std::size_t i) {
            return space_beyond(distances[i] - beside_[i]) *
                   (distances[i] < infinity ? 1.0F : 0.0F);
        });
    };
    const Lanes<float> limit = beyond(cut.limit);
    const Lanes<float> from = beyond(cut.from);
    const Lanes<float> to = beyond(cut.to);
    Lanes<float> left{};
    for (std::size_t k = 0; k < kept_intervals; ++k) {
        left = each_lane([&](std::size_t i) {
            const float start = beyond_start_[k][i];
            const float end = greater(beyond_end_[k][i], limit[i]);
            const float before = greater(start - greater(end, from[i]), 0);
            const float after = greater(lesser(start, lesser(to[i], from[i])) - end, 0);
            return left[i] + (before + after);
        });
    }
    return sum_of(left);
}

} // namespace legible::label::scatter
