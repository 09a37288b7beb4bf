#include "label/radial/radial.hpp"

#include "placement/candidates/offer.hpp"
#include "placement/text_fit.hpp"
#include "support/cancel.hpp"

#include <map>
#include <numbers>

namespace legible::placement {
namespace {

using typeset::Align;

constexpr double twelve_o_clock = -std::numbers::pi / 2;
/// From the rim to the ring. Labels that fan out far need the wider ones.
constexpr std::array near_rings{14.0, 26.0, 44.0};
constexpr std::array far_rings{26.0, 60.0, 110.0};
/// Above and below a callout of several lines, which would else run into the next.
constexpr double wrapped_air = 2.5;
/// Each radius tried is this much smaller than the last; twenty reach 0.3 of the largest.
constexpr double radius_step = 0.94;
constexpr int turns_tried = 24;
/// A callout takes more lines than this only rather than let the pie get small.
constexpr std::size_t comfortable_lines = 3;
/// The share of a slice's depth at which a label inside it wraps.
constexpr double inside_share = 0.75;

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

/// Wraps a slice's label and remembers how, as the search for a pie asks thousands of times.
class SliceText {
public:
    SliceText(PendingLabel label, double scale, typeset::Shaper& shaper)
        : whole_(std::move(label)), shaper_(&shaper) {
        shrink(whole_, scale, shaper);
        widest_word_ = shaper.widest_word(whole_.text.string(), whole_.text.style);
    }

    /// Centred text has its detail below; in other text it takes some of the width.
    const LabelText& within(double width, Align align) {
        const double own = whole_.text.main->size.width;
        width -= align == Align::center ? 0 : whole_.size().width - own;
        width = std::max(widest_word_, std::min(width, own));
        std::map<double, LabelText>& forms = forms_[align];
        // Text that was wrapped for more room, and fits in this too, would wrap alike.
        if (const auto known = forms.lower_bound(width);
            known != forms.end() &&
            (known->first == width || known->second.main->size.width <= width)) {
            return known->second;
        }
        PendingLabel form = whole_;
        form.text.detail_below = align == Align::center;
        wrap(form, width, *shaper_, width, align);
        return forms.emplace(width, std::move(form.text)).first->second;
    }

private:
    PendingLabel whole_;
    typeset::Shaper* shaper_;
    double widest_word_ = 0;
    /// By the greatest width that is known to give that form.
    std::map<Align, std::map<double, LabelText>> forms_;
};

/// A slice's text for each `RadialSide`.
using SliceForms = std::array<const LabelText*, 3>;

/// Looks for the largest pie, turned the least, that leaves room for its labels.
class PieSearch {
public:
    PieSearch(const Pie& pie, const PanelSpace& space) : pie_(pie), space_(space) {}

    /// Gives each label its candidate, if any pie allows it. Later calls must pass fewer of them.
    std::optional<PieRoom> run(std::span<PendingLabel> labels) {
        labels_ = labels;
        for (const PieStage& stage : pie_stages) {
            if (const auto room = try_radii(stage)) {
                return room;
            }
        }
        return std::nullopt;
    }

private:
    std::optional<PieRoom> try_radii(const PieStage& stage) {
        const Box& frame = space_.frame;
        label::RadialProblem problem{frame, frame.center(),
                                     std::min(frame.width(), frame.height()) / 2, pie_.hole};
        for (int attempt = 0; attempt < stage.radii; ++attempt, problem.radius *= radius_step) {
            check_not_cancelled(space_.context.stop);
            for (const double x : centers_for(stage, problem.radius)) {
                problem.center.x = x;
                for (const double ring_gap : stage.aside ? far_rings : near_rings) {
                    problem.ring_gap = ring_gap;
                    if (try_turns(problem, stage)) {
                        return PieRoom{problem.center, problem.radius, problem.start};
                    }
                }
            }
        }
        return std::nullopt;
    }

    std::vector<double> centers_for(const PieStage& stage, double radius) const {
        const double middle = space_.frame.center().x;
        if (!stage.aside) {
            return {middle};
        }
        // A pie that may turn can always face right.
        const double spare = space_.frame.width() / 2 - radius;
        return {middle - spare / 3, pie_.start ? middle + spare / 3 : middle - spare};
    }

