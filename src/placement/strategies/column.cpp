#include "label/column/column.hpp"

#include "placement/strategy.hpp"
#include "placement/text_fit.hpp"

#include <numeric>

namespace legible::placement {
namespace {

using label::Columns;

/// A series that ends further than this from the right edge is named where it ends.
constexpr double reach_to_edge = 48;
/// The share of the panel's width at which names wrap; a larger one if they need too many lines.
constexpr double usual_gutter = 0.27;
constexpr double widest_gutter = 0.45;
/// The most that a column is indented, in pixels and as a share of the panel's width.
constexpr double widest_indent = 40;
constexpr double widest_indent_share = 1.0 / 12;
/// Two columns of the smallest type hold a name for each of this many pixels, at the most.
constexpr double least_pitch = 7;
/// Names along lines keep their anchors this far apart, in their own widths and heights.
constexpr Size between_spots{0.7, 2};
/// For that, a name takes a spot that has this share of its line's best clearance, or of one at
/// which any line is plain to see.
constexpr double least_clearance_share = 0.7;
constexpr double ample_clearance = 8;

bool ends_at_edge(const PendingLabel& label, const Box& frame) {
    return label.anchor.x >= frame.x1 - reach_to_edge;
}

std::vector<label::ColumnLabel> column_labels(std::span<const PendingLabel> labels) {
    std::vector<label::ColumnLabel> column;
    column.reserve(labels.size());
    for (const PendingLabel& label : labels) {
        column.push_back({label.anchor, label.radius, label.size()});
    }
    label::find_lone(column);
    return column;
}

double best_clearance(const PendingLabel& name) {
    return name.spots.empty() ? 0 : name.spots.front().clearance;
}

/// Names set to fit a gutter, and the places of those that do.
class Column {
public:
    /// `width` is the gutter's, and names wrap to `wrap_width` at first.
    Column(PendingLabels names, double width, double wrap_width, const PanelSpace& space)
        : names_(std::move(names)), space_(space), width_(width),
          indent_(label::column_indent(
              column_labels(names_), space.frame,
              std::min(widest_indent, widest_indent_share * space.area.width()))) {
        const double text = width - indent_;
        if (!fit({{std::min(wrap_width, text)}}, Columns::one) &&
            !fit({.widths = {text}, .may_shrink = true}, Columns::one) &&
            !fit({.widths = {text}, .may_shrink = true, .keeps_last = true}, Columns::up_to_two)) {
            place_most_important();
        }
    }

    const PendingLabels& names() const { return names_; }
    const std::vector<label::PlacedLabel>& placed() const { return placed_; }

    /// The width in which the same names would fit again.
    double wanted_width() const {
        Extent columns;
        for (const label::PlacedLabel& placed : placed_) {
            columns.include(placed.box.x0);
            columns.include(placed.box.x1);
        }
        return placed_.empty() ? 0 : std::ceil(columns.span() + indent_);
    }

private:
    /// With a smaller indent, if the names need the width.
    std::optional<std::vector<label::PlacedLabel>> place(std::span<const label::ColumnLabel> labels,
                                                         Columns columns) const {
        const Box& frame = space_.frame;
        auto placed = label::place_column(labels, frame, indent_, columns);
        if (!placed) {
            return std::nullopt;
        }
        double excess = 0;
        for (const label::PlacedLabel& one : *placed) {
            excess = std::max(excess, one.box.x1 - (frame.x1 + width_) - 1e-6);
        }
        if (excess == 0) {
            return placed;
        }
        const double indent = indent_ - excess;
        return indent >= label::least_column_indent
                   ? label::place_column(labels, frame, indent, columns)
                   : std::nullopt;
    }

    bool fit(const TextForms& forms, Columns columns) {
        const auto fits = [&](std::span<const PendingLabel> tried) {
            auto placed = place(column_labels(tried), columns);
            placed_ = placed.value_or(std::vector<label::PlacedLabel>());
            return placed.has_value();
        };
        return fit_text(names_, forms, fits, space_.context);
    }

