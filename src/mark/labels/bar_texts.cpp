#include "mark/labels/bar_texts.hpp"

#include "mark/labels/template_syntax.hpp"
#include "support/messages.hpp"

namespace legible {
namespace {

struct StackTotal {
    double sum = 0;
    std::size_t pieces = 0;
};

/// By position, whichever of the pile's marks draws them.
std::map<double, StackTotal> totals_in(const Pile& pile, bool of_sizes) {
    std::map<double, StackTotal> totals;
    for (const Series& series : pile.series) {
        for (const Sample& sample : series.samples) {
            StackTotal& total = totals[sample.position];
            total.sum += of_sizes ? std::abs(sample.value) : sample.value;
            ++total.pieces;
        }
    }
    return totals;
}

/// Whether the template shows the column without a pattern of its own.
bool is_in_template(const Field& field, const Label& options, const MarkContext& context) {
    check_limit(options.template_.size(), context.chart.limits.text_bytes, "text_bytes",
                context.place("label.template"));
    const auto names_it = [&](const TemplatePiece& piece) {
        return data::find_column(context.table, piece.field) == field.column();
    };
    return field.is_column() &&
           std::ranges::any_of(split_template(options.template_, context.place("label.template")),
                               names_it);
}

} // namespace

BarTexts::BarTexts(const BarOptions& options, const Position& values, const MarkContext& context)
    : options_(options), values_(values), context_(context),
      labels_(options.label, context, TextSource::column_or_count),
      total_style_{.format = options.label.format, .weight = "bold", .inside = false},
      totals_(total_style_, context) {}

bool BarTexts::counts_rows() const {
    return labels_.shows({}) && values_.field().given();
}

bool BarTexts::shows_values() const {
    return labels_.shows(values_.field()) && !counts_rows();
}

void BarTexts::tally(std::span<const Series> series) {
    if (labels_.reads_items() || counts_rows()) {
        tallies_ = tally_rows(series, labels_.priority_field());
    }
}

void BarTexts::announce(std::span<const Series> series, Pile& pile) const {
    const Field& field = values_.field();
    const bool as_shares = pile.how == Stack::percent && shows_values() && labels_.formats_shares();
    if ((!shows_values() && !is_in_template(field, options_.label, context_)) || as_shares) {
        return;
    }
    const Digits digits = digits_of(field);
    std::vector<Amount>& amounts = pile.labelled[context_.index];
    for (const Series& each : series) {
        for (const Sample& sample : each.samples) {
            // A piece of no height has no label, and no say in how the others are written.
            if (sample.value != 0) {
                amounts.push_back(amount_of(field, sample.row, sample.value, digits));
            }
        }
    }
}

void BarTexts::make(const BarSet& set, const Pile* pile, std::size_t first_series) {
    pile_ = pile;
    for (std::size_t i = 0; !pile && i < set.bars.size(); ++i) {
        tallies_.emplace_back().add(labels_.priority_field().number(set.bars[i].row));
    }
    if (labels_.reads_items()) {
        labels_.combine(combined_bars(set, first_series));
    }
    make_totals(set);
    if (labels_.given()) {
        make_labels(set);
    }
}

bool BarTexts::show_sizes(const BarSet& set) const {
    if (std::ranges::none_of(set.bars, [](const Bar& bar) { return bar.amount < 0; })) {
        return false;
    }
    if (shows_values()) {
        return labels_.pattern().number_format().drops_sign();
    }
    return std::ranges::all_of(set.bars, [&](const Bar& bar) {
        return labels_.field().number(bar.row) == std::abs(bar.amount);
    });
}

bool BarTexts::totals_add_sizes(const BarSet& set) const {
    const auto is_below = [](const Series& series) { return series.values.low < 0; };
    if (!pile_ || std::ranges::none_of(pile_->series, is_below)) {
        return false;
    }
    Pattern pattern = totals_.pattern();
    if (pattern.text.empty()) {
        pattern.text = values_.domain().options().format;
    }
    return pattern.number_format().drops_sign() || values_.domain().hints().two_sided ||
           (pile_->is_two_sided() && show_sizes(set));
}

std::vector<Amount> BarTexts::labelled_in_pile(std::optional<std::size_t> but_for_mark) const {
    std::vector<Amount> all;
    for (const auto& [mark, amounts] : pile_->labelled) {
        if (mark != but_for_mark) {
            all.insert(all.end(), amounts.begin(), amounts.end());
        }
    }
    return all;
}

/// By the label's pattern, or else by that of the axis if it shows the same values.
std::vector<std::string> BarTexts::written(const std::vector<Bar>& bars, double Bar::* value,
                                           const Field& source, Pattern pattern,
                                           std::span<const Amount> neighbours) const {
    if (pattern.text.empty() && !is_percent()) {
        pattern.text = values_.domain().options().format;
    }
    return format_amounts(source, each_of(bars, &Bar::row), each_of(bars, value),
                          std::move(pattern), digits_of(source), neighbours);
}

std::vector<std::string> BarTexts::value_texts(const BarSet& set) const {
    if (!pile_) {
        return written(set.bars, &Bar::amount, values_.field(), labels_.pattern(), {});
    }
    std::vector<Amount> neighbours = labelled_in_pile(context_.index);
    if (pile_->has_totals && pile_->how != Stack::none) {
        for (const auto& [position, total] : totals_in(*pile_, totals_add_sizes(set))) {
            if (total.pieces > 1) {
                neighbours.push_back({total.sum});
            }
        }
    }
    return written(set.bars, &Bar::weight, values_.field(), labels_.pattern(), neighbours);
}

std::vector<double> BarTexts::shares_of_pile(const BarSet& set, std::size_t first_series) const {
    std::vector<double> values;
    std::vector<double> positions;
    std::ptrdiff_t before = 0;
    for (std::size_t i = 0; i < pile_->series.size(); ++i) {
        before = i <= first_series ? std::ssize(values) : before;
        for (const Sample& sample : pile_->series[i].samples) {
            values.push_back(sample.value);
            positions.push_back(sample.position);
        }
    }
    const std::vector<double> all = shares_by_position(values, positions);
    return {all.begin() + before, all.begin() + before + std::ssize(set.bars)};
}

CombinedItems BarTexts::combined_bars(const BarSet& set, std::size_t first_series) const {
    CombinedItems items{.rows = each_of(set.bars, &Bar::row),
                        .value = values_.field(),
                        .values = each_of(set.bars, pile_ ? &Bar::weight : &Bar::amount),
                        .format = is_percent() ? "" : values_.domain().options().format,
                        .tallies = tallies_};
    if (pile_) {
        items.shares =
            is_percent() ? each_of(set.bars, &Bar::amount) : shares_of_pile(set, first_series);
    }
    if (pile_ && labels_.is_templated() && options_.label.format.empty()) {
        items.texts = value_texts(set);
    }
    return items;
}

void BarTexts::make_labels(const BarSet& set) {
    const std::vector<std::size_t> rows = each_of(set.bars, &Bar::row);
    const auto make_from = [&](const std::vector<std::string>& texts) {
        labels_.make(rows, [&](std::size_t item) { return texts[item]; });
    };
    if (counts_rows()) {
        // Without a pattern, a count such as 2023 would be taken for a year.
        labels_.make_numbers(rows, row_counts({.tallies = tallies_}), {}, ",d");
    } else if (!shows_values()) {
        labels_.make(rows);
    } else if (!is_percent() || !labels_.formats_shares()) {
        make_from(value_texts(set));
    } else if (!options_.label.format.empty()) {
        labels_.make_numbers(rows, each_of(set.bars, &Bar::amount));
    } else {
        make_from(format_shares(each_of(set.bars, &Bar::amount), 0, context_.chart.locale));
    }
}

void BarTexts::make_totals(const BarSet& set) {
    if (set.grouping == Grouping::apart && !is_percent() && !shares_pile() &&
        options_.label.where.empty() && !options_.label.top && shows_values()) {
        return; // Each bar's label is its total already.
    }
    if (set.stacks.empty()) {
        if (options_.totals && !set.bars.empty() && !shares_pile()) {
            context_.chart.notices.warn(context_.place("totals") +
                                        ": only stacks have totals, so none are shown");
        }
        return;
    }
    if ((is_percent() && labels_.formats_shares()) || labels_.has_formatted_share() ||
        counts_rows()) {
        total_style_.format.clear(); // It is for shares or counts, and totals are amounts.
    }
    std::vector<Bar> stacks = set.stacks;
    if (totals_add_sizes(set)) {
        const std::map<double, StackTotal> sizes = totals_in(*pile_, true);
        for (Bar& stack : stacks) {
            stack.amount = sizes.at(stack.position).sum;
        }
    }
    // Totals have the column's unit, unless the marks on the axis differ in it.
    const bool has_unit = !shares_pile() || values_.field().unit() == values_.domain().unit();
    const std::vector<std::string> texts =
        written(stacks, &Bar::amount, has_unit ? values_.field() : Field(), totals_.pattern(),
                labelled_in_pile(std::nullopt));
    totals_.make(each_of(set.stacks, &Bar::row), [&](std::size_t item) { return texts[item]; });
}

} // namespace legible
