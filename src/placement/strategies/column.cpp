#include "label/column/column.hpp"

#include "placement/strategy.hpp"
#include "placement/text_fit.hpp"

namespace legible::placement {
namespace {

/// A series that ends further than this from the right edge is named where it ends.
constexpr double reach_to_edge = 48;
/// The share of the panel's width at which names wrap; a larger one if they need too many lines.
constexpr double usual_gutter = 0.27;
constexpr double widest_gutter = 0.45;
/// The most that a column is indented, in pixels and as a share of the panel's width.
constexpr double widest_indent = 40;
constexpr double widest_indent_share = 1.0 / 12;

bool ends_at_edge(const PendingLabel& label, const Box& frame) {
    return label.anchor.x >= frame.x1 - reach_to_edge;
}

std::vector<label::ColumnLabel> column_labels(std::span<const PendingLabel> labels) {
    std::vector<label::ColumnLabel> column;
    column.reserve(labels.size());
    for (const PendingLabel& label : labels) {
        column.push_back({label.anchor, label.radius, label.size()});
    }
    return column;
}

/// Judged before the names are wrapped.
double indent_for(std::span<const PendingLabel> names, const PanelSpace& space) {
    return label::column_indent(column_labels(names), space.frame,
                                std::min(widest_indent, widest_indent_share * space.area.width()));
}

bool fit_to_column(std::span<PendingLabel> names, const TextForms& forms, const PanelSpace& space) {
    const auto fits = [&](std::span<const PendingLabel> tried) {
        return label::column_fits(column_labels(tried), space.frame);
    };
    return fit_text(names, forms, fits, space.context);
}

TextForms squeezed_to(double width) {
    return {.widths = {width}, .may_shrink = true, .keeps_last = true};
}

/// Keeps the most important names that fit in the frame's height.
void keep_those_that_fit(PendingLabels& names, const Box& frame) {
    std::ranges::stable_sort(names, std::greater(), &PendingLabel::priority);
    double left = frame.height() + label::between_names;
    std::erase_if(names, [&](const PendingLabel& name) {
        const double needed = name.size().height + label::between_names;
        const bool fits = needed <= left;
        left -= fits ? needed : 0;
        return !fits;
    });
}

} // namespace

Insets measure_column(PendingLabels labels, const PanelSpace& space) {
    std::erase_if(labels,
                  [&](const PendingLabel& name) { return !ends_at_edge(name, space.frame); });
    const double indent = indent_for(labels, space);
    const double most = widest_gutter * space.area.width();
    if (!fit_to_column(labels, {{usual_gutter * space.area.width()}}, space)) {
        fit_to_column(labels, squeezed_to(most), space);
    }
    double widest = 0;
    for (const PendingLabel& name : labels) {
        widest = std::max(widest, name.size().width <= most ? name.size().width : 0);
    }
    return {.right = widest > 0 ? std::ceil(widest + indent) : 0};
}

void place_in_column(std::span<PendingLabel> labels, Placer& placer) {
    const PanelSpace& space = placer.space();
    const Box& frame = space.frame;
    const Box gutter{frame.x1 + label::least_column_indent, frame.y0, space.area.x1, frame.y1};
    if (gutter.width() <= 0 || placer.obstacles().blocks_label(gutter, Covering::any_mark)) {
        return;
    }
    PendingLabels names;
    std::ranges::copy_if(labels, std::back_inserter(names), [&](const PendingLabel& name) {
        const std::array way_out{name.anchor, Point{frame.x1, name.anchor.y}};
        return ends_at_edge(name, frame) && !placer.obstacles().blocks_leader(way_out);
    });
    double indent = indent_for(names, space);
    fit_to_column(names, squeezed_to(gutter.x1 - frame.x1 - indent), space);
    std::erase_if(names,
                  [&](const PendingLabel& name) { return name.size().width > gutter.width(); });
    keep_those_that_fit(names, frame);
    if (names.empty()) {
        return;
    }
    for (const PendingLabel& name : names) {
        indent = std::min(indent, gutter.x1 - frame.x1 - name.size().width);
    }
    Labeling labeling = empty_labeling("series-end", space.area);
    for (const label::PlacedLabel& placed :
         label::place_column(column_labels(names), frame, indent)) {
        const Candidate place{.box = placed.box, .leader = placed.leader};
        if (!placer.obstacles().blocks_leader(place.leader)) {
            placer.accept(names[placed.site], place);
            record(labeling, names[placed.site], &place);
        }
    }
    placer.outcome().labelings.push_back(std::move(labeling));
}

} // namespace legible::placement
