#include "mark/parts/pie_fit.hpp"

#include "label/cancel.hpp"
#include "label/stack.hpp"

#include <array>
#include <numbers>

// A callout's leader runs from the rim to a ring around the pie, then level to a label that lies
// wholly outside the ring. Leaders keep their order on the rim and on the ring, and none dips
// into the pie, so no two cross.
namespace legible {
namespace {

constexpr double turn = 2 * std::numbers::pi;
constexpr double twelve_o_clock = -turn / 4;
/// From the rim to the ring. Labels that fan out far need the wider ones.
constexpr std::array ring_gaps{14.0, 26.0, 44.0};
/// The level end of a leader, and the space between it and the text.
constexpr double leader_tail = 6;
constexpr double text_gap = 3;
constexpr double inside_air = 3;
/// Radii tried, each a little smaller than the last, down to about 0.3 of the largest. The pie
/// turns only when the first of them all fail.
constexpr double shrink = 0.94;
constexpr int radii_tried = 20;
constexpr int radii_before_turning = 7;
constexpr int turns_tried = 24;
/// A callout takes more lines than this only rather than let the pie get small.
constexpr std::size_t comfortable_lines = 3;

Point on_circle(const PieShape& pie, double radius, double angle) {
    return pie.center + Point{std::cos(angle), std::sin(angle)} * radius;
}

/// A label in both of the forms that it may take.
struct PieLabel {
    LabelRequest inside;
    LabelRequest outside;
};

/// One size and turn of the pie, and the seats that it would give.
class PieTrial {
public:
    PieTrial(const PieProblem& problem, const PieShape& pie, double ring_gap,
             std::span<const PieLabel> labels)
        : problem_(&problem), pie_(pie), ring_gap_(ring_gap), labels_(labels),
          seats_(labels.size()) {}

    bool seat_all(std::size_t most_lines) {
        std::vector<std::size_t> left;
        std::vector<std::size_t> right;
        for (std::size_t i = 0; i < labels_.size(); ++i) {
            if (seat_inside(i)) {
                continue;
            }
            const LabelRequest& callout = labels_[i].outside;
            if (callout.shaped.lines.size() > most_lines) {
                return false;
            }
            (std::cos(middle(i)) < 0 ? left : right).push_back(i);
        }
        return seat_side(left, -1) && seat_side(right, 1);
    }

    void apply(std::span<LabelRequest> requests) const {
        for (std::size_t i = 0; i < labels_.size(); ++i) {
            requests[i] = seats_[i].ground ? labels_[i].inside : labels_[i].outside;
            requests[i].seats = {seats_[i]};
            requests[i].anchor = on_circle(pie_, pie_.radius, middle(i));
        }
    }

private:
    const Wedge& wedge(std::size_t i) const { return problem_->wedges[labels_[i].inside.item]; }
    double middle(std::size_t i) const { return pie_.start + (wedge(i).from + wedge(i).to) / 2; }

    bool lies_in(const Box& box, const Wedge& slice) const {
        const auto holds = [&](Point corner) {
            const Point offset = corner - pie_.center;
            const double angle = std::atan2(offset.y, offset.x) - pie_.start - slice.from;
            return length(offset) <= pie_.radius &&
                   angle - turn * std::floor(angle / turn) <= slice.to - slice.from;
        };
        return distance(pie_.center, box) > problem_->hole * pie_.radius &&
               holds({box.x0, box.y0}) && holds({box.x1, box.y0}) && holds({box.x0, box.y1}) &&
               holds({box.x1, box.y1});
    }

    bool seat_inside(std::size_t i) {
        const LabelRequest& request = labels_[i].inside;
        const double usual = problem_->hole > 0 ? (1 + problem_->hole) / 2 : 0.62;
        for (const double share : {usual, usual + 0.08, usual - 0.08, usual + 0.16}) {
            const Box box =
                box_around(on_circle(pie_, pie_.radius * share, middle(i)), request.size());
            if (request.options->inside && lies_in(grown(box, inside_air), wedge(i))) {
                seats_[i] = {box, wedge(i).ground};
                break;
            }
        }
        return seats_[i].ground.has_value();
    }

    bool seat_side(std::vector<std::size_t> members, double side) {
        const double ring = pie_.radius + ring_gap_;
        std::ranges::stable_sort(members, {}, [&](std::size_t i) { return std::sin(middle(i)); });
        std::vector<label::StackItem> items;
        items.reserve(members.size());
        for (const std::size_t i : members) {
            items.push_back({on_circle(pie_, ring, middle(i)).y, labels_[i].outside.size().height});
        }
        const Box& frame = problem_->frame;
        // The middles of the first and last labels may come up to the ring, not beyond it.
        const double above = items.empty() ? ring : ring + items.front().extent / 2;
        const double below = items.empty() ? ring : ring + items.back().extent / 2;
        const label::StackRoom room{std::max(frame.y0, pie_.center.y - above),
                                    std::min(frame.y1, pie_.center.y + below), 1.5};
        if (!label::stack_fits(items, room)) {
            return false;
        }
        const std::vector<double> heights = label::stack_in_order(items, room);
        for (std::size_t k = 0; k < members.size(); ++k) {
            if (!seat_outside(members[k], side, heights[k])) {
                return false;
            }
        }
        return true;
    }

