#include "placement/strategies/scatter/draft.hpp"

#include "placement/text_fit.hpp"

namespace legible::placement {
namespace {

/// More numbers than this have three digits, and are set in smaller type.
constexpr std::size_t most_in_usual_type = 99;
/// The labeler keeps labels further apart side by side than it keeps them from a box, by this.
constexpr double beside_settled = 5;
/// And further from the tip of another's leader, by this.
constexpr double round_tip = 2;

/// In figures of one width, so that a lower number fits wherever a higher one did.
void write_number(LabelText& text, std::size_t number, typeset::Shaper& shaper) {
    text.style.tabular = true;
    text.main = text.shape(std::to_string(number), shaper);
    text.detail = nullptr;
}

/// A label that stays where it is, as the labeler's obstacles.
void add_settled(const PendingLabel& label, const label::PlacedLabel& place,
                 std::vector<label::Obstacle>& obstacles) {
    obstacles.push_back({.box = grown(place.box, beside_settled, 0), .crossable = true});
    obstacles.push_back({.box = place.box});
    obstacles.push_back({.box = square_around(label.anchor, label.radius), .crossable = true});
    if (!place.leader.empty()) {
        obstacles.push_back({.line = place.leader, .barrier = true});
        obstacles.push_back(
            {.box = square_around(place.leader.back(), round_tip), .crossable = true});
    }
}

} // namespace

Draft::Draft(std::span<const PendingLabel> labels, const Placer& placer, const Solution& names)
    : labels_(labels), placer_(&placer) {
    for (const PendingLabel& label : labels) {
        slots_.push_back({.text = label.text});
    }
    for (const label::PlacedLabel& placed : names.placement.labels) {
        slots_[placed.site].place = placed;
    }
}

SiteList Draft::placed(Form form) const {
    SiteList sites;
    for (std::size_t site = 0; site < slots_.size(); ++site) {
        if (slots_[site].place && slots_[site].form == form) {
            sites.push_back(site);
        }
    }
    return sites;
}

SiteList Draft::missing() const {
    SiteList sites;
    for (std::size_t site = 0; site < slots_.size(); ++site) {
        if (!slots_[site].place) {
            sites.push_back(site);
        }
    }
    return sites;
}

void Draft::turn_into_numbers(std::span<const std::size_t> sites, label::Effort effort) {
    SiteList numbers = placed(Form::number);
    numbers.insert(numbers.end(), sites.begin(), sites.end());
    std::ranges::sort(numbers);
    typeset::Shaper& shaper = placer_->context().shaper;
    std::size_t number = placer_->outcome().key.size();
    for (const std::size_t site : numbers) {
        PendingLabel numbered = labels_[site];
        write_number(numbered.text, ++number, shaper);
        shrink(numbered, numbers.size() > most_in_usual_type ? type_scales.back() : 1, shaper);
        slots_[site] = {Form::number, std::move(numbered.text)};
    }
    place(numbers, effort);
}

void Draft::try_as_names(std::span<const std::size_t> sites) {
    const std::vector<Slot> before = slots_;
    for (const std::size_t site : sites) {
        leave_out(site);
    }
    place(sites, label::Effort::fast);
    take_back_failures({sites.begin(), sites.end()}, before);
}

/// A number that comes back may find a new name in its place, which then has to go back too.
void Draft::take_back_failures(SiteList tried, const std::vector<Slot>& before) {
    Obstacles returned(placer_->space().frame);
    const auto goes_back = [&](std::size_t site) {
        const std::optional<label::PlacedLabel>& now = slots_[site].place;
        if (now && !returned.blocks_label(now->box) && !returned.blocks_leader(now->leader)) {
            return false;
        }
        slots_[site] = before[site];
        if (const std::optional<label::PlacedLabel>& old = before[site].place) {
            returned.add_text(old->box);
            returned.add_leader(old->leader);
            returned.add_named_dot(labels_[site].anchor, labels_[site].radius);
        }
        return true;
    };
    while (std::erase_if(tried, goes_back) > 0) {
    }
}

label::ScatterSite Draft::site_of(std::size_t site) const {
    PendingLabel shown = labels_[site];
    shown.text = slots_[site].text;
    return scatter_site(shown);
}

void Draft::place(std::span<const std::size_t> sites, label::Effort effort) {
    label::ScatterProblem problem = scatter_problem(labels_, *placer_);
    problem.effort = effort;
    problem.algorithm = label::ScatterAlgorithm::automatic; // The others heed no effort.
    std::vector<label::Obstacle> settled;
    std::vector<Box> relaxed;
    for (std::size_t site = 0; site < slots_.size(); ++site) {
        const PendingLabel& label = labels_[site];
        problem.sites[site] = without_label(problem.sites[site]);
        if (const std::optional<label::PlacedLabel>& place = slots_[site].place) {
            add_settled(label, *place, settled);
            if (place->relaxed) {
                relaxed.push_back(place->box);
            }
        }
    }
    for (const std::size_t site : sites) {
        // A relaxed label may have covered the marker while that had no label.
        const auto covers = [&](const Box& box) {
            return distance(labels_[site].anchor, box) < std::max(labels_[site].radius, 1.0);
        };
        if (std::ranges::none_of(relaxed, covers)) {
            problem.sites[site] = site_of(site);
        }
    }
    for (label::PlacedLabel& placed :
         solve(std::move(problem), labels_, *placer_, settled).placement.labels) {
        slots_[placed.site].place = std::move(placed);
    }
}

std::vector<KeyEntry> Draft::key() const {
    std::vector<KeyEntry> entries = placer_->outcome().key;
    for (const std::size_t site : placed(Form::number)) {
        entries.push_back({std::to_string(entries.size() + 1), dropped_label(labels_[site])});
    }
    return entries;
}

void Draft::write_to(std::span<PendingLabel> labels, Solution& solution) const {
    std::size_t number = placer_->outcome().key.size();
    solution.placement = {};
    for (std::size_t site = 0; site < slots_.size(); ++site) {
        const Slot& slot = slots_[site];
        label::ScatterSite& reported = solution.problem.sites[site];
        if (!slot.place) {
            reported = without_label(reported);
            continue;
        }
        reported = site_of(site);
        solution.placement.labels.push_back(*slot.place);
        if (slot.form == Form::number) {
            labels[site].text = slot.text;
            write_number(labels[site].text, ++number, placer_->context().shaper);
            reported.text = labels[site].text.string();
        }
    }
}

} // namespace legible::placement
