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
constexpr double most_on_others = 0.3;

std::vector<Candidate> candidates_at(std::span<const Point> centers, Size size, bool overhangs,
                                     const RegionName& name, MapPlan& plan) {
    std::vector<Candidate> found;
    for (const Point center : centers) {
        const Box box = box_around(center, size);
        const auto strays = [&] {
            return !contains(plan.space.frame, box) ||
                   plan.land.shares_of(box, name.region).others > most_on_others;
        };
        if (!(overhangs && strays()) && !plan.taken.blocks_label(box)) {
            found.push_back(
                {.box = box, .ground = name.label->request->ground, .overhangs = overhangs});
        }
    }
    return found;
}

std::vector<Candidate> mostly_inside(Size size, double share, const RegionName& name,
                                     MapPlan& plan) {
    return candidates_at(name.polygon.centers_mostly_inside(size, share), size, true, name, plan);
}

std::vector<Candidate> wholly_inside(Size size, const RegionName& name, MapPlan& plan) {
    const std::vector<Point> centers =
        name.polygon.centers_inside({size.width + 2 * region_air, size.height});
    return centers.empty() ? mostly_inside(size, as_good_as_inside, name, plan)
                           : candidates_at(centers, size, false, name, plan);
}

/// Gathers the name's forms, as far as the first that fits inside.
void fit_inside(RegionName& name, MapPlan& plan) {
    PendingLabel& label = *name.label;
    std::vector<Candidate> found;
    const auto fits = [&](std::span<const PendingLabel> tried) {
        const LabelText& form = tried.front().text;
        if (name.forms.empty() || name.forms.back().size() != form.size()) {
            name.forms.push_back(form);
            if (label.options().inside) {
                found = wholly_inside(form.size(), name, plan);
            }
        }
        return !found.empty();
    };
    const double width = label.text.main->size.width;
    TextForms forms{.align = typeset::Align::center, .may_shrink = true};
    if (!label.options().wrap) {
        forms.widths = {HUGE_VAL, two_lines * width, three_lines * width};
    }
    if (fit_text({&label, 1}, forms, fits, plan.space.context)) {
        plan.settle(name, name.forms.back(), std::move(found));
    }
}

/// Takes the form that overhangs least.
void fit_overhanging(const RegionName& name, MapPlan& plan) {
    std::vector<Candidate> best;
    const LabelText* best_form = nullptr;
    double most = 0;
    for (const LabelText& form : name.forms) {
        if (form.style.size > name.forms.back().style.size) {
            continue;
        }
        std::vector<Candidate> found = mostly_inside(form.size(), least_inside, name, plan);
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

void plan_inside(MapPlan& plan) {
    for (RegionName& name : plan.names) {
        check_not_cancelled(plan.space.context.stop);
        fit_inside(name, plan);
    }
    for (const RegionName& name : plan.names) {
        check_not_cancelled(plan.space.context.stop);
        if (!name.is_planned() && name.label->options().inside) {
            fit_overhanging(name, plan);
        }
    }
}

} // namespace legible::placement
