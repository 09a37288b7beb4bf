#include "layout/plot.hpp"

#include "label/cancel.hpp"
#include "layout/aspect.hpp"
#include "layout/facets.hpp"
#include "support/messages.hpp"

#include <numeric>

namespace legible {
namespace {

void check_marks(const ChartContext& context) {
    const std::vector<Mark>& marks = context.chart.marks;
    if (marks.empty()) {
        throw Error("a chart needs at least one mark", "marks");
    }
    check_limit(marks.size(), context.limits.marks, "marks", "marks");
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

} // namespace

Plot::Plot(const ChartContext& context)
    : context_(&context),
      scales_{ColorDomain(context.chart.color, context.look, context.limits),
              SizeDomain(context.chart.size), Categories(context.limits.categories)} {
    check_marks(context);
    const Chart& chart = context.chart;
    for (FacetRows& facet : split_into_facets(context)) {
        const Panel* first = panels_.empty() ? nullptr : &panels_.front();
        Panel& panel = panels_.emplace_back();
        panel.title = std::move(facet.title);
        panel.x = domain_for(chart.x, "x", first && !chart.facet.free_x ? first->x : nullptr);
        panel.y = domain_for(chart.y, "y", first && !chart.facet.free_y ? first->y : nullptr);
        panel.y2 = domain_for(chart.y2, "y2", first && !chart.facet.free_y ? first->y2 : nullptr);
        prepare(panel, std::move(facet.rows));
    }
    warn_of_clipping();
}

AxisDomain* Plot::domain_for(const Axis& options, const char* name, AxisDomain* shared) {
    return shared ? shared : &domains_.emplace_back(options, name, context_->limits);
}

void Plot::prepare(Panel& panel, std::vector<Rows> rows) {
    const std::vector<Mark>& marks = context_->chart.marks;
    std::vector<std::size_t> order(marks.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::ranges::stable_sort(order, {},
                             [&](std::size_t i) { return marks[i].definition().traits.stage; });
    panel.drawings.resize(marks.size());
    if (context_->chart.projection == Projection::mercator) {
        panel.y->settle(ScaleType::mercator);
    }
    for (const std::size_t i : order) {
        label::throw_if_cancelled(context_->stop);
        const Mark::Definition& mark = marks[i].definition();
        AxisDomain& y = mark.axis == YAxis::y2 ? *panel.y2 : *panel.y;
        panel.contexts.push_back(
            {*context_, mark.table, std::move(rows[i]), i, *panel.x, y, scales_});
        panel.drawings[i] = mark.prepare(panel.contexts.back());
    }
    apply_projection(panel, context_->chart.projection);
}

void Plot::warn_of_clipping() const {
    for (const AxisDomain& domain : domains_) {
        const Extent& data = domain.extent();
        if (!data.empty() && !(domain.fixed().holds(data.low) && domain.fixed().holds(data.high))) {
            context_->notices.warn(fmt::format(
                "some marks reach beyond {}.domain, and are cut off there", domain.name()));
        }
    }
    if (std::ranges::all_of(context_->chart.marks,
                            [](const Mark& mark) { return mark.definition().table.rows() == 0; }) &&
        std::ranges::all_of(domains_,
                            [](const AxisDomain& domain) { return domain.extent().empty(); })) {
        context_->notices.warn("the data have no rows, so the chart is empty");
    }
}

void Plot::settle_sizes(Size body) {
    const double area = std::max(body.width, 1.0) * std::max(body.height, 1.0);
    scales_.size.fit(area / static_cast<double>(panels_.size()), panels_.size());

    for (AxisDomain& domain : domains_) {
        AxisWishes& wishes = domain.wishes();
        if (wishes.snug) {
            wishes.room_below = wishes.room_above = 0;
            wishes.round_ends = false;
            continue;
        }
        const auto room_for = [&](double bubble) {
            return bubble > 0 ? scales_.size.radius(bubble) + 2 : 0;
        };
        domain.keep_room(room_for(wishes.bubble_below), room_for(wishes.bubble_above));
    }
}

} // namespace legible
