#include "mark/labels/chosen_names.hpp"

#include "mark/definition.hpp"
#include "mark/labels/emphasis.hpp"

#include <unordered_set>

namespace legible {
namespace {

Label for_any_row(Label options) {
    if (options.per == LabelPer::group) {
        options.text.clear();
        options.template_.clear();
    }
    options.where.clear();
    options.top.reset();
    options.per = LabelPer::row;
    return options;
}

/// The chosen rows, by the index of their name.
std::map<std::size_t, std::vector<std::size_t>> rows_by_name(std::span<const std::size_t> rows,
                                                             const ColorEncoding& colors) {
    std::map<std::size_t, std::vector<std::size_t>> groups;
    for (const std::size_t row : rows) {
        if (const NamedRows* naming = colors.naming(row)) {
            groups[*naming->name_of(row)].push_back(row);
        }
    }
    return groups;
}

/// Whether the name stands on an axis, in the title of the panel, or at the end of a line.
bool is_named_elsewhere(const Field& field, std::size_t row, const MarkContext& context) {
    const Chart& chart = context.chart.chart;
    const auto names_its_series = [&](const Mark& mark) {
        const Mark::Definition& other = mark.definition();
        return other.traits.labels_unasked &&
               data::find_column(other.table, field.name()) != nullptr;
    };
    return context.x.categories().find(field, row) || context.y.categories().find(field, row) ||
           field.column() == data::find_column(context.table, chart.facet.by) ||
           std::ranges::any_of(chart.marks, names_its_series);
}

} // namespace

ChosenNames::ChosenNames(std::span<const std::size_t> rows, const Labels& asked,
                         const ColorEncoding& colors, const MarkContext& context)
    : options_(for_any_row(asked.options())), singles_(options_, context),
      groups_(options_, context) {
    std::unordered_set<std::size_t> labelled;
    for (const LabelRequest& request : asked.made()) {
        labelled.insert(request.row);
    }
    std::vector<std::size_t> singles;
    std::vector<std::vector<std::size_t>> groups;
    for (auto& [name, group] : rows_by_name(rows, colors)) {
        const std::size_t row = group.front();
        const Field& field = colors.naming(row)->field();
        const bool is_color = colors.names_series() && field.shares_column(colors.field());
        if (!field.is_column() || (is_color && !context.chart.prefers_direct_labels())) {
            continue;
        }
        if (is_named_elsewhere(field, row, context)) {
            said_.insert(name);
            continue;
        }
        if (!asked.given() || group.size() == 1 ||
            (asked.mentions(field) && labelled.contains(row))) {
            said_.insert(name);
        }
        if (group.size() == 1 && !labelled.contains(row)) {
            singles.push_back(row);
            if (is_color && (!singles_.labels().given() || asked.mentions(field))) {
                named_colors_.push_back(row);
            }
        } else if (group.size() > 1 && !is_color && !asked.given()) {
            groups.push_back(std::move(group));
        }
    }
    make(singles, std::move(groups), colors);
}

void ChosenNames::make(std::span<const std::size_t> singles,
                       std::vector<std::vector<std::size_t>> groups, const ColorEncoding& colors) {
    const auto name_of = [&](std::size_t row) { return colors.naming(row)->field().text(row); };
    embolden_chosen(singles_.labels(), colors);
    embolden_chosen(groups_.labels(), colors);
    singles_.labels().make(singles, [&](std::size_t item) {
        const Labels& labels = singles_.labels();
        const std::string own = labels.given() ? labels.text(singles[item]) : "";
        return own.empty() ? name_of(singles[item]) : own;
    });
    groups_.make_for_groups(std::move(groups), name_of);
}

LabelSets ChosenNames::declare(const Position& x, const Position& y, const Viewport& view) const {
    LabelSets sets;
    for (const PointLabels* labels : {&singles_, &groups_}) {
        if (labels->labels().count() > 0) {
            sets.push_back(labels->declare(x, y, view));
        }
    }
    return sets;
}

} // namespace legible
