#include "layout/pass.hpp"

#include "layout/key.hpp"
#include "layout/legend.hpp"
#include "layout/panel_grid.hpp"
#include "layout/panel_placement.hpp"
#include "placement/text_fit.hpp"

#include <utility>

namespace legible {
namespace {

constexpr Size beside_legend{18, 12};

/// The room that a legend at one side leaves.
Room room_beside(Room room, LegendPosition position, Size legend) {
    if (legend.height == 0) {
        return room;
    }
    const Size taken{std::ceil(legend.width) + beside_legend.width,
                     std::ceil(legend.height) + beside_legend.height};
    room.box = inset(room.box, {.left = position == LegendPosition::left ? taken.width : 0,
                                .top = position == LegendPosition::top ? taken.height : 0,
                                .right = position == LegendPosition::right ? taken.width : 0,
                                .bottom = position == LegendPosition::bottom ? taken.height : 0});
    return room;
}

Room room_for_panels(Room room, double key_width) {
    room.box.x1 -= key_width > 0 ? key_width + beside_legend.width : 0;
    return room;
}

void paint_no_data(const Box& frame, const ChartContext& context, DisplayList& display) {
    const ResolvedTheme& theme = context.theme;
    typeset::ShapedText shaped =
        context.shaper.shape("No data", context.style(theme.subtitle_size));
    if (const Box box = box_around(frame.center(), shaped.size); contains(frame, box)) {
        display.add(scene::Text{std::move(shaped),
                                {box.x0, box.y0},
                                theme.secondary_ink,
                                TextRole::note,
                                0,
                                theme.halo()});
    }
}

class PassPainter {
public:
    PassPainter(const Plot& plot, const Arrangement& arrangement)
        : plot_(plot), arrangement_(arrangement),
          legend_(make_legend(plot.scales(), arrangement.legend, arrangement.room, plot.context())),
          inner_(room_beside(arrangement.room, arrangement.legend, legend_.block.size)),
          grid_(plot, room_for_panels(inner_, arrangement.key_width)) {
        for (placement::PanelLabels& labels : grid_.take_labels()) {
            const std::size_t i = panels_.size();
            panels_.emplace_back(plot.panels()[i], grid_.axes()[i], std::move(labels));
        }
    }

    /// Where the legend goes; nothing when it wants an empty corner and there is none.
    std::optional<Point> legend_corner() {
        const Box& all = arrangement_.room.box;
        const Size size = legend_.block.size;
        const double beside_panels = std::max(
            all.y0, std::min(grid_.axes().front().place().area.y0, grid_.bottom() - size.height));
        switch (arrangement_.legend) {
        case LegendPosition::bottom:
            return Point{all.x0, grid_.bottom() + beside_legend.height};
        case LegendPosition::left:
            return Point{all.x0, beside_panels};
        case LegendPosition::right:
            return Point{all.x1 - size.width, beside_panels};
        case LegendPosition::inside:
            return size.height == 0 ? Point() : panels_.front().claim_empty_corner(size);
        default:
            return Point{all.x0, all.y0};
        }
    }

    Pass paint(Point legend_at) {
        Section body{{}, grid_.bottom()};
        placement::Outcome labels = place_panels(panels_, key_room(), plot_.context().threads);
        for (PanelContents& panel : panels_) {
            std::move(panel).paint(body.display);
        }
        report(labels, body.display);
        grid_.paint_axis_titles(body.display);
        if (plot_.is_blank()) {
            paint_no_data(grid_.axes().front().place().frame, plot_.context(), body.display);
        }
        paint_legend(legend_at, body);
        if (!labels.key.empty()) {
            paint_key(labels.key, body);
        }
        return {.arrangement = arrangement_,
                .body = std::move(body),
                .key = std::move(labels.key),
                .shortfall = std::move(labels.key_shortfall),
                .crowded_marks = std::move(labels.crowded_marks),
                .key_height = key_size().height,
                .may_grow = may_grow()};
    }

private:
    bool may_grow() const {
        const Room& room = arrangement_.room;
        // A map takes its height from its width, and not from the room.
        const bool fills_room =
            room.box.height() > 0 && std::abs(grid_.bottom() - inner_.box.y1) < 2;
        return room.may_grow && fills_room && room.box.height() < arrangement_.tallest - 1;
    }

    Size key_size() const {
        return arrangement_.room.may_grow
                   ? Size{arrangement_.room.box.width(), HUGE_VAL}
                   : Size{arrangement_.key_width, grid_.bottom() - inner_.box.y0};
    }

    Key key_of(std::span<const placement::KeyEntry> entries, double scale) const {
        return {entries, scale, plot_.context(), key_size().width};
    }

    placement::KeyRoom key_room() const {
        if (key_size().width == 0) {
            return {};
        }
        return {[this](std::span<const placement::KeyEntry> entries) {
                    return key_of(entries, placement::type_scales.back()).count_within(key_size());
                },
                arrangement_.is_retry, may_grow()};
    }

    void report(placement::Outcome& labels, DisplayList& display) const {
        const placement::KeyShortfall& shortfall = labels.key_shortfall;
        const bool key_is_full = arrangement_.key_width > 0 && !shortfall.waiting.empty();
        if (!arrangement_.room.may_grow && (key_is_full || shortfall.is_crowded)) {
            labels.remedies.insert(placement::Remedy::free_height);
        }
        if (!labels.dropped.empty()) {
            labels.warnings.push_back(placement::dropped_warning(labels.dropped, labels.remedies));
        }
        display.append({{},
                        std::move(labels.labelings),
                        std::move(labels.dropped),
                        std::move(labels.warnings)});
    }

    /// In the largest type that fits. Placement has seen to it that the smallest does.
    Key fitted_key(std::span<const placement::KeyEntry> entries) const {
        for (const double scale : placement::type_scales) {
            if (Key key = key_of(entries, scale); key.count_within(key_size()) == entries.size()) {
                return key;
            }
        }
        return key_of(entries, placement::type_scales.back());
    }

    void paint_key(std::span<const placement::KeyEntry> entries, Section& body) const {
        const Key key = fitted_key(entries);
        const Size size = key_size();
        if (!arrangement_.room.may_grow) {
            key.block(size.height).paint({inner_.box.x1 - size.width, inner_.box.y0}, body.display);
            return;
        }
        const Block block = key.block(key.height_at(size.width));
        block.paint({arrangement_.room.box.x0, body.bottom + beside_legend.height}, body.display);
        body.bottom += beside_legend.height + std::ceil(block.size.height);
    }

    void paint_legend(Point at, Section& body) const {
        const Box box = box_at(at, legend_.block.size);
        if (arrangement_.legend == LegendPosition::inside && box.height() > 0) {
            body.display.add(scene::Rectangle{grown(box, 5), plot_.context().theme.halo()});
        }
        legend_.paint(at, body.display);
        if (box.height() > 0) {
            body.bottom = std::max(body.bottom, std::ceil(box.y1));
        }
    }

    const Plot& plot_;
    Arrangement arrangement_;
    LegendBlock legend_;
    Room inner_;
    PanelGrid grid_;
    std::vector<PanelContents> panels_;
};

} // namespace

std::size_t Pass::dropped_labels() const {
    return static_cast<std::size_t>(
        std::ranges::count(body.display.dropped, TextRole::label, &DroppedText::role));
}

std::optional<Pass> lay_out_pass(const Plot& plot, const Arrangement& arrangement) {
    PassPainter painter(plot, arrangement);
    const std::optional<Point> legend_at = painter.legend_corner();
    return legend_at ? std::optional(painter.paint(*legend_at)) : std::nullopt;
}

} // namespace legible
