#include "layout/plot.hpp"

#include "layout/aspect.hpp"
#include "layout/map_choice.hpp"
#include "support/cancel.hpp"
#include "support/messages.hpp"

#include <numeric>

namespace legible {
namespace {

void check_marks(const ChartContext& context) {
    const std::vector<Mark>& marks = context.chart.marks;
    if (marks.empty()) {
        throw Error("a chart needs at least one mark", "marks");
    }
    for (std::size_t i = 0; i < marks.size(); ++i) {
        const Mark::Definition& mark = marks[i].definition();
        const std::string place = fmt::format("marks[{}]", i);
        check_limit(mark.table.rows(), context.limits.rows, "rows", place);
        if (mark.traits.alone && marks.size() > 1) {
            throw Error(
                fmt::format(
                    R"(a {} shares its chart with no other mark; use "charts" for a page of several)",
                    mark.traits.type),
                place);
        }
        for (const std::string& warning : mark.table.contents().warnings) {
            context.notices.warn(warning);
        }
    }
}

void foresee_colors(const ChartContext& context, ColorDomain& colors) {
    for (const Mark& each : context.chart.marks) {
        const Mark::Definition& mark = each.definition();
        const ColorSource source = mark.color_source(mark.options);
        if (const data::Column* column = data::find_column(mark.table, source.color.text())) {
            colors.foresee(Field(*column, "", context.stop));
        } else if (!source.name.empty()) {
            colors.foresee(Field(source.name, ""));
        }
    }
}

} // namespace

Plot::Plot(const ChartContext& context)
    : context_(&context),
      scales_{
          ColorDomain(context.chart.color, context.chart.highlight, context.theme, context.limits),
          SizeDomain(context.chart.size), Categories(context.limits.categories)} {
    check_marks(context);
    const Chart& chart = context.chart;
    foresee_colors(context, scales_.color);
    const std::optional<MapProjection> map = map_projection_for(chart, context.stop);
    std::vector<FacetRows> facets = split_into_facets(context);
    for (FacetRows& facet : facets) {
        const Panel* first = panels_.empty() ? nullptr : &panels_.front();
        Panel& panel = panels_.emplace_back();
        panel.title = std::move(facet.title);
        panel.x = domain_for(chart.x, "x", first && !chart.facet.free_x ? first->x : nullptr);
        panel.y = domain_for(chart.y, "y", first && !chart.facet.free_y ? first->y : nullptr);
        panel.y2 = domain_for(chart.y2, "y2", first && !chart.facet.free_y ? first->y2 : nullptr);
        panel.drawings.resize(chart.marks.size());
        panel.x->hints().map = map;
        if (chart.projection == Projection::mercator) {
            panel.y->settle(ScaleType::mercator);
        }
    }
    read_marks(Stage::bands, facets);
    read_marks(Stage::points, facets);
    std::ranges::for_each(domains_, &AxisDomain::close_categories);
    read_marks(Stage::annotations, facets);
    scales_.color.close();
    if (std::optional<std::string> warning = scales_.color.warning()) {
        context.notices.warn(std::move(*warning));
    }
    warn_of_clipping();
    apply_projection(panels_, chart.projection);
    note_lack_of_rows();
}

AxisDomain* Plot::domain_for(const Axis& options, const char* name, AxisDomain* shared) {
    return shared ? shared : &domains_.emplace_back(options, name, context_->limits);
}

void Plot::read_marks(Stage stage, std::vector<FacetRows>& facets) {
    const std::vector<Mark>& marks = context_->chart.marks;
    for (std::size_t facet = 0; facet < facets.size(); ++facet) {
        Panel& panel = panels_[facet];
        for (std::size_t i = 0; i < marks.size(); ++i) {
            const Mark::Definition& mark = marks[i].definition();
            if (mark.traits.stage != stage) {
                continue;
            }
            check_not_cancelled(context_->stop);
            AxisDomain& y = mark.axis == YAxis::y2 ? *panel.y2 : *panel.y;
            panel.contexts.push_back({*context_, mark.table, std::move(facets[facet].rows[i]), i,
                                      *panel.x, y, scales_, panel.piles});
            panel.drawings[i] = mark.prepare(mark.options, panel.contexts.back());
            if (mark.folded != FoldedAxis::none) {
                (mark.folded == FoldedAxis::x ? *panel.x : y).hints().title = "";
            }
        }
        for (std::size_t i = 0; i < marks.size(); ++i) {
            if (marks[i].definition().traits.stage == stage) {
                panel.drawings[i]->finish_reading();
            }
        }
    }
}

void Plot::warn_of_clipping() const {
    for (const AxisDomain& domain : domains_) {
        const Extent& data = domain.extent();
        if (!data.empty() && !(domain.fixed().holds(data.low) && domain.fixed().holds(data.high))) {
            context_->notices.warn(fmt::format(
                "some marks reach beyond {}.domain, and are cut off there", domain.name()));
        }
    }
}

void Plot::note_lack_of_rows() {
    const std::vector<Mark>& marks = context_->chart.marks;
    const auto has_rows = [](const Mark& mark) { return mark.definition().table.rows() > 0; };
    const auto has_table = [](const Mark& mark) {
        return mark.definition().table.contents().is_given();
    };
    if (std::ranges::any_of(marks, has_rows) || std::ranges::none_of(marks, has_table)) {
        return;
    }
    context_->notices.warn("the data have no rows, so the chart is empty");
    is_blank_ = true;
    for (AxisDomain& domain : domains_) {
        is_blank_ = is_blank_ && domain.extent().empty();
        // Ticks from 0 to 1 would be made up.
        domain.hints().hidden =
            domain.hints().hidden || (domain.extent().empty() && domain.options().domain.empty());
    }
}

bool Plot::restore_legend_for(const std::set<std::size_t>& marks) {
    if (marks.empty() || !context_->prefers_direct_labels()) {
        return false;
    }
    const std::size_t before = scales_.color.swatch_count();
    for (const Panel& panel : panels_) {
        for (const std::size_t mark : marks) {
            panel.drawings[mark]->restore_legend();
        }
    }
    return scales_.color.swatch_count() > before;
}

void Plot::settle_sizes(Size body) {
    const double area = std::max(body.width, 1.0) * std::max(body.height, 1.0);
    scales_.size.fit(area / static_cast<double>(panels_.size()), panels_.size());

    for (AxisDomain& domain : domains_) {
        ScaleHints& hints = domain.hints();
        if (hints.unpadded) {
            hints.room_below = hints.room_above = 0;
            hints.round_ends = false;
            continue;
        }
        const auto room_for = [&](double bubble) {
            return bubble > 0 ? scales_.size.radius(bubble) + 2 : 0;
        };
        domain.keep_room(room_for(hints.bubble_below), room_for(hints.bubble_above));
    }
}

} // namespace legible
