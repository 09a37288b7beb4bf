// Each label faces left or right from the top of its rule, and must lie above the tops of all the
// rules that it passes. Given the sides, that is an order, and each label in turn takes the lowest
// height that it allows. A run of close rules thus becomes a staircase. The sides start as far to
// the right as they can be, and one is changed at a time while that lowers the labels, which turns
// a long staircase into two that rise towards each other.
#include "label/stagger/stagger.hpp"

#include <numeric>

namespace legible::label {
namespace {

constexpr double between_rows = 3;
/// Rules nearer to each other than this are one line.
constexpr double same_rule = 0.5;
constexpr int most_sweeps = 4;

enum class Facing { left, right };

class Staggering {
public:
    Staggering(std::span<const RuleLabel> labels, Extent room)
        : labels_(labels), room_(room), order_(labels.size()),
          facings_(labels.size(), Facing::right) {
        std::iota(order_.begin(), order_.end(), std::size_t{0});
        std::ranges::stable_sort(order_, {}, [&](std::size_t i) { return labels[i].x; });
    }

    std::optional<std::vector<Box>> solve() {
        face_left_where_needed();
        std::optional<std::vector<Box>> best = boxes();
        bool improved = true;
        for (int sweep = 0; sweep < most_sweeps && improved; ++sweep) {
            improved = false;
            for (const std::size_t i : order_) {
                flip(i);
                if (auto tried = boxes(); tried && (!best || cost(*tried) < cost(*best))) {
                    best = std::move(tried);
                    improved = true;
                } else {
                    flip(i);
                }
            }
        }
        return best;
    }

private:
    void flip(std::size_t i) {
        facings_[i] = facings_[i] == Facing::left ? Facing::right : Facing::left;
    }

    Extent text_of(std::size_t i) const {
        const auto [x, size] = labels_[i];
        return facings_[i] == Facing::right ? Extent{x + to_own_rule, x + to_own_rule + size.width}
                                            : Extent{x - to_own_rule - size.width, x - to_own_rule};
    }

    /// From its rule to where another rule or label may be.
    Extent reach_of(std::size_t i) const {
        const double x = labels_[i].x;
        return facings_[i] == Facing::right ? Extent{x + same_rule, text_of(i).high + to_other_rule}
                                            : Extent{text_of(i).low - to_other_rule, x - same_rule};
    }

    bool passes(std::size_t label, std::size_t rule) const {
        return reach_of(label).holds(labels_[rule].x);
    }

    /// Two labels that pass each other's rules cannot both be the higher.
    void face_left_where_needed() {
        for (std::size_t rank = order_.size(); rank-- > 0;) {
            const std::size_t i = order_[rank];
            const auto blocks = [&](std::size_t other) {
                return passes(i, other) && passes(other, i);
            };
            if (text_of(i).high > room_.high || std::ranges::any_of(order_, blocks)) {
                flip(i);
            }
        }
    }

    /// The lowest box for a label, once all those whose rules it passes have theirs.
    Box lowest_box(std::size_t i, std::span<const std::size_t> placed,
                   std::span<const Box> boxes) const {
        double bottom = -between_rows;
        for (const std::size_t other : placed) {
            if (passes(i, other)) {
                bottom = std::min(bottom, boxes[other].y0 - between_rows);
            }
        }
        const Extent text = text_of(i);
        const Extent reach = reach_of(i);
        const double height = labels_[i].size.height;
        for (std::size_t k = 0; k < placed.size();) {
            const Box& other = boxes[placed[k]];
            const bool collides =
                overlap(Box{reach.low, bottom - height, reach.high, bottom}, other);
            bottom = collides ? other.y0 - between_rows : bottom;
            k = collides ? 0 : k + 1;
        }
        return {text.low, bottom - height, text.high, bottom};
    }

    std::optional<std::vector<Box>> boxes() const {
        std::vector<std::size_t> waits_for(labels_.size());
        std::vector<std::size_t> ready;
        // The last of the labels on one rule is the lowest, so that they read in their order.
        for (std::size_t i = labels_.size(); i-- > 0;) {
            if (text_of(i).low < room_.low || text_of(i).high > room_.high) {
                return std::nullopt;
            }
            waits_for[i] = static_cast<std::size_t>(
                std::ranges::count_if(order_, [&](std::size_t rule) { return passes(i, rule); }));
            if (waits_for[i] == 0) {
                ready.push_back(i);
            }
        }
        std::vector<Box> boxes(labels_.size());
        for (std::size_t done = 0; done < ready.size(); ++done) {
            const std::size_t next = ready[done];
            boxes[next] = lowest_box(next, std::span(ready).first(done), boxes);
            for (std::size_t i = labels_.size(); i-- > 0;) {
                if (passes(i, next) && --waits_for[i] == 0) {
                    ready.push_back(i);
                }
            }
        }
        return ready.size() == labels_.size() ? std::optional(std::move(boxes)) : std::nullopt;
    }

    /// The greatest height, and then the sum of all.
    static std::pair<double, double> cost(std::span<const Box> boxes) {
        std::pair<double, double> heights;
        for (const Box& box : boxes) {
            heights = {std::max(heights.first, std::round(-box.y0)),
                       heights.second + std::round(-box.y0)};
        }
        return heights;
    }

    std::span<const RuleLabel> labels_;
    Extent room_;
    /// From left to right.
    std::vector<std::size_t> order_;
    std::vector<Facing> facings_;
};

} // namespace

std::optional<std::vector<Box>> stagger(std::span<const RuleLabel> labels, Extent room) {
    return Staggering(labels, room).solve();
}

} // namespace legible::label
