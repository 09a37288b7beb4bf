// The column on the left is that on the right in a mirror: its names are placed with every x
// negated.
#include "mark/definition.hpp"
#include "placement/strategies/column/column_fit.hpp"
#include "placement/strategy.hpp"

namespace legible::placement {
namespace {

/// A series that ends further than this from the end of the marks is named where it ends.
constexpr double reach_to_edge = 48;
/// The share of the panel's width at which names wrap; a larger one if they need too many lines.
constexpr double usual_gutter = 0.27;
constexpr double widest_gutter = 0.45;
/// The same when there is a column on each side.
constexpr double widest_of_two_gutters = 0.36;
/// Keeps the left column from reading on from the labels of the y axis.
constexpr double off_ticks = 8;
/// The end of a line may pass the frame by this, and still be clear of its name.
constexpr double unnoticed_overhang = 4;

/// Whether every mark stays at its own positions, as a bar or a rule does not.
bool has_only_points(const PanelSpace& space) {
    return space.x->domain().hints().band == 0 &&
           std::ranges::all_of(space.context.chart.marks, [](const Mark& mark) {
               const MarkTraits& traits = mark.definition().traits;
               return traits.stage == Stage::points && traits.rows == RowSource::data;
           });
}

/// One side of a panel, seen as if it were the right.
class ColumnSide {
public:
    ColumnSide(Side side, const PanelSpace& space)
        : side_(side), frame_(mirrored(space.frame)), area_(mirrored(space.area)) {
        const Extent data = space.data_span();
        const ScaleHints& hints = space.x->domain().hints();
        data_end_ = side == Side::left ? -data.low : data.high;
        stays_near_ = has_only_points(space) && hints.bubble_above + hints.bubble_below == 0;
        edge_ = stays_near_ ? data_end_ + std::max(hints.room_below, hints.room_above) : frame_.x1;
        edge_ = edge_ < frame_.x1 - label::least_column_indent ? edge_ : frame_.x1;
    }

    Point mirrored(Point point) const {
        return {side_ == Side::left ? -point.x : point.x, point.y};
    }
    Box mirrored(const Box& box) const {
        return box_between(mirrored(Point{box.x0, box.y0}), mirrored(Point{box.x1, box.y1}));
    }
    Candidate mirrored(const label::PlacedLabel& placed) const {
        Candidate place{.box = mirrored(placed.box), .leader = placed.leader};
        for (Point& point : place.leader) {
            point = mirrored(point);
        }
        return place;
    }

    /// Where the marks end, at the most.
    double edge() const { return edge_; }
    const Box& frame() const { return frame_; }
    ColumnRoom room_beyond(double edge) const {
        return {{frame_.x0, frame_.y0, edge, frame_.y1}, area_.x1 - edge};
    }

    /// Where other marks reach further, only a column that was asked for is worth long leaders.
    bool ends_here(const PendingLabel& name) const {
        const double x = mirrored(name.anchor).x;
        const bool is_asked = name.options().at != LabelAt::automatic || name.request->dot;
        return name.column == side_ &&
               (x >= edge_ - reach_to_edge || ((stays_near_ || is_asked) && x >= data_end_ - 1));
    }

