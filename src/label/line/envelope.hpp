#pragma once

#include "geometry/box.hpp"

#include <array>
#include <span>

// Definitions and lemmas are those of Chen, Lee and Liao, "Labeling Points on a Single Line".
namespace legible::label::line {

/// What is known of the labels still to come along a track.
struct Upcoming {
    /// The next point. None that follows has a smaller x or y.
    Point next;
    /// No label to come starts before this.
    Point reach;

    bool can_meet(const Box& box) const { return box.x1 > reach.x && box.y1 > reach.y; }

    /// Whether every label to come that overlaps `hidden` also overlaps `cover` (Definition 3.3).
    /// The paper needs only the far corners. With ties, a label can also pass behind a box that
    /// starts in line with the next point.
    bool covers(const Box& cover, const Box& hidden) const {
        return hidden.x1 <= cover.x1 && hidden.y1 <= cover.y1 &&
               (cover.x0 < next.x || hidden.x0 >= next.x) &&
               (cover.y0 < next.y || hidden.y0 >= next.y);
    }
};

/// Those labels of a realization that a later one can still run into (Definition 3.6).
class Envelope {
public:
    bool admits(const Box& box) const {
        return std::ranges::none_of(boxes(), [&](const Box& own) { return overlap(own, box); });
    }

    /// Whether whatever is admitted by `other` is admitted here.
    bool roomier_than(const Envelope& other, const Upcoming& upcoming) const {
        return std::ranges::all_of(boxes(),
                                   [&](const Box& own) { return other.hides(own, upcoming); });
    }

    /// Takes in a label unless it makes no difference to those to come.
    void add(const Box& box, const Upcoming& upcoming) {
        if (!upcoming.can_meet(box) || hides(box, upcoming)) {
            return;
        }
        if (count_ == boxes_.size()) {
            boxes_.back() = united(boxes_.back(), box); // Wasteful, but never an overlap.
        } else {
            boxes_[count_++] = box;
        }
    }

    /// Takes in the labels of an earlier envelope, which lists the latest first.
    void add(const Envelope& earlier, const Upcoming& upcoming) {
        for (const Box& box : earlier.boxes()) {
            add(box, upcoming);
        }
    }

    void clear() { count_ = 0; }

private:
    std::span<const Box> boxes() const { return {boxes_.data(), count_}; }

    bool hides(const Box& box, const Upcoming& upcoming) const {
        return std::ranges::any_of(boxes(),
                                   [&](const Box& own) { return upcoming.covers(own, box); });
    }

    /// Two labels suffice in general position (Lemma 3.5); sites that coincide add up to four.
    std::array<Box, 6> boxes_{};
    std::size_t count_ = 0;
};

} // namespace legible::label::line
