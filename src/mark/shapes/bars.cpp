#include "mark/shapes/bars.hpp"

namespace legible {
namespace {

/// The share of a category's step that its bars fill; thin bars close up, as gaps would flicker.
constexpr double filled_share = 0.76;
constexpr double least_step_with_gap = 3;

} // namespace

void draw_bar(const BarShape& bar, const Canvas& canvas) {
    canvas.add(scene::Rectangle{bar.box(), bar.fill});
    canvas.add_solid(bar.box(), bar.fill);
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
