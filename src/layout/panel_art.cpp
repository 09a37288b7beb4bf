#include "layout/panel_art.hpp"

#include "label/cancel.hpp"
#include "layout/labels/callout_room.hpp"
#include "layout/labels/callouts.hpp"
#include "layout/labels/controls.hpp"
#include "layout/labels/line_labels.hpp"
#include "layout/labels/scatter_labels.hpp"
#include "layout/labels/seats.hpp"
#include "layout/labels/series_ends.hpp"

namespace legible {
namespace {

/// How far a mark may reach past an end that is not fixed: more than half of any line's width.
constexpr double unclipped_reach = 100;
constexpr double corner_inset = 8;

std::optional<Box> clip_for(const Canvas& canvas) {
    const bool x = canvas.x.domain().is_clipped();
    const bool y = canvas.y.domain().is_clipped();
    if (!x && !y) {
        return std::nullopt;
    }
    return grown(canvas.frame, x ? 1 : unclipped_reach, y ? 1 : unclipped_reach);
}

/// Whether a filled item may show within the box. Labels may lie on these, but a legend may not.
bool may_fill(const scene::Item& item, const Box& box) {
    if (const auto* rectangle = std::get_if<scene::Rectangle>(&item)) {
        return overlap(rectangle->box, box);
    }
    if (const auto* shape = std::get_if<scene::Shape>(&item)) {
        // An outline that has points straight above and below the box, or in it, may enclose it.
        Extent heights;
        const std::vector<Point>& points = shape->path.points;
        for (std::size_t i = 0; i < points.size(); ++i) {
            if (const auto part = clipped({points[i], points[(i + 1) % points.size()]},
                                          {box.x0, -HUGE_VAL, box.x1, HUGE_VAL})) {
                heights.include(part->from.y);
                heights.include(part->to.y);
            }
        }
        return heights.low < box.y1 && heights.high > box.y0;
    }
    return std::holds_alternative<scene::Image>(item);
}

} // namespace

PanelArt::PanelArt(const Panel& panel, const Axes& axes, const ChartContext& context)
    : axes_(&axes), context_(&context) {
    LeaderCost leader_cost;
    for (std::size_t i = 0; i < panel.drawings.size(); ++i) {
        label::throw_if_cancelled(context.stop);
        const Mark::Definition& mark = context.chart.marks[i].definition();
        Artwork art;
        const Canvas canvas{axes.place().frame, axes.x(), axes.y(mark.axis), art};
        panel.drawings[i]->draw(canvas);
        apply_label_controls(canvas, context);
        for (LabelRequest& request : art.labels) {
            request.mark_type = mark.traits.type;
            labels_.push_back(std::move(request));
        }
        layers_.push_back(
            {std::move(art.items), mark.traits.clipped ? clip_for(canvas) : std::nullopt});
        std::ranges::move(art.edges, std::back_inserter(edges_));
        std::ranges::copy(art.solids, std::back_inserter(solids_));
        std::ranges::move(art.labelings, std::back_inserter(labelings_));
        leader_cost = art.leader_cost ? art.leader_cost : leader_cost;
    }
    for (LabelRequest& request : labels_) {
        request.leader_cost = leader_cost;
    }
}

Insets PanelArt::wanted_gutters() const {
    Insets gutters = callout_gutters(labels_, *axes_, *context_);
    if (gutters.right == 0) {
        gutters.right = series_end_gutter(labels_, axes_->place(), *context_);
    }
    return gutters;
}

Clutter& PanelArt::clutter() {
    if (!clutter_) {
        clutter_.emplace(axes_->place().frame);
        for (const scene::Layer& layer : layers_) {
            clutter_->add_items(layer.items);
        }
        for (const std::vector<Point>& edge : edges_) {
            clutter_->add_line(edge);
        }
        for (const Solid& solid : solids_) {
            clutter_->add_solid(solid);
        }
    }
    return *clutter_;
}

std::optional<Point> PanelArt::claim_empty_corner(Size size) {
    const Box room = grown(axes_->place().frame, -corner_inset);
    const Point last{room.x1 - size.width, room.y1 - size.height};
    for (const Point corner :
         {Point{last.x, room.y0}, Point{room.x0, room.y0}, last, Point{room.x0, last.y}}) {
        const Box box = grown(box_at(corner, size), corner_inset - 1);
        const auto fills = [&](const scene::Layer& layer) {
            return std::ranges::any_of(
                layer.items, [&](const scene::Item& item) { return may_fill(item, box); });
        };
        if (contains(axes_->place().frame, box) && clutter().is_clear(box, false) &&
            std::ranges::none_of(layers_, fills)) {
            clutter().add_text(box);
            return corner;
        }
    }
    return std::nullopt;
}

void PanelArt::paint(Sheet& sheet, std::vector<KeyEntry>& key) && {
    Sheet labels{.layers = {}, .labelings = std::move(labelings_), .dropped = {}, .warnings = {}};
    if (!labels_.empty()) {
        place_labels({*context_, axes_->place(), clutter(), labels, key});
    }
    axes_->paint_below_marks(sheet);
    std::ranges::move(layers_, std::back_inserter(sheet.layers));
    axes_->paint_above_marks(sheet);
    sheet.append(std::move(labels));
}

// The labelers with the least freedom go first, and what they place is in the way of the rest.
void PanelArt::place_labels(const LabelJob& job) {
    LabelRequests rest = place_callouts(seat_labels(std::move(labels_), job), job);
    std::ranges::move(place_series_ends(take_route(rest, Route::series_end), job),
                      std::back_inserter(rest));
    place_scatter_labels(place_line_labels(std::move(rest), job), job);
}

} // namespace legible
