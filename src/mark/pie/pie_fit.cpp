#include "mark/pie/pie_fit.hpp"

#include "label/cancel.hpp"
#include "label/column/stack.hpp"
#include "mark/pie/pie_text.hpp"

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
constexpr std::array near_rings{14.0, 26.0, 44.0};
constexpr std::array far_rings{26.0, 60.0, 110.0};
/// The level end of a leader, and the space between it and the text.
constexpr double leader_tail = 6;
constexpr double text_gap = 3;
constexpr double inside_air = 3;
/// Between callouts, and more round one of several lines, which would else run into the next.
constexpr double callout_gap = 1.5;
constexpr double wrapped_air = 5;
/// Each radius tried is this much smaller than the last; twenty reach 0.3 of the largest.
constexpr double shrink = 0.94;
constexpr int turns_tried = 24;
/// A callout takes more lines than this only rather than let the pie get small.
constexpr std::size_t comfortable_lines = 3;

/// A family of pies to try, from the largest down.
struct PieStage {
    int radii = 0;
    bool turns = true;
    std::size_t most_lines = comfortable_lines;
    /// Stands at the side of the frame, and leaves the rest to callouts that fan out far.
    bool aside = false;
    double type_scale = 1;
};

/// From the best looking to the last resort.
constexpr std::array pie_stages{
    PieStage{.radii = 7, .turns = false},
    PieStage{.radii = 10},
    PieStage{.radii = 13, .aside = true},
    PieStage{.radii = 15, .aside = true, .type_scale = type_scales.back()},
    PieStage{.radii = 20, .most_lines = SIZE_MAX},
    PieStage{.radii = 20, .most_lines = SIZE_MAX, .type_scale = type_scales.back()}};

Point on_circle(const PieShape& pie, double radius, double angle) {
    return pie.center + Point{std::cos(angle), std::sin(angle)} * radius;
}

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
            if (callout(i).shaped.lines.size() > most_lines) {
                return false;
            }
            (is_left(i) ? left : right).push_back(i);
        }
        const double air = most_lines > comfortable_lines ? 0 : wrapped_air;
        return seat_side(left, -1, air) && seat_side(right, 1, air);
    }

    void apply(std::span<LabelRequest> requests) const {
        for (std::size_t i = 0; i < labels_.size(); ++i) {
            requests[i] = seats_[i].ground ? *labels_[i].inside : callout(i);
            requests[i].seats = {seats_[i]};
            requests[i].anchor = on_circle(pie_, pie_.radius, middle(i));
        }
    }

