#include "mark/timeline/spine_direct.hpp"

#include "label/line/line.hpp"

namespace legible {
namespace {

using label::LineModel;

/// The length of the stalk from a marker to its label, and the air at its end.
constexpr double stalk = 7;
constexpr double stalk_air = 2;
/// From a corner label's pole to its text.
constexpr double pole_inset = 4;

/// A sliding label's stalk meets its text at least this far from the end.
constexpr double stalk_inset = 2.5;

/// Between neighbours: words in a row need more than lines in a column.
double spacing_on(const Spine& spine) {
    return spine.bearing.level ? 10 : 2;
}

/// The labeler's boxes hold the text with its stalk and spacing, and are all equally deep.
label::LineProblem problem_of(std::span<const LabelRequest> labels, const Spine& spine,
                              LineModel model) {
    label::LineProblem problem{.model = model};
    Size most;
    for (const LabelRequest& label : labels) {
        const Size size = spine.turned(label.size());
        const double inset = model == LineModel::sliding ? 0 : pole_inset;
        problem.sites.push_back({.x = station_of(label, spine),
                                 .w = size.width + spacing_on(spine) + inset,
                                 .text = label.shaped.text});
        most = {std::max(most.width, problem.sites.back().w), std::max(most.height, size.height)};
    }
    for (label::LineSite& site : problem.sites) {
        site.w = model == LineModel::sliding ? most.width : site.w;
        site.h = spine.clearance + stalk + stalk_air + most.height;
    }
    return problem;
}

/// Where the text starts within the labeler's box: by its pole, or as near centred as it can be.
double text_start(const Box& slot, double station, double length, const Spine& spine,
                  LineModel model) {
    if (model == LineModel::sliding) {
        const double air = spacing_on(spine) / 2;
        return std::max(slot.x0 + air, std::min(station - length / 2, slot.x1 - air - length));
    }
    const double inset = spine.bearing.level ? pole_inset : spacing_on(spine);
    return slot.center().x > station ? station + inset : station - inset - length;
}

Berth berth_in(const Box& slot, const LabelRequest& label, const Spine& spine, LineModel model) {
    const double station = station_of(label, spine);
    const Size size = spine.turned(label.size());
    const double start = text_start(slot, station, size.width, spine, model);
    // The labeler's y grows downwards, so that its first choice, above, is the spine's front.
    const double side = slot.center().y < 0 ? 1 : -1;
    const double near = spine.clearance + stalk + stalk_air;
    const bool beside = model != LineModel::sliding;
    const double tip = beside ? near + size.height : near - stalk_air;
    Berth berth{
        box_between({start, side * near}, {start + size.width, side * (near + size.height)}),
        {{station, side * spine.clearance}, {station, side * tip}}};
    if (spine.bearing.level ? beside && start < station : side < 0) {
        berth.align = typeset::Align::right;
    } else if (spine.bearing.level && !beside) {
        berth.align = typeset::Align::center;
    }
    return berth;
}

/// Which of the labeler's boxes an attempt may use.
enum class Corners { front_and_forwards, forwards, any };

std::optional<DirectLabels> attempt(std::span<const LabelRequest> labels, const Spine& spine,
                                    LineModel model, Corners corners, const std::stop_token& stop) {
    DirectLabels direct{{}, problem_of(labels, spine, model), {}};
    const auto permit = [&](std::size_t site, const Box& slot) {
        const Box text = berth_in(slot, labels[site], spine, model).box;
        const bool may_be_behind = spine.has_back && corners != Corners::front_and_forwards;
        const double station = direct.problem.sites[site].x;
        if (model == LineModel::sliding && !labels[site].options->model &&
            std::min(station - text.x0, text.x1 - station) <
                std::min(stalk_inset, text.width() / 3)) {
            return false;
        }
        return spine.along.holds(text.x0) && spine.along.holds(text.x1) &&
               (may_be_behind || text.y0 > 0) && (corners == Corners::any || slot.x1 > station);
    };
    if (model == LineModel::corners &&
        !label::line::all_corners_fit(direct.problem, permit, stop)) {
        return std::nullopt;
    }
    direct.placement = label::line::place_permitted(direct.problem, permit, stop);
    for (const label::PlacedLabel& placed : direct.placement.labels) {
        direct.berths.emplace_back(berth_in(placed.box, labels[placed.site], spine, model));
    }
    const bool fits =
        direct.placement.feasible && reach_of(direct.berths, spine).span() <= spine.depth;
    return fits ? std::optional(std::move(direct)) : std::nullopt;
}

} // namespace

std::optional<DirectLabels> label_directly(std::span<const LabelRequest> labels, const Spine& spine,
                                           const std::stop_token& stop) {
    const std::optional<LineModel> model = labels.front().options->model;
    if (!model || model == LineModel::sliding) {
        auto direct = attempt(labels, spine, LineModel::sliding, Corners::any, stop);
        // Corner labels beside an upright spine are underlined, and read worse than a column.
        if (direct || model || !spine.bearing.level) {
            return direct;
        }
    }
    for (const Corners corners : {Corners::front_and_forwards, Corners::forwards, Corners::any}) {
        if (auto direct = attempt(labels, spine, LineModel::corners, corners, stop)) {
            return direct;
        }
    }
    return std::nullopt;
}

std::optional<Labeling> report_of(DirectLabels direct, const Spine& spine, double across) {
    if (!spine.bearing.level && direct.problem.model == LineModel::sliding) {
        return std::nullopt;
    }
    for (label::LineSite& site : direct.problem.sites) {
        const Point at = spine.on_canvas(Point{site.x, 0}, across);
        const Size size = spine.turned({site.w, site.h});
        site = {.x = at.x, .y = at.y, .w = size.width, .h = size.height, .text = site.text};
    }
    for (label::PlacedLabel& placed : direct.placement.labels) {
        const Box& box = placed.box;
        placed.box = spine.on_canvas(Box{box.x0, -box.y1, box.x1, -box.y0}, across);
    }
    return Labeling{.method = "line",
                    .line = std::move(direct.problem),
                    .placement = std::move(direct.placement)};
}

} // namespace legible
