#include "placement/strategies/column/column_fit.hpp"

#include <numeric>

namespace legible::placement {
namespace {

using label::Columns;

/// The most that a column is indented, in pixels and as a share of the panel's width.
constexpr double widest_indent = 40;
constexpr double widest_indent_share = 1.0 / 12;
/// Two columns of the smallest type hold a name for each of this many pixels, at the most.
constexpr double least_pitch = 7;

double best_clearance(const PendingLabel& name) {
    return name.spots.empty() ? 0 : name.spots.front().clearance;
}

} // namespace

std::vector<label::ColumnLabel> column_labels(std::span<const PendingLabel> labels) {
    std::vector<label::ColumnLabel> column;
    column.reserve(labels.size());
    for (const PendingLabel& label : labels) {
        column.push_back({label.anchor, label.radius, label.size()});
    }
    label::find_lone(column);
    return column;
}

ColumnFit::ColumnFit(PendingLabels names, const ColumnRoom& room, const PanelSpace& space)
    : names_(std::move(names)), room_(room),
      indent_(
          label::column_indent(column_labels(names_), room.marks,
                               std::min(widest_indent, widest_indent_share * space.area.width()))) {
    const double text = room.width - indent_;
    if (!fit({{std::min(room.wrap_width, text)}}, Columns::one, space.context) &&
        !fit({.widths = {text}, .may_shrink = true}, Columns::one, space.context) &&
        !fit_by_moving_lone_names({.widths = {text}, .may_shrink = true}, space.context) &&
        !fit({.widths = {text}, .may_shrink = true, .keeps_last = true}, Columns::up_to_two,
             space.context)) {
        place_most_important();
    }
}

double ColumnFit::wanted_width() const {
    Extent columns;
    for (const label::PlacedLabel& placed : placed_) {
        columns.include(placed.box.x0);
        columns.include(placed.box.x1);
    }
    return placed_.empty() ? 0 : std::ceil(columns.span() + indent_);
}

/// With a smaller indent, if the names need the width.
std::optional<std::vector<label::PlacedLabel>>
ColumnFit::place(std::span<const label::ColumnLabel> labels, Columns columns) const {
    const Box& frame = room_.marks;
    auto placed = label::place_column(labels, frame, indent_, columns);
    if (!placed) {
        return std::nullopt;
    }
    double excess = 0;
    for (const label::PlacedLabel& one : *placed) {
        excess = std::max(excess, one.box.x1 - (frame.x1 + room_.width) - 1e-6);
    }
    if (excess == 0) {
        return placed;
    }
    const double indent = indent_ - excess;
    return indent >= label::least_column_indent
               ? label::place_column(labels, frame, indent, columns)
               : std::nullopt;
}

/// Keeps their places, or none if they do not all fit, and says which.
bool ColumnFit::place_all(std::span<const label::ColumnLabel> labels, Columns columns) {
    auto placed = place(labels, columns);
    placed_ = placed.value_or(std::vector<label::PlacedLabel>());
    return placed.has_value();
}

bool ColumnFit::fit(const TextForms& forms, Columns columns, const ChartContext& context) {
    const auto fits = [&](std::span<const PendingLabel> tried) {
        return place_all(column_labels(tried), columns);
    };
    return fit_text(names_, forms, fits, context);
}

/// A column that was asked for is better whole, though a crowd pushes a lone name from its line.
bool ColumnFit::fit_by_moving_lone_names(const TextForms& forms, const ChartContext& context) {
    const auto is_asked = [](const PendingLabel& name) {
        return name.options().at != LabelAt::automatic;
    };
    const auto fits = [&](std::span<const PendingLabel> tried) {
        std::vector<label::ColumnLabel> labels = column_labels(tried);
        for (label::ColumnLabel& label : labels) {
            label.is_lone = false;
        }
        return place_all(labels, Columns::one);
    };
    return std::ranges::any_of(names_, is_asked) && fit_text(names_, forms, fits, context);
}

/// Lone series last: there is room to name them at their ends, within the frame. Among equals,
/// the lines that are hardest to tell from the others anywhere else come first.
void ColumnFit::place_most_important() {
    const std::vector<label::ColumnLabel> all = column_labels(names_);
    std::vector<std::size_t> order(all.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::ranges::stable_sort(order, std::greater(), [&](std::size_t i) {
        return std::tuple(!all[i].is_lone, names_[i].priority(), -best_clearance(names_[i]));
    });
    order.resize(
        std::min(order.size(), static_cast<std::size_t>(2 * room_.marks.height() / least_pitch)));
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

} // namespace legible::placement
