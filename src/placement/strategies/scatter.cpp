#include "placement/strategies/scatter_problem.hpp"
#include "placement/strategy.hpp"

#include <array>
#include <map>

namespace legible::placement {
namespace {

/// Each round of numbering frees room for the next; after this many, little more is gained.
constexpr int most_key_rounds = 8;

/// The colour of the bubble or bar on which a label lies.
std::optional<Color> ground_under(const Box& box, const PendingLabel& label, Placer& placer) {
    if (label.request->ground && distance(label.anchor, box) < label.radius) {
        return label.request->ground;
    }
    const std::optional<Color> fill = placer.obstacles().fill_under(box);
    return fill ? std::optional(over(*fill, placer.context().theme.paper)) : std::nullopt;
}

/// Turns labels into numbers, round by round, until all have room or no more can be turned.
class Numbering {
public:
    Numbering(std::span<const PendingLabel> labels, Placer& placer)
        : labels_(labels), placer_(placer) {}

    /// Numbers each unplaced label; for a number that is unplaced, the nearest label still whole.
    bool make_room_for(std::span<const std::size_t> unplaced) {
        const std::size_t before = numbered_.size();
        std::vector<std::size_t> stuck;
        for (const std::size_t site : unplaced) {
            if (numbered_.contains(site)) {
                stuck.push_back(site);
            } else if (may_number(site)) {
                numbered_.emplace(site, labels_[site]);
            }
        }
        for (const std::size_t site : stuck) {
            number_nearest_to(labels_[site].anchor);
        }
        return numbered_.size() > before;
    }

    /// Gives the numbered labels their text, in the order of their rows, and updates their sites.
    void write_numbers(label::ScatterProblem& problem) {
        std::size_t number = placer_.outcome().key.size();
        for (auto& [site, label] : numbered_) {
            label.text.main = label.text.shape(std::to_string(++number), placer_.context().shaper);
            problem.sites[site] = scatter_site(label);
        }
    }

    const PendingLabel& shown(std::size_t site) const {
        const auto found = numbered_.find(site);
        return found == numbered_.end() ? labels_[site] : found->second;
    }

    /// A number without room is still listed, so that the numbers run on, and counts as dropped.
    void add_to_key() const {
        for (const auto& [site, label] : numbered_) {
            placer_.outcome().key.push_back({label.text.string(), dropped_label(labels_[site])});
        }
    }

private:
    bool may_number(std::size_t site) const {
        return labels_[site].options().overflow == Overflow::key && !labels_[site].request->pin;
    }

    void number_nearest_to(Point point) {
        constexpr double neighbourhood = 120;
        std::optional<std::size_t> nearest;
        double least = neighbourhood;
        for (std::size_t site = 0; site < labels_.size(); ++site) {
            const double away = distance(point, labels_[site].anchor);
            if (away < least && may_number(site) && !numbered_.contains(site)) {
                nearest = site;
                least = away;
            }
        }
        if (nearest) {
            numbered_.emplace(*nearest, labels_[*nearest]);
        }
    }

    std::span<const PendingLabel> labels_;
    Placer& placer_;
    std::map<std::size_t, PendingLabel> numbered_;
};

} // namespace

void place_by_scatter(std::span<PendingLabel> labels, Placer& placer) {
    label::ScatterProblem problem = scatter_problem(labels, placer);
    label::Placement placement = label::place_scatter(problem, placer.context().stop);
    if (open_boxes_for(placement.unplaced, problem, placer.obstacles())) {
        placement = label::place_scatter(problem, placer.context().stop);
    }
    Numbering numbering(labels, placer);
    for (int round = 0; round < most_key_rounds && numbering.make_room_for(placement.unplaced);
         ++round) {
        numbering.write_numbers(problem);
        placement = label::place_scatter(problem, placer.context().stop);
    }
    numbering.add_to_key();
    for (const label::PlacedLabel& placed : placement.labels) {
        const PendingLabel& label = numbering.shown(placed.site);
        placer.accept(label, {placed.box, ground_under(placed.box, label, placer), placed.leader});
    }
    problem.threads = 0;
    placer.outcome().labelings.push_back(
        {.method = "scatter", .scatter = std::move(problem), .placement = std::move(placement)});
}

} // namespace legible::placement
