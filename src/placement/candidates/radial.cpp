#include "label/radial/radial.hpp"

#include "placement/candidates/offer.hpp"
#include "placement/text_fit.hpp"
#include "support/cancel.hpp"

#include <map>
#include <numbers>
#include <numeric>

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
constexpr std::size_t turns_tried = 24;
/// A callout takes more lines than this only rather than let the pie get small.
constexpr std::size_t comfortable_lines = 3;
/// The share of a slice's depth at which a label inside it wraps.
constexpr double inside_share = 0.75;

/// Between a pie and the columns that rise beside it.
constexpr std::array column_gaps{14.0, 34.0};
/// Between the callouts of those columns, which are the last resort.
constexpr double tightest_callouts = 0.25;

/// Where a pie stands in its frame.
enum class Stance {
    centered,
    aside, ///< At one side, which leaves the rest to callouts that fan out far.
    /// At the bottom or top, with its slivers facing the rest, from where their callouts fan out
    /// to a column on either side.
    between_columns,
};

/// A family of pies to try, from the largest down.
struct PieStage {
    int radii = 0;
    bool turns = true;
    std::size_t most_lines = comfortable_lines;
    Stance stance = Stance::centered;
    double type_scale = 1;
};

/// From the best looking to the last resort.
constexpr std::array pie_stages{
    PieStage{.radii = 7, .turns = false},
    PieStage{.radii = 10},
    PieStage{.radii = 13, .stance = Stance::aside},
    PieStage{.radii = 15, .stance = Stance::aside, .type_scale = type_scales.back()},
    PieStage{.radii = 20, .most_lines = SIZE_MAX},
    PieStage{.radii = 20, .most_lines = SIZE_MAX, .type_scale = type_scales.back()},
    PieStage{.radii = 20, .stance = Stance::between_columns, .type_scale = type_scales.back()}};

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
    PieSearch(const Pie& pie, std::span<PendingLabel> labels, const PanelSpace& space)
        : pie_(pie), space_(space), all_(labels), whole_(labels.begin(), labels.end()) {}

    /// Gives that many labels, from the first, their candidates, if any pie allows it.
    std::optional<PieRoom> run(std::size_t count) {
        labels_ = all_.first(count);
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
            for (label::RadialProblem& posed : poses_for(stage, problem)) {
                if (try_turns(posed, stage)) {
                    return PieRoom{posed.center, posed.radius, posed.start};
                }
            }
        }
        return std::nullopt;
    }

    /// The centres and rings to try for a pie that is now in the middle.
    std::vector<label::RadialProblem> poses_for(const PieStage& stage,
                                                const label::RadialProblem& pie) const {
        std::vector<label::RadialProblem> poses;
        for (const Point center : centers_for(stage, pie.radius)) {
            for (const double gap : gaps_for(stage.stance)) {
                label::RadialProblem& pose = poses.emplace_back(pie);
                pose.center = center;
                pose.ring_gap = gap;
                if (stage.stance == Stance::between_columns) {
                    pose.widest_ring = pie.radius + gap;
                    pose.gap = tightest_callouts;
                    pose.ring_gap = std::max(gap, pie.frame.height() - 2 * pie.radius) + gap;
                }
            }
        }
        return poses;
    }

    static std::span<const double> gaps_for(Stance stance) {
        if (stance == Stance::between_columns) {
            return column_gaps;
        }
        return stance == Stance::aside ? far_rings : near_rings;
    }

    /// A pie that may turn can always face right, or up.
    std::vector<Point> centers_for(const PieStage& stage, double radius) const {
        const Point middle = space_.frame.center();
        const Point aside{space_.frame.width() / 2 - radius, 0};
        const Point down{0, space_.frame.height() / 2 - radius};
        switch (stage.stance) {
        case Stance::aside:
            return {middle - Point{aside.x / 3, 0},
                    pie_.start ? middle + Point{aside.x / 3, 0} : middle - aside};
        case Stance::between_columns:
            return pie_.start ? std::vector{middle + down, middle - down, middle}
                              : std::vector{middle + down};
        case Stance::centered:
            break;
        }
        return {middle};
    }

    /// The angles to start the pie at, the best first.
    std::vector<double> starts_for(const PieStage& stage) const {
        if (pie_.start || !stage.turns) {
            return {pie_.start.value_or(twelve_o_clock)};
        }
        std::vector<double> starts;
        if (stage.stance == Stance::between_columns) {
            // Notches are too coarse to share slivers out between the sides.
            const std::size_t step = 1 + labels_.size() / (2 * turns_tried);
            for (std::size_t i = 0; i < labels_.size(); i += step) {
                starts.push_back(twelve_o_clock - pie_.slices[labels_[i].item()].low);
            }
            return starts;
        }
        for (int step = 0; step < static_cast<int>(turns_tried); ++step) {
            // 0, 1, -1, 2, -2, ... so that the pie turns as little as it can.
            const int notches = step % 2 == 1 ? (step + 1) / 2 : -step / 2;
            starts.push_back(twelve_o_clock + 2 * std::numbers::pi * notches / turns_tried);
        }
        return starts;
    }

    bool try_turns(label::RadialProblem& problem, const PieStage& stage) {
        const std::vector<SliceForms> forms = forms_for(problem, stage.type_scale);
        const std::vector<label::RadialLabel> sized = radial_labels(forms, stage.most_lines);
        if (!label::may_fit_at_some_turn(problem, sized)) {
            return false;
        }
        for (const double start : starts_for(stage)) {
            problem.start = start;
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
            texts.emplace_back(whole_[texts.size()], type_scale, space_.context.shaper);
        }
        const double reach =
            std::min(problem.radius + problem.ring_gap, problem.widest_ring) + label::ring_to_text;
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
    std::span<PendingLabel> all_;
    /// As they were before any was given a place.
    PendingLabels whole_;
    /// Those that are being tried.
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
    const std::span tried = labels.first(std::min(labels.size(), most));
    PieSearch search(pie, tried, space);
    if (const auto room = search.run(tried.size())) {
        return {*room};
    }
    // By bisection. With no labels at all, the first pie fits.
    PieRoom room = search.run(0).value();
    for (std::size_t fits = 0, fails = tried.size(); fails - fits > 1;) {
        const std::size_t count = std::midpoint(fits, fails);
        const std::optional<PieRoom> found = search.run(count);
        room = found.value_or(room);
        (found ? fits : fails) = count;
    }
    return {room};
}

} // namespace legible::placement