private:
    const Wedge& wedge(std::size_t i) const { return problem_->wedges[labels_[i].inside->item]; }
    double middle(std::size_t i) const { return pie_.start + (wedge(i).from + wedge(i).to) / 2; }

    bool is_left(std::size_t i) const { return std::cos(middle(i)) < 0; }
    const LabelRequest& callout(std::size_t i) const {
        return is_left(i) ? *labels_[i].left : *labels_[i].right;
    }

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
        const LabelRequest& request = *labels_[i].inside;
        const Size size = request.size();
        if (size.width * size.height >
            (wedge(i).to - wedge(i).from) * pie_.radius * pie_.radius / 2) {
            return false;
        }
        const double usual = problem_->hole > 0 ? (1 + problem_->hole) / 2 : 0.62;
        for (const double share : {usual, usual + 0.08, usual - 0.08, usual + 0.16}) {
            const Box box = box_around(on_circle(pie_, pie_.radius * share, middle(i)), size);
            if (request.options->inside && lies_in(grown(box, inside_air), wedge(i))) {
                seats_[i] = {box, wedge(i).ground};
                break;
            }
        }
        return seats_[i].ground.has_value();
    }

    bool seat_side(std::vector<std::size_t> members, double side, double air) {
        const double ring = pie_.radius + ring_gap_;
        std::ranges::stable_sort(members, {}, [&](std::size_t i) { return std::sin(middle(i)); });
        std::vector<label::StackItem> items;
        items.reserve(members.size());
        for (const std::size_t i : members) {
            const double extent =
                callout(i).size().height + (callout(i).shaped.lines.size() > 1 ? air : 0);
            items.push_back({on_circle(pie_, ring, middle(i)).y, extent});
        }
        const Box& frame = problem_->frame;
        // The middles of the first and last labels stop short of the ring's top and bottom, where
        // the leaders of the two sides would meet.
        const double reach = std::sqrt(ring * ring - leader_tail * leader_tail);
        const double above = items.empty() ? reach : reach + items.front().extent / 2;
        const double below = items.empty() ? reach : reach + items.back().extent / 2;
        const label::StackRoom room{std::max(frame.y0, pie_.center.y - above),
                                    std::min(frame.y1, pie_.center.y + below), callout_gap};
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
        const Size size = callout(i).size();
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
    PieSearch(const PieProblem& problem, std::span<LabelRequest> requests, PieTexts& texts)
        : problem_(&problem), requests_(requests), texts_(&texts) {}

    /// Seats the labels if any pie allows it.
    std::optional<PieShape> run() {
        for (const PieStage& stage : pie_stages) {
            if (const auto pie = shrink_until_seated(stage)) {
                return pie;
            }
        }
        return std::nullopt;
    }

private:
    std::optional<PieShape> shrink_until_seated(const PieStage& stage) {
        const Box& frame = problem_->frame;
        PieShape pie{frame.center(), std::min(frame.width(), frame.height()) / 2, 0};
        for (int attempt = 0; attempt < stage.radii; ++attempt, pie.radius *= shrink) {
            label::throw_if_cancelled(problem_->stop);
            for (const double x : centers_for(stage, pie.radius)) {
                pie.center.x = x;
                for (const double ring_gap : stage.aside ? far_rings : near_rings) {
                    if (turn_until_seated(pie, ring_gap, stage,
                                          wrapped_for(pie, ring_gap, stage))) {
                        return pie;
                    }
                }
            }
        }
        return std::nullopt;
    }

    std::vector<double> centers_for(const PieStage& stage, double radius) const {
        const double middle = problem_->frame.center().x;
        if (!stage.aside) {
            return {middle};
        }
        // A pie that may turn can always face right.
        const double spare = problem_->frame.width() / 2 - radius;
        return {middle - spare / 3, problem_->start ? middle + spare / 3 : middle - spare};
    }

    bool turn_until_seated(PieShape& pie, double ring_gap, const PieStage& stage,
                           std::span<const PieLabel> labels) {
        const int turns = stage.turns && !problem_->start ? turns_tried : 1;
        for (int step = 0; step < turns; ++step) {
            // 0, 1, -1, 2, -2, ... so that the pie turns as little as it can.
            const int notches = step % 2 == 1 ? (step + 1) / 2 : -step / 2;
            pie.start = problem_->start.value_or(twelve_o_clock) + turn * notches / turns_tried;
            if (PieTrial trial(*problem_, pie, ring_gap, labels);
                trial.seat_all(stage.most_lines)) {
                trial.apply(requests_);
                return true;
            }
        }
        return false;
    }

    std::vector<PieLabel> wrapped_for(const PieShape& pie, double ring_gap,
                                      const PieStage& stage) const {
        const double reach = pie.radius + ring_gap + leader_tail + text_gap;
        const PieWidths widths{.inside = 0.75 * pie.radius * (1 - problem_->hole),
                               .left = pie.center.x - problem_->frame.x0 - reach,
                               .right = problem_->frame.x1 - pie.center.x - reach};
        return texts_->wrapped(requests_.size(), stage.type_scale, widths);
    }

    const PieProblem* problem_;
    std::span<LabelRequest> requests_;
    PieTexts* texts_;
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
    PieTexts texts(labels, shaper);
    // With no labels at all the first pie fits, so this ends.
    for (std::size_t count = std::min(labels.size(), most);;
         count -= std::max<std::size_t>(1, count / 6)) {
        if (const auto pie = PieSearch(problem, std::span(labels).first(count), texts).run()) {
            return *pie;
        }
    }
}

} // namespace legible