    /// Copies of the names that end here, with their anchors in the mirror.
    PendingLabels names_among(std::span<const PendingLabel> labels) const {
        PendingLabels names;
        for (const PendingLabel& label : labels) {
            if (ends_here(label)) {
                names.push_back(label);
                names.back().anchor = mirrored(label.anchor);
            }
        }
        return names;
    }

private:
    Side side_;
    Box frame_;
    Box area_;
    /// Whether no mark reaches far beyond the end of the data.
    bool stays_near_ = false;
    double data_end_ = 0;
    double edge_ = 0;
};

/// A name with a word wider than the gutter would make all the others shrink in vain.
bool is_too_wide(PendingLabel name, double gutter, typeset::Shaper& shaper) {
    const double room = gutter - label::least_column_indent;
    if (name.size().width > room) {
        shrink(name, type_scales.back(), shaper);
        wrap(name, room, shaper);
    }
    return name.size().width > room;
}

/// Names that the column leaves to the next strategy take its type, so that none seems to matter
/// more.
void match_type(std::span<PendingLabel> labels, const ColumnFit& column, typeset::Shaper& shaper) {
    double scale = 1;
    for (const PendingLabel& name : column.names()) {
        scale = std::min(scale, name.text.style.size / name.request->text.style.size);
    }
    for (PendingLabel& label : labels) {
        shrink(label, scale, shaper);
    }
}

double gutter_for(PendingLabels names, const ColumnSide& side, double widest,
                  const PanelSpace& space) {
    const double width = space.area.width();
    ColumnRoom room = side.room_beyond(side.edge());
    room.width = widest * width + label::least_column_indent;
    room.wrap_width = usual_gutter * width;
    std::erase_if(names, [&](const PendingLabel& name) {
        return is_too_wide(name, room.width, space.context.shaper);
    });
    const double wanted = ColumnFit(std::move(names), room, space).wanted_width();
    // What the marks leave of the frame shrinks with it, as it would for two such gutters.
    const double spare_share = (side.frame().x1 - side.edge()) / side.frame().width();
    return std::max(0.0, std::ceil(wanted - spare_share * std::max(0.0, width - 2 * wanted)));
}

/// Nothing, if there is no room beyond that edge or other labels have it.
std::optional<ColumnFit> fit_beyond(double edge, PendingLabels names, const ColumnSide& side,
                                    Placer& placer) {
    const ColumnRoom room = side.room_beyond(edge);
    const Box gutter{side.frame().x1 + label::least_column_indent, side.frame().y0,
                     edge + room.width, side.frame().y1};
    if (room.width <= label::least_column_indent ||
        (gutter.width() > 0 &&
         placer.obstacles().blocks_label(side.mirrored(gutter), Covering::all_but_labels))) {
        return std::nullopt;
    }
    std::erase_if(names, [&](const PendingLabel& name) {
        const std::array way_out{side.mirrored(name.anchor),
                                 side.mirrored(Point{edge, name.anchor.y})};
        return is_too_wide(name, room.width, placer.context().shaper) ||
               placer.obstacles().blocks_leader(way_out);
    });
    return ColumnFit(std::move(names), room, placer.space());
}

/// Right at the ends of the lines if nothing is in the way there, and else beyond all marks.
std::optional<ColumnFit> nearest_fit(PendingLabels names, const ColumnSide& side, Placer& placer) {
    double ends = -HUGE_VAL;
    for (PendingLabel& name : names) {
        name.radius =
            std::max(name.radius, placer.obstacles().marker_radius_at(side.mirrored(name.anchor)));
        ends = std::max(ends, name.anchor.x + name.radius);
    }
    if (ends < side.frame().x1 - label::least_column_indent) {
        std::optional<ColumnFit> near = fit_beyond(ends, names, side, placer);
        const auto is_clear = [&](const label::PlacedLabel& placed) {
            return placer.is_clear(side.mirrored(placed));
        };
        if (near && std::ranges::all_of(near->placed(), is_clear)) {
            return near;
        }
    }
    // In a small panel, a large dot may reach out of the frame.
    return fit_beyond(std::max(side.edge(), ends - unnoticed_overhang), std::move(names), side,
                      placer);
}

void place_on_side(std::span<PendingLabel> labels, const ColumnSide& side, Placer& placer) {
    PendingLabels names = side.names_among(labels);
    const std::optional<ColumnFit> column =
        names.empty() ? std::nullopt : nearest_fit(std::move(names), side, placer);
    if (!column) {
        return;
    }
    Labeling labeling = empty_labeling("series-end", placer.space().area);
    for (const label::PlacedLabel& placed : column->placed()) {
        const Candidate place = side.mirrored(placed);
        if (!placer.obstacles().blocks_leader(place.leader) &&
            !placer.obstacles().blocks_label(place.box, Covering::any_mark)) {
            PendingLabel name = column->names()[placed.site];
            name.anchor = side.mirrored(name.anchor);
            align_towards(name, place.box, name.anchor.x);
            placer.accept(name, place);
            record(labeling, name, &place);
        }
    }
    match_type(labels, *column, placer.context().shaper);
    placer.report(std::move(labeling));
}

/// A line that stops short is named where it does, and a lone end needs no spot to point to.
void keep_clear_ends(std::span<PendingLabel> labels, const ColumnSide& right) {
    const std::vector<label::ColumnLabel> ends = column_labels(labels);
    for (std::size_t i = 0; i < labels.size(); ++i) {
        if (labels[i].will_try(StrategyKind::along) && !right.ends_here(labels[i])) {
            labels[i].strategies = labels[i].strategies.subspan(1);
        } else if (ends[i].is_lone) {
            labels[i].spots.clear();
        }
    }
}

/// A line that ends in the middle of a larger dot is named from that dot's edge.
void step_out_of_dot(PendingLabel& name, Obstacles& obstacles) {
    if (const double radius = obstacles.marker_radius_at(name.anchor); radius > 2 * name.radius) {
        name.anchor.x += (name.column == Side::left ? -1 : 1) * (radius - name.radius);
    }
}

} // namespace

Insets measure_columns(PendingLabels labels, const PanelSpace& space) {
    const ColumnSide left(Side::left, space);
    const ColumnSide right(Side::right, space);
    PendingLabels starts = left.names_among(labels);
    PendingLabels ends = right.names_among(labels);
    const double widest = starts.empty() || ends.empty() ? widest_gutter : widest_of_two_gutters;
    const double on_left = gutter_for(std::move(starts), left, widest, space);
    return {.left = on_left + (on_left > 0 && space.has_y_axis ? off_ticks : 0),
            .right = gutter_for(std::move(ends), right, widest, space)};
}

void place_in_columns(std::span<PendingLabel> labels, Placer& placer) {
    const ColumnSide right(Side::right, placer.space());
    place_on_side(labels, right, placer);
    place_on_side(labels, ColumnSide(Side::left, placer.space()), placer);
    keep_clear_ends(labels, right);
    for (PendingLabel& name : labels) {
        step_out_of_dot(name, placer.obstacles());
    }
}

} // namespace legible::placement
