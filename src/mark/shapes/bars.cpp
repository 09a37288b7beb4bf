#include "mark/shapes/bars.hpp"

namespace legible {
namespace {

/// The share of a category's step that its bars fill; thin bars close up, as gaps would flicker.
constexpr double filled_share = 0.76;
constexpr double least_step_with_gap = 3;
/// What each of two bars that meet gives up, unless it is so short that little would be left.
constexpr double bar_seam = 1;
constexpr double least_length_with_seam = 4;

} // namespace

void draw_bar(const BarShape& bar, const Canvas& canvas) {
    canvas.add(scene::Rectangle{bar.box(), bar.fill});
    canvas.add_solid(bar.box(), bar.fill);
}

void draw_seams(std::vector<BarShape> bars, Color paper, const Canvas& canvas) {
    for (BarShape& bar : bars) {
        std::tie(bar.from, bar.to) = std::minmax({bar.from, bar.to});
    }
    std::ranges::sort(bars, {},
                      [](const BarShape& bar) { return std::tuple(bar.center, bar.from, bar.to); });
    // The furthest that the bars before this one reach in its row.
    double reached = -HUGE_VAL;
    for (std::size_t i = 0; i < bars.size(); ++i) {
        const BarShape& bar = bars[i];
        const auto add_seam = [&](double at) {
            if (bar.to - bar.from >= least_length_with_seam) {
                canvas.add(scene::Rule{bar.orientation.point(bar.center - bar.thickness / 2, at),
                                       bar.orientation.point(bar.center + bar.thickness / 2, at),
                                       {paper, bar_seam}});
            }
        };
        const bool is_last = i + 1 == bars.size() || bars[i + 1].center != bar.center;
        if (bar.from < reached + bar_seam) {
            add_seam(bar.from + bar_seam / 2);
        }
        if (bar.to < reached || (!is_last && bars[i + 1].from < bar.to + bar_seam)) {
            add_seam(bar.to - bar_seam / 2);
        }
        reached = is_last ? -HUGE_VAL : std::max(reached, bar.to);
    }
}

void draw_tick(const BarShape& bar, double at, const scene::Stroke& stroke, const Canvas& canvas) {
    canvas.add_rule(bar.orientation.point(bar.center - bar.thickness / 2, at),
                    bar.orientation.point(bar.center + bar.thickness / 2, at), stroke);
}

void draw_stem(const BarShape& bar, const scene::Stroke& stroke, const Canvas& canvas) {
    canvas.add_rule(bar.orientation.point(bar.center, bar.from),
                    bar.orientation.point(bar.center, bar.to), stroke);
}

LaneFit fit_lane(const PositionScale& scale, double position, Lane lane, double thickest) {
    const auto lanes = static_cast<double>(lane.count);
    const double share = scale.step() < least_step_with_gap ? 1 : filled_share;
    const double pitch = std::min(scale.step() * share / static_cast<double>(lane.most), thickest);
    const double gap = lane.most > 1 && pitch > least_step_with_gap ? 1 : 0;
    return {scale(position) + pitch * (static_cast<double>(lane.index) - (lanes - 1) / 2),
            pitch - gap, lane.most > 1 ? pitch : scale.step()};
}

} // namespace legible