    /// Lone series last: there is room to name them at their ends, within the frame. Among equals,
    /// the lines that are hardest to tell from the others anywhere else come first.
    void place_most_important() {
        const std::vector<label::ColumnLabel> all = column_labels(names_);
        std::vector<std::size_t> order(all.size());
        std::iota(order.begin(), order.end(), std::size_t{0});
        std::ranges::stable_sort(order, std::greater(), [&](std::size_t i) {
            return std::tuple(!all[i].is_lone, names_[i].priority(), -best_clearance(names_[i]));
        });
        order.resize(std::min(order.size(),
                              static_cast<std::size_t>(2 * space_.frame.height() / least_pitch)));
        std::vector<label::ColumnLabel> kept;
        PendingLabels kept_names;
        for (const std::size_t i : order) {
            kept.push_back(all[i]);
            if (auto placed = place(kept, Columns::up_to_two)) {
                placed_ = std::move(*placed);
                kept_names.push_back(names_[i]);
            } else {
                kept.pop_back();
            }
        }
        names_ = std::move(kept_names);
    }

    PendingLabels names_;
    const PanelSpace& space_;
    double width_;
    double indent_;
    std::vector<label::PlacedLabel> placed_;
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
void match_type(std::span<PendingLabel> labels, const Column& column, typeset::Shaper& shaper) {
    double scale = 1;
    for (const PendingLabel& name : column.names()) {
        scale = std::min(scale, name.text.style.size / name.request->text.style.size);
    }
    for (PendingLabel& label : labels) {
        shrink(label, scale, shaper);
    }
}

/// A leader into a crowd of line ends could mean any of them, so a name that the column has no room
/// for points to where its line runs most apart from the others.
void move_along_lines(std::span<PendingLabel> labels, const Placer& placer) {
    const std::vector<label::ColumnLabel> ends = column_labels(labels);
    Obstacles taken(placer.space().frame);
    for (std::size_t i = 0; i < labels.size(); ++i) {
        PendingLabel& name = labels[i];
        if (placer.is_placed(name) || ends[i].is_lone || name.spots.empty() ||
            !ends_at_edge(name, placer.space().frame)) {
            continue;
        }
        const double enough =
            least_clearance_share * std::min(best_clearance(name), ample_clearance);
        const std::span clear(name.spots.begin(),
                              std::ranges::partition_point(name.spots, [&](const LineSpot& spot) {
                                  return spot.clearance >= enough;
                              }));
        const auto apart = std::ranges::find_if(
            clear, [&](const LineSpot& spot) { return !taken.text_at(spot.at); });
        name.spot = apart == clear.end() ? clear[i % clear.size()] : *apart;
        name.anchor = name.spot->at;
        if (apart != clear.end()) {
            taken.add_text(grown(box_between(name.anchor, name.anchor),
                                 between_spots.width * name.size().width,
                                 between_spots.height * name.size().height));
        }
    }
}

} // namespace

Insets measure_column(PendingLabels labels, const PanelSpace& space) {
    const double most = widest_gutter * space.area.width() + label::least_column_indent;
    std::erase_if(labels, [&](const PendingLabel& name) {
        return !ends_at_edge(name, space.frame) || is_too_wide(name, most, space.context.shaper);
    });
    return {.right = Column(std::move(labels), most, usual_gutter * space.area.width(), space)
                         .wanted_width()};
}

void place_in_column(std::span<PendingLabel> labels, Placer& placer) {
    const PanelSpace& space = placer.space();
    const Box& frame = space.frame;
    const double width = space.area.x1 - frame.x1;
    const Box text_room{frame.x1 + label::least_column_indent, frame.y0, space.area.x1, frame.y1};
    if (text_room.width() <= 0 ||
        placer.obstacles().blocks_label(text_room, Covering::all_but_labels)) {
        return;
    }
    PendingLabels names;
    std::ranges::copy_if(labels, std::back_inserter(names), [&](const PendingLabel& name) {
        const std::array way_out{name.anchor, Point{frame.x1, name.anchor.y}};
        return ends_at_edge(name, frame) && !is_too_wide(name, width, space.context.shaper) &&
               !placer.obstacles().blocks_leader(way_out);
    });
    const Column column(std::move(names), width, HUGE_VAL, space);
    Labeling labeling = empty_labeling("series-end", space.area);
    for (const label::PlacedLabel& placed : column.placed()) {
        const Candidate place{.box = placed.box, .leader = placed.leader};
        if (!placer.obstacles().blocks_leader(place.leader)) {
            placer.accept(column.names()[placed.site], place);
            record(labeling, column.names()[placed.site], &place);
        }
    }
    match_type(labels, column, space.context.shaper);
    move_along_lines(labels, placer);
    if (!labeling.placement.labels.empty()) {
        placer.outcome().labelings.push_back(std::move(labeling));
    }
}

} // namespace legible::placement
