#include "mark/labels/labels.hpp"

#include "mark/definition.hpp"
#include "mark/labels/condition.hpp"
#include "mark/labels/controls.hpp"
#include "mark/labels/label_template.hpp"
#include "support/cancel.hpp"
#include "support/messages.hpp"

namespace legible {
namespace {

constexpr Allowed label_lengths{1, 1e6};
constexpr Allowed label_angles{-360, 360};

Field text_field(const Label& options, const MarkContext& context, TextSource kind) {
    const bool names_column = context.table.contents().positions.contains(options.text);
    if (!options.text.empty() &&
        (kind == TextSource::literal || (kind == TextSource::column_or_literal && !names_column))) {
        return {options.text, context.place("label.text")};
    }
    const bool count = kind == TextSource::column_or_count && options.text == "count";
    return count && !data::find_column(context.table, options.text)
               ? Field()
               : context.field(options.text, "label.text");
}

bool holds_css_colors(const Field& field) {
    for (std::size_t row = 0; row < field.column()->size(); ++row) {
        check_not_cancelled(field.stop());
        if (const std::string cell = field.text(row); !cell.empty() && !parse_color(cell)) {
            return false;
        }
    }
    return true;
}

FontWeight weight_in(const Field& field, std::size_t row) {
    constexpr double least_bold = 550; // Between CSS's medium and semibold.
    const std::string text = field.text(row);
    if (!field.is_text() || text.empty()) {
        return field.number(row) > least_bold ? FontWeight::bold : FontWeight::regular;
    }
    if (text != "regular" && text != "normal" && text != "bold") {
        throw Error(in_quotes(text) + R"( is no column, and not "regular" or "bold")",
                    field.place());
    }
    return text == "bold" ? FontWeight::bold : FontWeight::regular;
}

Strategies strategies_for(LabelMethod method, const Strategies& automatic) {
    switch (method) {
    case LabelMethod::boundary:
        return {StrategyKind::boundary, StrategyKind::scatter};
    case LabelMethod::line:
        return {StrategyKind::line, StrategyKind::scatter};
    case LabelMethod::scatter:
        return {StrategyKind::scatter};
    case LabelMethod::automatic:
        break;
    }
    return automatic;
}

void check_options(const Label& options, const MarkContext& context) {
    label_angles.check(options.rotate, context.place("label.rotate"));
    if (options.at != LabelAt::automatic &&
        !context.chart.chart.marks[context.index].definition().traits.labels_at) {
        throw Error("only the labels of a line can choose where on it they stand",
                    context.place("label.at"));
    }
    if (options.color.number()) {
        throw Error("expected a column or a CSS colour, but found a number",
                    context.place("label.color"));
    }
    if (options.top && options.priority.empty()) {
        throw Error(R"(needs a "priority" column to rank the rows by)", context.place("label.top"));
    }
    if (options.per == LabelPer::group &&
        !context.chart.chart.marks[context.index].definition().traits.names_groups) {
        throw Error("only the labels of dot and text marks can name groups",
                    context.place("label.per"));
    }
    context.checked(options.wrap, 0, label_lengths, "label.wrap");
    context.checked(options.max_leader, 0, {0, label_lengths.most}, "label.max_leader");
    const double least =
        context.checked(options.min_size, font_sizes.least, font_sizes, "label.min_size");
    context.checked(options.max_size, 0, {least, font_sizes.most}, "label.max_size");
}

void check_row_options(const Label& options, const MarkContext& context, TextSource kind) {
    if (!options.text.empty() && !options.template_.empty()) {
        throw Error(R"(takes the place of "text"; give one of the two)",
                    context.place("label.template"));
    }
    const bool has_text =
        !options.text.empty() || !options.template_.empty() ||
        context.chart.chart.marks[context.index].definition().traits.labels_unasked;
    if (!options.where.empty() && !has_text) {
        throw Error(R"(there are no labels to choose from without a "text" or a "template")",
                    context.place("label.where"));
    }
    const bool reads_rows = !options.where.empty() || !options.template_.empty();
    if (reads_rows && kind == TextSource::literal && context.table.rows() != 1) {
        throw Error("a mark at constant positions is drawn once, and not from any row",
                    context.place(options.where.empty() ? "label.template" : "label.where"));
    }
}

} // namespace

Labels::Labels(const Label& options, const MarkContext& context, TextSource kind)
    : options_(&options), context_(&context), text_(text_field(options, context, kind)),
      digits_(digits_of(text_)), priority_(context.field(options.priority, "label.priority")),
      font_(context.field_or_constant(options.font, "label.font")),
      size_(context.field(options.size, "label.size")),
      weight_(context.field_or_constant(options.weight, "label.weight")),
      color_(parse_color(options.color.text())
                 ? context.field_or_constant(options.color, "label.color")
                 : context.field(options.color, "label.color")) {
    check_options(options, context);
    check_row_options(options, context, kind);
    priority_.require_numbers("a priority needs numbers");
    size_.require_numbers("a font size needs numbers");
    if (!options.fill.empty()) {
        fill_ = require_color(options.fill, context.place("label.fill"));
    }
    color_is_scaled_ =
        color_.is_column() && !context.scales.holds_css_colors.of(
                                  color_.column(), [&] { return holds_css_colors(color_); });
    if (color_is_scaled_) {
        context.scales.color.adopt(color_);
    }
    awaits_items_ = kind == TextSource::column_or_count || kind == TextSource::column_of_slices ||
                    kind == TextSource::column_of_series;
    if (awaits_items_) {
        return;
    }
    if (is_templated()) {
        template_ = std::make_shared<LabelTemplate>(options, context, nullptr);
    }
    if (!options.where.empty()) {
        wanted_ = rows_to_label(options, context);
    }
}

void Labels::combine(const CombinedItems& items) {
    if (is_templated()) {
        template_ = std::make_shared<LabelTemplate>(*options_, *context_, &items);
    }
    if (!options_->where.empty()) {
        wanted_ = rows_to_label(*options_, *context_, items);
    }
    item_priorities_ = item_priorities(items, priority_);
}

bool Labels::mentions(const Field& column) const {
    return template_ ? template_->mentions(column) : text_.shares_column(column);
}

bool Labels::shows(const Field& value) const {
    return !options_->text.empty() && (!text_.given() || text_.shares_column(value));
}

Pattern Labels::pattern() const {
    return {options_->format, &context_->chart.locale, context_->place("label.format")};
}

bool Labels::formats_shares() const {
    return options_->format.empty() || pattern().number_format().is_percentage();
}

bool Labels::has_formatted_share() const {
    return template_ && template_->gives_format_to_share();
}

std::string Labels::text(std::size_t row) const {
    if (template_) {
        return template_->text(row, 0);
    }
    const double number = text_.number(row);
    const bool as_typed =
        !text_.is_column() || (options_->format.empty() && text_.column()->keeps_typed_text());
    if (as_typed || !std::isfinite(number)) {
        return text_.text(row);
    }
    // A caller's whole numbers may be years or codes, which take no separators.
    if (options_->format.empty() && text_.type() == ColumnType::number &&
        number == std::trunc(number) && text_.unit() == data::Unit() && digits_ == Digits::given) {
        return text_.text(row);
    }
    return format_amounts(text_, {&row, 1}, {&number, 1}, pattern(), digits_).front();
}

double Labels::priority(std::size_t row, std::size_t item) const {
    constexpr double extreme = 1e300;
    if (!priority_.given()) {
        return 0;
    }
    const double number = item_priorities_.empty() ? priority_.number(row) : item_priorities_[item];
    return std::isnan(number) ? -extreme : std::clamp(number, -extreme, extreme);
}

std::vector<std::size_t> Labels::chosen_items(std::span<const std::size_t> rows,
                                              const TextOfItem& text_of) const {
    std::vector<std::size_t> items;
    for (std::size_t item = 0; item < rows.size(); ++item) {
        check_not_cancelled(context_->chart.stop);
        if (wants(rows[item]) && text_of(item).find_first_not_of(" \t\r\n") != std::string::npos) {
            items.push_back(item);
        }
    }
    if (options_->top && *options_->top < items.size()) {
        const auto last = items.begin() + static_cast<std::ptrdiff_t>(*options_->top);
        std::ranges::nth_element(items, last, {}, [&](std::size_t item) {
            return std::pair(-priority(rows[item], item), item);
        });
        items.erase(last, items.end());
        std::ranges::sort(items);
    }
    return items;
}

void Labels::make(std::span<const std::size_t> rows, const TextOfItem& text_of) {
    const TextOfItem text_for = [&](std::size_t item) {
        if (template_) {
            return template_->text(rows[item], item);
        }
        return text_of ? text_of(item) : text(rows[item]);
    };
    const std::vector<std::size_t> items = chosen_items(rows, text_for);
    context_->scales.labels += items.size();
    check_limit(context_->scales.labels, context_->chart.limits.labels, "labels",
                context_->place("label"));
    made_.reserve(items.size());
    for (const std::size_t item : items) {
        check_not_cancelled(context_->chart.stop);
        made_.push_back(request(rows[item], text_for(item)));
        made_.back().item = item;
        made_.back().priority = priority(rows[item], item);
    }
}

std::vector<std::string> Labels::number_texts(std::span<const std::size_t> rows,
                                              std::span<const double> numbers, const Field& source,
                                              std::string_view default_pattern) const {
    Pattern chosen = pattern();
    chosen.text = chosen.text.empty() ? default_pattern : chosen.text;
    std::vector<double> finite(numbers.begin(), numbers.end());
    std::ranges::replace_if(finite, [](double number) { return !std::isfinite(number); }, 0.0);
    std::vector<std::string> texts =
        format_amounts(source, rows, finite, chosen, digits_of(source));
    for (std::size_t item = 0; item < texts.size(); ++item) {
        if (!std::isfinite(numbers[item])) {
            texts[item].clear();
        }
    }
    return texts;
}

void Labels::make_numbers(std::span<const std::size_t> rows, std::span<const double> numbers,
                          const Field& source, std::string_view default_pattern) {
    const std::vector<std::string> texts = number_texts(rows, numbers, source, default_pattern);
    make(rows, [&](std::size_t item) { return texts[item]; });
}

typeset::TextStyle Labels::style(std::size_t row) const {
    typeset::TextStyle chosen =
        context_->chart.style(context_->chart.theme.small_size(), weight_in(weight_, row));
    if (is_bold_ && !weight_.given() && is_bold_(row)) {
        chosen.weight = FontWeight::bold;
    }
    if (!std::isnan(size_.number(row))) {
        chosen.size = font_sizes.check(size_.number(row), size_.place());
    }
    if (std::string family = font_.text(row); !family.empty()) {
        chosen.family = std::move(family);
    }
    return chosen;
}

LabelRequest Labels::request(std::size_t row, const std::string& text) const {
    LabelRequest request{.options = options_,
                         .mark = context_->index,
                         .row = row,
                         .text = {.style = style(row),
                                  .padded = fill_.alpha > 0,
                                  .rotate = std::remainder(options_->rotate, 360)},
                         .ink = context_->chart.theme.ink,
                         .fill = fill_,
                         .halo = options_->halo,
                         .direction = options_->direction,
                         .max_leader = options_->max_leader.value_or(HUGE_VAL),
                         .always_leader = options_->always_leader};
    try {
        request.text.main =
            request.text.shape(text, context_->chart.shaper,
                               options_->wrap.value_or(wrap_ems_ * request.text.style.size));
    } catch (const Error& error) {
        throw Error(row_name(row) + ": " + error.cause(), context_->place("label"), error.kind());
    }
    if (color_is_scaled_) {
        context_->scales.color.include(context_->scales.color.value(color_, row));
    }
    return request;
}

std::optional<Color> Labels::color(std::size_t row) const {
    if (!color_is_scaled_) {
        return parse_color(color_.text(row));
    }
    const ColorDomain& scale = context_->scales.color;
    return readable(scale(scale.value(color_, row)), context_->chart.theme.paper);
}

Size Labels::largest() const {
    Size most;
    for (const LabelRequest& request : made_) {
        most = {std::max(most.width, request.text.size().width),
                std::max(most.height, request.text.size().height)};
    }
    return most;
}

LabelSet Labels::declare(const Viewport& view, const Strategies& automatic) const {
    LabelSet set{context_->index, made_};
    const Strategies strategies = strategies_for(options_->method, automatic);
    for (LabelRequest& request : set.requests) {
        check_not_cancelled(context_->chart.stop);
        request.strategies = strategies;
        request.color = color_.given() ? color(request.row) : std::nullopt;
    }
    apply_label_controls(set, view, context_->chart);
    return set;
}

} // namespace legible