    bool seat_outside(std::size_t i, double side, double y) {
        const double ring = pie_.radius + ring_gap_;
        const auto ring_reach = [&](double rise) {
            return std::sqrt(std::max(0.0, ring * ring - rise * rise));
        };
        const Size size = labels_[i].outside.size();
        const double rise = std::abs(y - pie_.center.y);
        const double tail_end = ring_reach(std::max(0.0, rise - size.height / 2)) + leader_tail;
        const Point rim = on_circle(pie_, pie_.radius, middle(i));
        const Point elbow{pie_.center.x + side * ring_reach(rise), y};
        const Box box =
            box_around({pie_.center.x + side * (tail_end + text_gap + size.width / 2), y}, size);
        seats_[i] = {box, std::nullopt, {rim, elbow, {pie_.center.x + side * tail_end, y}}};
        // A leader that leaves the rim at a shallow angle crowds its neighbours.
        constexpr double least_steepness = 0.4;
        const double steepness =
            dot_product(elbow - rim, rim - pie_.center) / (distance(elbow, rim) * pie_.radius);
        return steepness >= least_steepness && contains(problem_->frame, box);
    }

    const PieProblem* problem_;
    PieShape pie_;
    double ring_gap_;
    std::span<const PieLabel> labels_;
    std::vector<Seat> seats_;
};

class PieSearch {
public:
    PieSearch(const PieProblem& problem, std::span<LabelRequest> requests, typeset::Shaper& shaper)
        : problem_(&problem), requests_(requests), shaper_(&shaper) {}

    /// Seats the labels if any pie allows it.
    std::optional<PieShape> run() {
        std::optional<PieShape> pie =
            shrink_until_seated(radii_before_turning, 1, comfortable_lines);
        const int turns = problem_->start ? 1 : turns_tried;
        pie = pie ? pie : shrink_until_seated(radii_tried / 2, turns, comfortable_lines);
        return pie ? pie : shrink_until_seated(radii_tried, turns, SIZE_MAX);
    }

private:
    std::optional<PieShape> shrink_until_seated(int radii, int turns, std::size_t most_lines) {
        const Box& frame = problem_->frame;
        PieShape pie{frame.center(), std::min(frame.width(), frame.height()) / 2, 0};
        for (int attempt = 0; attempt < radii; ++attempt, pie.radius *= shrink) {
            label::throw_if_cancelled(problem_->stop);
            for (const double ring_gap : ring_gaps) {
                if (turn_until_seated(pie, ring_gap, turns, most_lines)) {
                    return pie;
                }
            }
        }
        return std::nullopt;
    }

    bool turn_until_seated(PieShape& pie, double ring_gap, int turns, std::size_t most_lines) {
        const std::vector<PieLabel> labels = wrapped_for(pie.radius, ring_gap);
        for (int step = 0; step < turns; ++step) {
            // 0, 1, -1, 2, -2, ... so that the pie turns as little as it can.
            const int notches = step % 2 == 1 ? (step + 1) / 2 : -step / 2;
            pie.start = problem_->start.value_or(twelve_o_clock) + turn * notches / turns_tried;
            if (PieTrial trial(*problem_, pie, ring_gap, labels); trial.seat_all(most_lines)) {
                trial.apply(requests_);
                return true;
            }
        }
        return false;
    }

    std::vector<PieLabel> wrapped_for(double radius, double ring_gap) const {
        const double beside =
            problem_->frame.width() / 2 - radius - ring_gap - leader_tail - text_gap;
        std::vector<PieLabel> labels;
        for (const LabelRequest& request : requests_) {
            const double widest_word = shaper_->widest_word(request.shaped.text, request.style);
            PieLabel label{request, request};
            label.inside.detail_below = true;
            label.inside.wrap(*shaper_, std::max(widest_word, 0.75 * radius * (1 - problem_->hole)),
                              typeset::Align::center);
            const double besides_text = request.size().width - request.shaped.size.width;
            label.outside.wrap(*shaper_, std::max(widest_word, beside - besides_text),
                               typeset::Align::left);
            labels.push_back(std::move(label));
        }
        return labels;
    }

    const PieProblem* problem_;
    std::span<LabelRequest> requests_;
    typeset::Shaper* shaper_;
};

} // namespace

PieShape fit_pie(const PieProblem& problem, std::vector<LabelRequest>& labels,
                 typeset::Shaper& shaper) {
    std::ranges::stable_sort(labels, std::greater(), [&](const LabelRequest& request) {
        return std::pair(request.priority,
                         problem.wedges[request.item].to - problem.wedges[request.item].from);
    });
    // Two columns of the smallest readable text hold no more than this.
    const auto most = static_cast<std::size_t>(std::min(problem.frame.height() / 5, 200.0));
    // With no labels at all the first pie fits, so this ends.
    for (std::size_t count = std::min(labels.size(), most);;
         count -= std::max<std::size_t>(1, count / 6)) {
        if (const auto pie = PieSearch(problem, std::span(labels).first(count), shaper).run()) {
            return *pie;
        }
    }
}

} // namespace legible
