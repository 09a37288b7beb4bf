#include "layout/body.hpp"

#include "layout/key.hpp"
#include "layout/legend.hpp"
#include "layout/panel_contents.hpp"
#include "layout/panel_grid.hpp"

#include <utility>

namespace legible {
namespace {

constexpr Size beside_legend{18, 12};
/// The share of the width that a key may take; past it a chart that may grow gets taller instead.
constexpr double most_key_width = 0.38;
constexpr double growth_for_key = 1.3;
constexpr double most_growth_for_key = 2.5;

/// The choices that may turn out wrong, and call for another pass.
struct Arrangement {
    Room room;
    LegendPosition legend = LegendPosition::top;
    double key_width = 0;
};

struct Findings {
    bool legend_has_place = true;
    double key_width = 0;
};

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

/// Lays the body out once. It may find that another arrangement would do better.
class Pass {
public:
    Pass(const Plot& plot, const Arrangement& arrangement)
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

    Section paint(Point legend_at) {
        Section body{{}, grid_.bottom()};
        placement::Outcome labels;
        for (PanelContents& panel : panels_) {
            std::move(panel).paint(body.display, labels);
        }
        body.display.append({{},
                             std::move(labels.labelings),
                             std::move(labels.dropped),
                             std::move(labels.warnings)});
        grid_.paint_axis_titles(body.display);
        if (plot_.is_blank()) {
            paint_no_data(grid_.axes().front().place().frame, plot_.context(), body.display);
        }
        paint_legend(legend_at, body);
        const Size key_room{arrangement_.key_width, grid_.bottom() - inner_.box.y0};
        const KeyBlock key = make_key(labels.key, key_room, plot_.context());
        key.block.paint({inner_.box.x1 - key_room.width, inner_.box.y0}, body.display);
        body.display.dropped.insert(body.display.dropped.end(), key.dropped.begin(),
                                    key.dropped.end());
        wanted_key_width_ = std::ceil(key.wanted_width);
        return body;
    }

    double wanted_key_width() const { return wanted_key_width_; }

private:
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
    double wanted_key_width_ = 0;
};

/// What shows only once marks are drawn and labels placed may call for another pass. Each gives up
/// a corner, or widens the key or lengthens the chart towards a bound, so passes come to an end.
std::optional<Arrangement> second_pass(Arrangement next, const Findings& found, const Room& first,
                                       Notices& notices) {
    if (!found.legend_has_place) {
        notices.warn("no corner of the panel is empty, so the legend is above it");
        next.legend = LegendPosition::top;
        return next;
    }
    Box& box = next.room.box;
    const double most = std::floor(most_key_width * box.width());
    if (found.key_width > most && first.may_grow && box.height() > 0 &&
        box.height() < most_growth_for_key * first.box.height()) {
        box.y1 = box.y0 + std::ceil(box.height() * growth_for_key);
        return next;
    }
    const double before = std::exchange(next.key_width, std::min(found.key_width, most));
    return next.key_width > before ? std::optional(next) : std::nullopt;
}

} // namespace

Section lay_out_body(const ChartContext& context, const Room& room) {
    Plot plot(context);
    plot.settle_sizes(size_of(room.box));
    const LegendPosition asked = context.chart.legend.position;
    std::optional arrangement =
        Arrangement{room, asked == LegendPosition::automatic ? LegendPosition::top : asked};
    Section body;
    while (arrangement) {
        Pass pass(plot, *arrangement);
        const std::optional<Point> legend_at = pass.legend_corner();
        body = legend_at ? pass.paint(*legend_at) : Section();
        arrangement = second_pass(*arrangement, {legend_at.has_value(), pass.wanted_key_width()}, room,
                                  context.notices);
    }
    return body;
}

} // namespace legible
