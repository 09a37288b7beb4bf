#include "layout/panel_grid.hpp"

#include "layout/aspect.hpp"
#include "placement/candidates/whiskers.hpp"
#include "support/cancel.hpp"

namespace legible {
namespace {

constexpr Size between_panels{18, 14};
constexpr double beside_axis_title = 7;
/// Smaller than this, a panel shows nothing.
constexpr Size least_frame{24, 16};
/// When the chart may grow: the least heights of a lone panel, a facet, and the step between
/// categories in font sizes, and the height past which categories are thinned instead.
constexpr double comfortable_height = 220;
constexpr double comfortable_facet_height = 110;
constexpr double comfortable_step = 1.5;
constexpr double tallest_for_categories = 4000;
/// As gutters shrink a map, more of its names may have to move there; a third round adds little.
constexpr int most_gutter_changes = 2;
/// Room for labels at one end of an axis may push those at the other end out, and the reverse.
constexpr int most_room_changes = 3;

std::size_t columns_for(const Plot& plot, const Room& room) {
    const std::size_t panels = plot.panels().size();
    if (const auto columns = plot.context().chart.facet.columns) {
        if (*columns == 0) {
            throw Error("must be at least 1", "facet.columns");
        }
        return std::min(*columns, panels);
    }
    // Panels about half again as wide as high, and never too narrow for a few ticks.
    const double shape = room.box.width() / std::max(room.box.height(), 1.0);
    const double by_shape = std::max(
        std::ceil(std::sqrt(static_cast<double>(panels) * shape / 1.6)), panels == 3 ? 3.0 : 1.0);
    const double by_width =
        std::max(1.0, std::floor(room.box.width() / (room.may_grow ? 160 : 90)));
    const std::size_t most =
        std::min(panels, static_cast<std::size_t>(std::min(by_shape, by_width)));
    const std::size_t rows = (panels + most - 1) / most;
    return (panels + rows - 1) / rows;
}

/// What the marks that take their height from their labels need, at that width.
std::optional<double> height_for_labels(const Panel& panel, double width,
                                        const ChartContext& context) {
    const Box frame{0, 0, width, placement::tallest_for_labels};
    std::optional<double> height;
    for (const auto& drawing : panel.drawings) {
        if (!drawing->is_sized_by_labels()) {
            continue;
        }
        const PositionScale x(*panel.x, {frame.x0, frame.x1}, context.locale);
        const PositionScale y(*panel.y, {frame.y1, frame.y0}, context.locale);
        for (const LabelSet& set : drawing->labels({frame, x, y})) {
            height = std::max(height, placement::wanted_height(set, {context, frame, frame}));
        }
    }
    return height;
}

placement::PanelLabels declared_labels(const Panel& panel, const Axes& axes,
                                       const ChartContext& context) {
    const auto view_of = [&](std::size_t mark) {
        return axes.viewport(context.chart.marks[mark].definition().axis);
    };
    LabelSets sets;
    for (std::size_t i = 0; i < panel.drawings.size(); ++i) {
        check_not_cancelled(context.stop);
        std::ranges::move(panel.drawings[i]->labels(view_of(i)), std::back_inserter(sets));
    }
    for (std::size_t i = 0; i < panel.drawings.size() && !sets.empty(); ++i) {
        placement::attach_whiskers(panel.drawings[i]->whiskers(view_of(i)), sets);
    }
    return {std::move(sets),
            {context, axes.place().frame, axes.place().area, is_visible(*panel.y),
             &axes.viewport(YAxis::y).x}};
}

/// Whether it had to.
bool raise(double& margin, double needed) {
    const bool short_of_it = needed > margin + 1e-6;
    margin = short_of_it ? std::ceil(needed) : margin;
    return short_of_it;
}

} // namespace

PanelGrid::PanelGrid(const Plot& plot, const Room& room)
    : plot_(&plot), room_(room), columns_(columns_for(plot, room)),
      rows_((plot.panels().size() + columns_ - 1) / columns_), column_margins_(columns_),
      row_margins_(rows_) {
    make_axis_titles();
    // Ticks and labels depend on a panel's size, and its size on them. Gutters change only a few
    // times, and in between margins only grow, so this ends.
    while (grow_margins() || grow_gutters()) {
    }
    const double used =
        axes_.back().place().area.y1 + row_margins_.back().bottom + x_title_.size.height;
    bottom_ = room.may_grow ? std::ceil(used) : room.box.y1;
}

void PanelGrid::make_axis_titles() {
    const ChartContext& context = plot_->context();
    const Panel& panel = plot_->panels().front();
    const auto title_of = [&](const AxisDomain& domain, double width, typeset::Align align) {
        const std::string title = is_visible(domain) ? domain.title() : "";
        if (title.empty()) {
            return Block();
        }
        return text_block(context.shaper.shape(title, context.style(context.theme.font_size),
                                               {.width = width, .align = align}),
                          context.theme.secondary_ink, TextRole::axis);
    };
    const double width = room_.box.width();
    const double y_width = panel.y2->is_used() ? (width - between_panels.width) / 2 : width;
    Block second = title_of(*panel.y2, y_width, typeset::Align::right);
    const Point second_at{width - second.size.width, 0};
    y_titles_ = title_of(*panel.y, y_width, typeset::Align::left);
    y_titles_.place(std::move(second), second_at);
    x_title_ = title_of(*panel.x, width, typeset::Align::center);
    for (Block* title : {&y_titles_, &x_title_}) {
        title->size.height =
            title->items.empty() ? 0 : std::ceil(title->size.height) + beside_axis_title;
    }
}

double PanelGrid::wanted_height(double width, double available) const {
    const ResolvedTheme& theme = plot_->context().theme;
    const double frame_width = width - gutters_.left - gutters_.right;
    const double gutters = gutters_.top + gutters_.bottom;
    double usual =
        std::max(available, gutters + (rows_ > 1 ? comfortable_facet_height : comfortable_height));
    std::optional<double> asked;
    for (const Panel& panel : plot_->panels()) {
        const double step =
            std::max(comfortable_step * theme.font_size, panel.y->hints().least_step);
        const std::size_t ticks =
            std::max(panel.y->options().ticks.size(), panel.y2->options().ticks.size());
        const double needed =
            std::max({step * static_cast<double>(panel.y->categories().size()),
                      comfortable_step * theme.font_size * static_cast<double>(ticks),
                      panel.y->hints().least_length});
        usual = std::max(usual, gutters + std::min(needed, tallest_for_categories));
        asked = std::max(asked, projected_height(panel, frame_width));
        asked = std::max(asked, height_for_labels(panel, frame_width, plot_->context()));
    }
    return asked ? std::max(*asked, least_frame.height) + gutters : usual;
}

Size PanelGrid::area_size() const {
    Size left{room_.box.width() + between_panels.width, room_.box.height() + between_panels.height};
    left.height -= y_titles_.size.height + x_title_.size.height;
    for (const Insets& margins : column_margins_) {
        left.width -= margins.left + margins.right + between_panels.width;
    }
    for (const Insets& margins : row_margins_) {
        left.height -= margins.top + margins.bottom + between_panels.height;
    }
    Size area{left.width / static_cast<double>(columns_), left.height / static_cast<double>(rows_)};
    const char* what =
        plot_->panels().size() > 1 ? "facets and their axes" : "titles, legends and axes";
    if (area.width - gutters_.left - gutters_.right < least_frame.width) {
        fail_too_small(what, "width");
    }
    area.height = room_.may_grow ? wanted_height(area.width, area.height) : area.height;
    if (area.height - gutters_.top - gutters_.bottom < least_frame.height) {
        fail_too_small(what, "height");
    }
    return area;
}

PanelPlace PanelGrid::place_of(std::size_t index, Size area) const {
    const std::size_t column = index % columns_;
    const std::size_t row = index / columns_;
    Point corner{room_.box.x0 + column_margins_[column].left,
                 room_.box.y0 + y_titles_.size.height + row_margins_[row].top};
    for (const Insets& margins : std::span(column_margins_).first(column)) {
        corner.x += margins.left + area.width + margins.right + between_panels.width;
    }
    for (const Insets& margins : std::span(row_margins_).first(row)) {
        corner.y += margins.top + area.height + margins.bottom + between_panels.height;
    }
    const Facet& facet = plot_->context().chart.facet;
    const std::size_t panels = plot_->panels().size();
    const Box box = box_at(corner, area);
    const double cell_height = room_.box.height() / static_cast<double>(rows_);
    const Size cell{room_.box.width() / (facet.free_y ? static_cast<double>(columns_) : 1),
                    room_.may_grow ? std::max(cell_height, comfortable_height) : cell_height};
    return {.area = box,
            .frame = fitted_to_projection(plot_->panels()[index], inset(box, gutters_)),
            .cell = cell,
            .label_room = label_room_,
            .labels_x = facet.free_x || index + columns_ >= panels,
            .labels_y = facet.free_y || column == 0,
            .labels_y2 = facet.free_y || column + 1 == columns_ || index + 1 == panels};
}

/// Lays out the axes, and returns whether any margin had to grow.
bool PanelGrid::grow_margins() {
    const Size area = area_size();
    axes_.clear();
    for (const Panel& panel : plot_->panels()) {
        axes_.emplace_back(panel, place_of(axes_.size(), area), plot_->context());
    }
    bool grew = false;
    for (std::size_t i = 0; i < axes_.size(); ++i) {
        const Insets needed = axes_[i].overhang();
        grew |= raise(column_margins_[i % columns_].left, needed.left);
        grew |= raise(column_margins_[i % columns_].right, needed.right);
        grew |= raise(row_margins_[i / columns_].top, needed.top);
        grew |= raise(row_margins_[i / columns_].bottom, needed.bottom);
    }
    return grew;
}

/// Has the marks declare their labels, and returns whether they want more room.
bool PanelGrid::grow_gutters() {
    labels_.clear();
    Insets wanted = gutters_;
    Insets room = label_room_;
    for (const Panel& panel : plot_->panels()) {
        labels_.push_back(declared_labels(panel, axes_[labels_.size()], plot_->context()));
        if (gutter_changes_ < most_gutter_changes) {
            wanted = widest(wanted, labels_.back().gutters());
        }
        if (room_changes_ < most_room_changes) {
            room = widest(room, labels_.back().axis_room());
        }
    }
    const bool room_grew = std::exchange(label_room_, room) != room;
    room_changes_ += room_grew ? 1 : 0;
    if (std::exchange(gutters_, wanted) == wanted) {
        return room_grew;
    }
    ++gutter_changes_;
    // A gutter may hold a tick's label that overhung the area before.
    std::ranges::fill(column_margins_, Insets());
    std::ranges::fill(row_margins_, Insets());
    return true;
}

void PanelGrid::paint_axis_titles(DisplayList& display) const {
    y_titles_.paint({room_.box.x0, room_.box.y0}, display);
    const double middle =
        (axes_.front().place().frame.x0 + axes_[columns_ - 1].place().frame.x1) / 2;
    const double left = std::min(std::max(middle - x_title_.size.width / 2, room_.box.x0),
                                 room_.box.x1 - x_title_.size.width);
    const double top =
        axes_.back().place().area.y1 + row_margins_.back().bottom + beside_axis_title;
    x_title_.paint({left, top}, display);
}

} // namespace legible
