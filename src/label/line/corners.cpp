#include "label/line/corners.hpp"

#include "label/cancel.hpp"
#include "label/line/envelope.hpp"
#include "label/line/largest_scale.hpp"

#include <algorithm>
#include <limits>

// Algorithm Slope-4P of Chen, Lee and Liao, "Labeling Points on a Single Line" (Theorem 3.8): add
// the labels in order, keeping only those realizations that no other leaves more room than.
// The paper assumes a rising line and distinct points, and keeps two realizations by a table of
// cases. Comparing envelopes instead also serves horizontal and vertical lines, ties and vetoed
// corners.
namespace legible::label::line {
namespace {

/// Two realizations suffice in general position (Lemma 3.7), and a few more with ties. The limit
/// keeps the time linear where labels may be left out or are of any size.
constexpr std::size_t most_realizations = 32;

/// A realization that has left out this many labels more than another will not catch up.
constexpr std::uint32_t hopeless_lag = 4;

/// A label's shape times four, plus its corner: one bit each for extending forwards in x and y.
using Choice = std::uint8_t;
constexpr Choice corner_count = 4;
constexpr Choice left_out = std::numeric_limits<Choice>::max();

enum class Omissions { forbidden, allowed };

/// How a realization came from one at the point before.
struct Step {
    std::uint8_t parent = 0;
    Choice choice = left_out;
};

struct Realization {
    Envelope envelope;
    std::uint32_t omitted = 0;
    Step step;
};

struct Option {
    Box box;
    Choice choice = 0;
    /// A bit for each earlier option that leaves at least as much room.
    std::uint32_t betters = 0;
};

std::size_t shapes_each(const CornerLabels& labels) {
    return labels.shapes.size() / labels.track.size();
}

Box corner_box(Point point, Size size, Choice choice, double scale) {
    const double width = size.width * scale;
    const double height = size.height * scale;
    const bool right = (choice & 1U) != 0;
    const bool below = (choice & 2U) != 0;
    return {right ? point.x : point.x - width, below ? point.y : point.y - height,
            right ? point.x + width : point.x, below ? point.y + height : point.y};
}

class CornerSweep {
public:
    CornerSweep(const CornerLabels& labels, double scale, Omissions omissions)
        : labels_(labels), scale_(scale), omissions_(omissions), shapes_(shapes_each(labels)) {
        for (const Size& shape : labels.shapes) {
            largest_ = {std::max(largest_.x, shape.width * scale),
                        std::max(largest_.y, shape.height * scale)};
        }
        counts_.reserve(labels.track.size());
    }

    /// Whether a realization reaches the end of the track.
    bool run() {
        for (std::size_t i = 0; i < labels_.track.size() && !front_.empty(); ++i) {
            throw_if_cancelled(labels_.stop);
            advance(i);
        }
        return !front_.empty();
    }

    /// The realization with the most labels, drawn at a scale.
    Boxes boxes(double scale) const {
        Boxes boxes(counts_.size());
        auto at = static_cast<std::size_t>(
            std::ranges::min_element(front_, {}, &Realization::omitted) - front_.begin());
        std::size_t start = trail_.size();
        for (std::size_t i = counts_.size(); i-- > 0;) {
            start -= counts_[i];
            const Step step = trail_[start + at];
            if (step.choice != left_out) {
                boxes[i] = box_of(i, step.choice, scale);
            }
            at = step.parent;
        }
        return boxes;
    }

private:
    Box box_of(std::size_t point, Choice choice, double scale) const {
        const Size shape = labels_.shapes[point * shapes_ + choice / corner_count];
        return corner_box(labels_.track.points[point], shape, choice, scale);
    }

    void advance(std::size_t point) {
        const Point next = labels_.track.points[std::min(point + 1, labels_.track.size() - 1)];
        upcoming_ = {next, next - largest_};
        list_options(point);
        next_.clear();
        for (std::size_t parent = 0; parent < front_.size(); ++parent) {
            extend(static_cast<std::uint8_t>(parent));
        }
        if (omissions_ == Omissions::allowed || next_.size() > most_realizations) {
            drop_laggards();
        }
        std::swap(front_, next_);
        counts_.push_back(static_cast<std::uint8_t>(front_.size()));
        for (const Realization& realization : front_) {
            trail_.push_back(realization.step);
        }
    }

    void list_options(std::size_t point) {
        options_.clear();
        const auto choices = static_cast<Choice>(shapes_ * corner_count);
        for (Choice choice = 0; choice < choices; ++choice) {
            const Box box = box_of(point, choice, scale_);
            if (labels_.permit &&
                !labels_.permit(labels_.track.sites[point], labels_.track.restored(box))) {
                continue;
            }
            std::uint32_t betters = 0;
            for (std::size_t i = 0; i < options_.size(); ++i) {
                const Box& other = options_[i].box;
                betters |= !upcoming_.can_meet(other) || upcoming_.covers(box, other) ? 1U << i : 0;
            }
            options_.push_back({box, choice, betters});
        }
    }

    /// The paper's maximal placement strategy: no corner is tried when a better one is free.
    void extend(std::uint8_t parent) {
        const Realization& from = front_[parent];
        std::uint32_t taken = 0;
        for (std::size_t i = 0; i < options_.size(); ++i) {
            const Option& option = options_[i];
            if ((option.betters & taken) == 0 && from.envelope.admits(option.box)) {
                taken |= 1U << i;
                trial_.envelope.clear();
                trial_.envelope.add(option.box, upcoming_);
                propose(from, {parent, option.choice});
            }
        }
        if (omissions_ == Omissions::allowed) {
            trial_.envelope.clear();
            propose(from, {parent, left_out});
        }
    }

    /// Completes the trial, and keeps it unless another realization is as good.
    void propose(const Realization& from, Step step) {
        trial_.envelope.add(from.envelope, upcoming_);
        trial_.omitted = from.omitted + (step.choice == left_out ? 1 : 0);
        trial_.step = step;
        const auto as_good = [&](const Realization& a, const Realization& b) {
            return a.omitted <= b.omitted && a.envelope.roomier_than(b.envelope, upcoming_);
        };
        if (std::ranges::none_of(next_, [&](const auto& kept) { return as_good(kept, trial_); })) {
            std::erase_if(next_, [&](const auto& kept) { return as_good(trial_, kept); });
            next_.push_back(trial_);
        }
    }

    void drop_laggards() {
        std::ranges::stable_sort(next_, {}, &Realization::omitted);
        while (next_.size() > most_realizations ||
               next_.back().omitted >= next_.front().omitted + hopeless_lag) {
            next_.pop_back();
        }
    }

    const CornerLabels& labels_;
    double scale_;
    Omissions omissions_;
    std::size_t shapes_;
    Point largest_;
    Upcoming upcoming_;
    std::vector<Option> options_;
    Realization trial_;
    std::vector<Realization> front_{1};
    std::vector<Realization> next_;
    /// The steps of every front so far, and how many each had.
    std::vector<Step> trail_;
    std::vector<std::uint8_t> counts_;
};

} // namespace

bool corners_fit(const CornerLabels& labels, double scale) {
    return CornerSweep(labels, forgiving(scale), Omissions::forbidden).run();
}

Boxes place_at_corners(const CornerLabels& labels, double scale) {
    if (CornerSweep all(labels, forgiving(scale), Omissions::forbidden); all.run()) {
        return all.boxes(scale);
    }
    CornerSweep most(labels, forgiving(scale), Omissions::allowed);
    most.run();
    return most.boxes(scale);
}

} // namespace legible::label::line
