#include "layout/panel_contents.hpp"

#include "support/cancel.hpp"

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

/// A layer for each mark, but what marks raise lies just above the last of those that do.
std::vector<scene::Layer> layers_of(std::span<MarkContents> marks,
                                    std::span<const std::optional<Box>> clips) {
    std::vector<scene::Layer> layers;
    std::vector<scene::Layer> raised;
    std::ptrdiff_t under_raised = 0;
    for (std::size_t i = 0; i < marks.size(); ++i) {
        std::vector<scene::Item>& items = marks[i].items;
        if (marks[i].first_raised) {
            const auto first = items.begin() + static_cast<std::ptrdiff_t>(*marks[i].first_raised);
            raised.push_back(
                {{std::move_iterator(first), std::move_iterator(items.end())}, clips[i]});
            items.erase(first, items.end());
            under_raised = std::ssize(layers) + 1;
        }
        layers.push_back({std::move(items), clips[i]});
    }
    layers.insert(layers.begin() + under_raised, std::move_iterator(raised.begin()),
                  std::move_iterator(raised.end()));
    return layers;
}

} // namespace

PanelContents::PanelContents(const Panel& panel, const Axes& axes, placement::PanelLabels labels)
    : axes_(&axes), labels_(std::move(labels)), marks_(panel.drawings.size()) {
    const ChartContext& context = labels_.space().context;
    for (std::size_t i = 0; i < marks_.size(); ++i) {
        check_not_cancelled(context.stop);
        const Mark::Definition& mark = context.chart.marks[i].definition();
        const MarkRoom room = labels_.room_for(i);
        const Canvas canvas{axes.viewport(mark.axis), room, marks_[i], context.stop};
        panel.drawings[i]->draw(canvas);
        clips_.push_back(mark.traits.clipped ? clip_for(canvas) : std::nullopt);
    }
}

placement::Obstacles& PanelContents::obstacles() {
    if (!obstacles_) {
        obstacles_.emplace(axes_->place().frame);
        for (const MarkContents& mark : marks_) {
            check_not_cancelled(labels_.space().context.stop);
            obstacles_->add_mark(mark);
        }
    }
    return *obstacles_;
}

std::optional<Point> PanelContents::claim_empty_corner(Size size) {
    const Box room = grown(axes_->place().frame, -corner_inset);
    const Point last{room.x1 - size.width, room.y1 - size.height};
    for (const Point corner :
         {Point{last.x, room.y0}, Point{room.x0, room.y0}, last, Point{room.x0, last.y}}) {
        const Box box = grown(box_at(corner, size), corner_inset - 1);
        const auto fills = [&](const MarkContents& mark) {
            return std::ranges::any_of(
                mark.items, [&](const scene::Item& item) { return may_fill(item, box); });
        };
        if (contains(axes_->place().frame, box) && !obstacles().blocks_label(box) &&
            std::ranges::none_of(marks_, fills)) {
            obstacles().add_text(box);
            return corner;
        }
    }
    return std::nullopt;
}

void PanelContents::place_labels(placement::Outcome& outcome, unsigned threads) {
    if (labels_.size() > 0) {
        label_items_ = std::move(labels_).place(obstacles(), outcome, threads);
    }
    obstacles_.reset();
}

void PanelContents::paint(DisplayList& display) && {
    axes_->paint_below_marks(display);
    std::ranges::move(layers_of(marks_, clips_), std::back_inserter(display.layers));
    axes_->paint_above_marks(display);
    if (!label_items_.empty()) {
        display.layers.push_back({std::move(label_items_)});
    }
}

} // namespace legible
