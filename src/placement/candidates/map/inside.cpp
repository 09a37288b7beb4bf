#include "placement/candidates/map/plan.hpp"
#include "placement/text_fit.hpp"
#include "support/cancel.hpp"

namespace legible::placement {
namespace {

/// Air between the ends of a name and its region's border.
constexpr double region_air = 1;
/// A name wraps to these shares of its width, which make two lines and three.
constexpr double two_lines = 0.65;
constexpr double three_lines = 0.4;
/// With this much of its box inside, only a name's empty corners are not.
constexpr double as_good_as_inside = 0.94;
/// Failing that it may overhang, if this much is inside and no more than that on other regions.
constexpr double least_inside = 0.6;
constexpr double inside_when_slight = 0.75;
constexpr double most_on_others = 0.3;
constexpr double least_overhang_contrast = 4;
/// To make room for a neighbour's name it gives up no more than this share, or it would straddle
/// their border. To dodge another mark it may go anywhere.
constexpr double usual_tolerance = 0.12;
constexpr double any_tolerance = 1;

/// A map is crowded when more than this share of its names shrink, or do not fit inside.
constexpr double most_squeezed = 0.4;

// What a form and its place cost, where a step down in size is about 1. A place is tight without
// the comfortable air at each end, and is charged for each width of its region from near the
// middle.
constexpr double cost_of_shrinking = 11;
constexpr double cost_of_line = 0.3;
constexpr double cost_of_tightness = 0.6;
constexpr double comfortable_air = 4;
constexpr double cost_off_middle = 5;
constexpr double near_middle = 0.2;

/// A halo keeps borders out of the letters, but shows as a blot on the sea. There it is only for a
/// name that could not be read without it.
bool needs_halo(const Box& box, const RegionName& name, const MapPlan& plan) {
    const Color ink = ink_on(plan.features[name.region].fill);
    const std::vector<label::Land::Region> under = plan.land.regions_in(box);
    return std::ranges::count(under, label::Land::sea) == 0 ||
           std::ranges::any_of(under, [&](label::Land::Region region) {
               const Color ground = region == label::Land::sea ? plan.space.context.theme.paper
                                                               : plan.features[region].fill;
               return contrast(ink, ground) < least_overhang_contrast;
           });
}

std::optional<Candidate> overhanging(const Box& box, const RegionName& name, const MapPlan& plan) {
    if (!contains(plan.space.frame, box) ||
        plan.land.shares_of(box, name.region).others > most_on_others) {
        return std::nullopt;
    }
    return Candidate{.box = box,
                     .ground = name.label->request->ground,
                     .has_ground_halo = needs_halo(box, name, plan)};
}

/// Those that are clear of other names, and first those that hide no other region's dot.
std::vector<Candidate> clear_ones(std::vector<Candidate> found, const RegionName& name,
                                  MapPlan& plan) {
    std::erase_if(found,
                  [&](const Candidate& place) { return plan.taken.blocks_label(place.box); });
    std::ranges::stable_partition(found, [&](const Candidate& place) {
        bool hides_dot = false;
        plan.dots.for_each_in(place.box, [&](std::uint32_t other) {
            hides_dot =
                hides_dot || (&plan.names[other] != &name && !plan.names[other].is_planned());
        });
        return !hides_dot;
    });
    return found;
}

std::vector<Candidate> mostly_inside(Size size, double share, const RegionName& name,
                                     MapPlan& plan) {
    std::vector<Candidate> found;
    for (const Point center : name.polygon.centers_mostly_inside(size, share, usual_tolerance)) {
        if (std::optional<Candidate> place = overhanging(box_around(center, size), name, plan)) {
            found.push_back(std::move(*place));
        }
    }
    return clear_ones(std::move(found), name, plan);
}

std::vector<Candidate> wholly_inside(Size size, const RegionName& name, MapPlan& plan) {
    std::vector<Candidate> found;
    for (const Point center :
         name.polygon.centers_inside({size.width + 2 * region_air, size.height})) {
        found.push_back({box_around(center, size), name.label->request->ground});
    }
    return found.empty() ? mostly_inside(size, as_good_as_inside, name, plan)
                         : clear_ones(std::move(found), name, plan);
}

double cost_of_place(const Box& box, const RegionName& name) {
    const bool is_tight = !name.polygon.holds(size_of(grown(box, comfortable_air, 0)));
    return (is_tight ? cost_of_tightness : 0) +
           cost_off_middle * std::max(0.0, name.polygon.off_middle(box.center()) - near_middle);
}

/// Gathers the name's forms, until none that is to come could do better than one that fits.
void fit_inside(RegionName& name, MapPlan& plan) {
    const PendingLabel& label = *name.label;
    std::vector<Candidate> best;
    std::size_t best_form = 0;
    double least = HUGE_VAL;
    const auto is_settled = [&](std::span<const PendingLabel> tried) {
        const LabelText& form = tried.front().text;
        const double shrinking = 1 - form.style.size / label.text.style.size;
        const double cost =
            cost_of_shrinking * shrinking + cost_of_line * static_cast<double>(form.lines() - 1);
        if (cost >= least || (!name.forms.empty() && name.forms.back().size() == form.size())) {
            return cost_of_shrinking * shrinking >= least;
        }
        name.forms.push_back(form);
        std::vector<Candidate> found = label.options().inside
                                           ? wholly_inside(form.size(), name, plan)
                                           : std::vector<Candidate>();
        const double total = found.empty() ? HUGE_VAL : cost + cost_of_place(found[0].box, name);
        if (total < least) {
            least = total;
            best = std::move(found);
            best_form = name.forms.size() - 1;
        }
        return least <= cost;
    };
    const double width = label.text.main->size.width;
    TextForms forms{.align = typeset::Align::center, .may_shrink = true};
    if (!label.options().wrap) {
        // Wrapping is dear, so only widths that can make a difference are tried.
        const double word =
            plan.space.context.shaper.widest_word(label.text.string(), label.text.style);
        for (const double share : {two_lines, three_lines}) {
            if (word < std::min(width, forms.widths.back())) {
                forms.widths.push_back(share * width);
            }
        }
    }
    fit_text({name.label, 1}, forms, is_settled, plan.space.context);
    if (!best.empty()) {
        plan.settle(name, name.forms[best_form], std::move(best));
    }
}

bool is_island(const RegionName& name, const MapPlan& plan) {
    const Box around = grown(name.polygon.bounds(), name.label->size().height);
    return plan.land.shares_of(around, name.region).others == 0;
}

/// Takes the form that overhangs least.
void fit_overhanging(const RegionName& name, double least_share, MapPlan& plan) {
    std::vector<Candidate> best;
    const LabelText* best_form = nullptr;
    double most = 0;
    for (const LabelText& form : name.forms) {
        if (form.style.size > name.forms.back().style.size) {
            continue;
        }
        std::vector<Candidate> found = mostly_inside(form.size(), least_share, name, plan);
        const double share = found.empty() ? 0 : name.polygon.share_inside(found.front().box);
        if (share > most) {
            most = share;
            best = std::move(found);
            best_form = &form;
        }
    }
    if (best_form) {
        plan.settle(name, *best_form, std::move(best));
    }
}

} // namespace

void add_small_spares(const RegionName& name, const MapPlan& plan) {
    PendingLabel small = *name.label;
    small.text = name.forms.front();
    shrink(small, type_scales.back(), plan.space.context.shaper);
    std::vector<Candidate>& candidates = name.label->candidates;
    for (const double share : {1.0, two_lines}) {
        const Size before = small.size();
        wrap(small, share * before.width, plan.space.context.shaper, HUGE_VAL,
             typeset::Align::center);
        if (share < 1 && small.size() == before) {
            return;
        }
        const auto text = std::make_shared<const LabelText>(small.text);
        const std::vector<Point> centers =
            name.polygon.centers_mostly_inside(small.size(), least_inside, any_tolerance);
        for (const Point center : centers) {
            if (std::optional<Candidate> spare =
                    overhanging(box_around(center, small.size()), name, plan)) {
                spare->text = text;
                candidates.push_back(std::move(*spare));
            }
        }
    }
}

void plan_inside(MapPlan& plan) {
    plan.index_dots();
    for (RegionName& name : plan.names) {
        check_not_cancelled(plan.space.context.stop);
        fit_inside(name, plan);
    }
    const auto squeezed = std::ranges::count_if(plan.names, [](const RegionName& name) {
        return !name.is_planned() || name.label->text.style.size < name.forms.front().style.size;
    });
    plan.is_crowded =
        static_cast<double>(squeezed) > most_squeezed * static_cast<double>(plan.names.size()) + 1;
}

void plan_overhanging(MapPlan& plan, Overhang overhang) {
    for (const RegionName& name : plan.names) {
        check_not_cancelled(plan.space.context.stop);
        if (!name.is_planned() && name.label->options().inside &&
            (overhang == Overhang::any || !is_island(name, plan))) {
            fit_overhanging(name, overhang == Overhang::slight ? inside_when_slight : least_inside,
                            plan);
        }
    }
}

} // namespace legible::placement