    bool try_turns(label::RadialProblem& problem, const PieStage& stage) {
        const std::vector<SliceForms> forms = forms_for(problem, stage.type_scale);
        const std::vector<label::RadialLabel> sized = radial_labels(forms, stage.most_lines);
        const int turns = stage.turns && !pie_.start ? turns_tried : 1;
        for (int step = 0; step < turns; ++step) {
            // 0, 1, -1, 2, -2, ... so that the pie turns as little as it can.
            const int notches = step % 2 == 1 ? (step + 1) / 2 : -step / 2;
            problem.start =
                pie_.start.value_or(twelve_o_clock) + 2 * std::numbers::pi * notches / turns_tried;
            if (const auto places = label::place_radial(problem, sized)) {
                apply(*places, forms);
                return true;
            }
        }
        return false;
    }

    std::vector<SliceForms> forms_for(const label::RadialProblem& problem, double type_scale) {
        std::vector<SliceText>& texts = texts_[type_scale];
        while (texts.size() < labels_.size()) {
            texts.emplace_back(labels_[texts.size()], type_scale, space_.context.shaper);
        }
        const double reach = problem.radius + problem.ring_gap + label::ring_to_text;
        std::vector<SliceForms> forms;
        forms.reserve(labels_.size());
        for (SliceText& text : std::span(texts).first(labels_.size())) {
            forms.push_back(
                {&text.within(inside_share * problem.radius * (1 - pie_.hole), Align::center),
                 &text.within(problem.center.x - problem.frame.x0 - reach, Align::right),
                 &text.within(problem.frame.x1 - problem.center.x - reach, Align::left)});
        }
        return forms;
    }

    std::vector<label::RadialLabel> radial_labels(std::span<const SliceForms> forms,
                                                  std::size_t most_lines) const {
        const auto size_of = [&](const LabelText* text, bool allowed) {
            return allowed ? std::optional(text->size()) : std::nullopt;
        };
        const auto air_of = [&](const LabelText* text) {
            return text->lines() > 1 && most_lines <= comfortable_lines ? wrapped_air : 0;
        };
        std::vector<label::RadialLabel> sized;
        sized.reserve(forms.size());
        for (const auto& [inside, left, right] : forms) {
            const PendingLabel& label = labels_[sized.size()];
            sized.push_back({pie_.slices[label.item()], size_of(inside, label.options().inside),
                             size_of(left, left->lines() <= most_lines),
                             size_of(right, right->lines() <= most_lines), air_of(left),
                             air_of(right)});
        }
        return sized;
    }

    void apply(std::span<const label::RadialPlace> places,
               std::span<const SliceForms> forms) const {
        for (std::size_t i = 0; i < places.size(); ++i) {
            const auto& [side, box, anchor, leader] = places[i];
            PendingLabel& label = labels_[i];
            label.text = *forms[i][static_cast<std::size_t>(side)];
            label.anchor = anchor;
            label.candidates = {
                {box, side == label::RadialSide::inside ? label.request->ground : std::nullopt,
                 leader}};
        }
    }

    const Pie& pie_;
    const PanelSpace& space_;
    std::span<PendingLabel> labels_;
    std::map<double, std::vector<SliceText>> texts_;
};

} // namespace

// When not even a small pie leaves room, the least important labels get no candidate.
Fitted offer(const Pie& pie, std::span<PendingLabel> labels, const PanelSpace& space) {
    std::ranges::stable_sort(labels, std::greater(), [&](const PendingLabel& label) {
        return std::pair(label.priority(), pie.slices[label.item()].span());
    });
    // Two columns of the smallest readable text hold no more than this.
    const auto most = static_cast<std::size_t>(std::min(space.frame.height() / 5, 200.0));
    PieSearch search(pie, space);
    // With no labels at all the first pie fits, so this ends.
    for (std::size_t count = std::min(labels.size(), most);;
         count -= std::max<std::size_t>(1, count / 6)) {
        if (const auto room = search.run(labels.first(count))) {
            return {*room};
        }
    }
}

} // namespace legible::placement
