#include "layout/body.hpp"

#include "layout/key.hpp"
#include "layout/legend.hpp"
#include "layout/panel_contents.hpp"
#include "layout/panel_grid.hpp"
#include "placement/text_fit.hpp"

#include <utility>

namespace legible {
namespace {

constexpr Size beside_legend{18, 12};
/// The share of the width that a key beside the panels may take.
constexpr double most_key_share = 0.45;
/// The key narrows the panels, which then have more labels for it than they had without it.
constexpr double key_growth = 1.6;
/// When not even the numbers have room, panels that may grow do so: by the first share, and by the
/// second times the share that were lost, until they are the third times as tall as wide.
constexpr double least_growth = 0.25;
constexpr double growth_for_lost = 3;
constexpr double tallest_for_numbers = 1.5;

/// The choices that may turn out wrong, and call for another pass.
struct Arrangement {
    Room room;
    LegendPosition legend = LegendPosition::top;
    /// Beside the panels. A chart that may grow has its key below them instead.
    double key_width = 0;
    std::size_t key_capacity = SIZE_MAX;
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

    /// Nothing, when the key or its numbers have too little room.
    std::optional<Section> paint(Point legend_at) {
        Section body{{}, grid_.bottom()};
        placement::Outcome labels{.key_capacity = arrangement_.key_capacity,
                                  .key_room = key_room()};
        for (PanelContents& panel : panels_) {
            std::move(panel).paint(body.display, labels);
        }
        key_ = std::move(labels.key);
        numbers_lost_ = labels.key_room == placement::KeyRoom::may_grow ? labels.numbers_lost : 0;
        if (numbers_lost_ > 0) {
            return std::nullopt;
        }
        report(std::move(labels), body.display);
        grid_.paint_axis_titles(body.display);
        if (plot_.is_blank()) {
            paint_no_data(grid_.axes().front().place().frame, plot_.context(), body.display);
        }
        paint_legend(legend_at, body);
        return key_.empty() || paint_key(body) ? std::optional(std::move(body)) : std::nullopt;
    }

    std::span<const placement::KeyEntry> key() const { return key_; }
    double numbers_lost() const { return numbers_lost_; }
    /// The most that a key beside the panels could have.
    Size most_key_room() const {
        return {std::floor(most_key_share * arrangement_.room.box.width()),
                grid_.bottom() - inner_.box.y0};
    }

private:
    placement::KeyRoom key_room() const {
        using placement::KeyRoom;
        const Room& room = arrangement_.room;
        if (!room.may_grow) {
            return arrangement_.key_width == 0 ? KeyRoom::none_yet : KeyRoom::settled;
        }
        // A map takes its height from its width, and not from the room.
        const bool fills_room =
            room.box.height() > 0 && std::abs(grid_.bottom() - inner_.box.y1) < 2;
        return fills_room && room.box.height() < tallest_for_numbers * room.box.width() - 1
                   ? KeyRoom::may_grow
                   : KeyRoom::settled;
    }

    void report(placement::Outcome labels, DisplayList& display) const {
        if ((labels.key_capacity < SIZE_MAX || labels.numbers_lost > 0) &&
            !arrangement_.room.may_grow) {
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

    bool paint_key(Section& body) const {
        const Box& all = arrangement_.room.box;
        const Size beside{arrangement_.key_width, most_key_room().height};
        for (const double scale : placement::type_scales) {
            const Key key(key_, scale, plot_.context(),
                          arrangement_.room.may_grow ? all.width() : HUGE_VAL);
            if (const double height = key.height_at(all.width());
                arrangement_.room.may_grow && key.width_at(height) <= all.width()) {
                const Block block = key.block(height);
                block.paint({all.x0, body.bottom + beside_legend.height}, body.display);
                body.bottom += beside_legend.height + std::ceil(block.size.height);
                return true;
            }
            if (key.count_within(beside) == key_.size()) {
                key.block(beside.height)
                    .paint({inner_.box.x1 - beside.width, inner_.box.y0}, body.display);
                return true;
            }
            if (beside.width < most_key_room().width) {
                break; // More room reads better than smaller type.
            }
        }
        return false;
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
    std::vector<placement::KeyEntry> key_;
    double numbers_lost_ = 0;
};

/// Two things show only once marks are drawn and labels placed: that no corner is empty for the
/// legend, and that the key needs room. Each pass gives up the corner, makes the panels taller or
/// the key wider towards a bound, or shortens the key, so passes come to an end.
Arrangement second_pass(Arrangement next, const Pass& pass, const ChartContext& context) {
    if (pass.numbers_lost() > 0) {
        Box& box = next.room.box;
        const double growth = 1 + least_growth + growth_for_lost * pass.numbers_lost();
        box.y1 =
            box.y0 + std::ceil(std::min(growth * box.height(), tallest_for_numbers * box.width()));
        return next;
    }
    const std::span<const placement::KeyEntry> entries = pass.key();
    if (entries.empty()) {
        context.notices.warn("no corner of the panel is empty, so the legend is above it");
        next.legend = LegendPosition::top;
        return next;
    }
    const Size most = pass.most_key_room();
    const double height = most.height / (next.key_width == 0 ? key_growth : 1);
    const double wanted = std::ceil(Key(entries, 1, context).width_at(height));
    const std::size_t fitting =
        Key(entries, placement::type_scales.back(), context).count_within(most);
    if (fitting < entries.size()) {
        next.key_capacity = fitting;
    }
    next.key_width = fitting == 0 ? 0 : std::min(std::max(wanted, next.key_width + 1), most.width);
    return next;
}

} // namespace

Section lay_out_body(const ChartContext& context, const Room& room) {
    Plot plot(context);
    plot.settle_sizes(size_of(room.box));
    const LegendPosition asked = context.chart.legend.position;
    Arrangement arrangement{room, asked == LegendPosition::automatic ? LegendPosition::top : asked};
    while (true) {
        Pass pass(plot, arrangement);
        const std::optional<Point> legend_at = pass.legend_corner();
        if (std::optional<Section> body = legend_at ? pass.paint(*legend_at) : std::nullopt) {
            return std::move(*body);
        }
        arrangement = second_pass(arrangement, pass, context);
    }
}

} // namespace legible
