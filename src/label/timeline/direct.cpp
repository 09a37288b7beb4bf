// Each label, with the stem from its event and some spacing, is one box for the line labeler. The
// tidiest arrangements are tried first: centred labels, then ones that all run forwards.
#include "label/timeline/direct.hpp"

#include "label/line/line.hpp"

namespace legible::label::timeline {
namespace {

/// The length of the stem from a marker to its label, and the air at its end.
constexpr double stem = 7;
constexpr double stem_air = 2;
/// From a corner label's pole to its text.
constexpr double pole_inset = 4;

/// A sliding label's stem meets its text at least this far from the end.
constexpr double stem_inset = 2.5;

/// Between neighbours: words in a row need more than lines in a column.
double spacing_on(const Spine& spine) {
    return spine.orientation.horizontal ? 10 : 2;
}

/// The labeler's boxes hold the text with its stem and spacing, and are all equally deep.
LineProblem problem_of(std::span<const EventLabel> labels, const Spine& spine, LineModel model) {
    LineProblem problem{.model = model};
    Size most;
    for (const EventLabel& label : labels) {
        const Size size = spine.turned(label.size);
        const double inset = model == LineModel::sliding ? 0 : pole_inset;
        problem.sites.push_back({.x = label.position,
                                 .w = size.width + spacing_on(spine) + inset,
                                 .text = std::string(label.text)});
        most = {std::max(most.width, problem.sites.back().w), std::max(most.height, size.height)};
    }
    for (LineSite& site : problem.sites) {
        site.w = model == LineModel::sliding ? most.width : site.w;
        site.h = spine.clearance + stem + stem_air + most.height;
    }
    return problem;
}

/// Where the text starts within the labeler's box: by its pole, or as near centred as it can be.
double text_start(const Box& slot, double position, double length, const Spine& spine,
                  LineModel model) {
    if (model == LineModel::sliding) {
        const double air = spacing_on(spine) / 2;
        return std::max(slot.x0 + air, std::min(position - length / 2, slot.x1 - air - length));
    }
    const double inset = spine.orientation.horizontal ? pole_inset : spacing_on(spine);
    return slot.center().x > position ? position + inset : position - inset - length;
}

Place place_in(const Box& slot, const EventLabel& label, const Spine& spine, LineModel model) {
    const double position = label.position;
    const Size size = spine.turned(label.size);
    const double start = text_start(slot, position, size.width, spine, model);
    // The labeler's y grows downwards, so that its first choice, above, is the spine's front.
    const double side = slot.center().y < 0 ? 1 : -1;
    const double near = spine.clearance + stem + stem_air;
    const bool beside = model != LineModel::sliding;
    const double tip = beside ? near + size.height : near - stem_air;
    return {box_between({start, side * near}, {start + size.width, side * (near + size.height)}),
            {{position, side * spine.clearance}, {position, side * tip}}};
}

/// Which of the labeler's boxes an attempt may use.
enum class Corners {
    front_and_forwards,
    forwards,
    over_the_stem, ///< For sliding labels: the stem meets the text, and not just its box.
    any,
};

std::optional<DirectLabels> attempt(std::span<const EventLabel> labels, const Spine& spine,
                                    LineModel model, Corners corners, const std::stop_token& stop) {
    DirectLabels direct{{}, problem_of(labels, spine, model), {}};
    const auto permit = [&](std::size_t site, const Box& slot) {
        const Box text = place_in(slot, labels[site], spine, model).box;
        const bool may_be_behind = spine.has_back && corners != Corners::front_and_forwards;
        const double position = direct.problem.sites[site].x;
        if (corners == Corners::over_the_stem && std::min(position - text.x0, text.x1 - position) <
                                                     std::min(stem_inset, text.width() / 3)) {
            return false;
        }
        return spine.along.holds(text.x0) && spine.along.holds(text.x1) &&
               (may_be_behind || text.y0 > 0) &&
               (corners >= Corners::over_the_stem || slot.x1 > position);
    };
    if (model == LineModel::corners && !line::all_corners_fit(direct.problem, permit, stop)) {
        return std::nullopt;
    }
    direct.placement = line::place_permitted(direct.problem, permit, stop);
    for (const PlacedLabel& placed : direct.placement.labels) {
        direct.places.emplace_back(place_in(placed.box, labels[placed.site], spine, model));
    }
    const bool fits =
        direct.placement.feasible && reach_of(direct.places, spine).span() <= spine.depth;
    return fits ? std::optional(std::move(direct)) : std::nullopt;
}

} // namespace

std::optional<DirectLabels> label_directly(std::span<const EventLabel> labels, const Spine& spine,
                                           std::optional<LineModel> asked,
                                           const std::stop_token& stop) {
    if (!asked || asked == LineModel::sliding) {
        auto direct = attempt(labels, spine, LineModel::sliding,
                              asked ? Corners::any : Corners::over_the_stem, stop);
        // Corner labels beside a vertical spine are underlined, and read worse than a column.
        if (direct || asked || !spine.orientation.horizontal) {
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

std::optional<DirectLabels> on_canvas(DirectLabels direct, const Spine& spine, double across) {
    if (!spine.orientation.horizontal && direct.problem.model == LineModel::sliding) {
        return std::nullopt;
    }
    for (LineSite& site : direct.problem.sites) {
        const Point at = spine.on_canvas(Point{site.x, 0}, across);
        const Size size = spine.turned({site.w, site.h});
        site = {.x = at.x, .y = at.y, .w = size.width, .h = size.height, .text = site.text};
    }
    for (PlacedLabel& placed : direct.placement.labels) {
        const Box& box = placed.box;
        placed.box = spine.on_canvas(Box{box.x0, -box.y1, box.x1, -box.y0}, across);
    }
    return direct;
}

} // namespace legible::label::timeline
