#include "mark/labels/label_template.hpp"

#include "data/cell_kind.hpp"
#include "mark/labels/template_syntax.hpp"
#include "support/cancel.hpp"
#include "support/messages.hpp"

namespace legible {
namespace {

std::vector<TemplatePiece> pieces_of(const Label& options, const MarkContext& context) {
    const std::string place = context.place("label.template");
    check_limit(options.template_.size(), context.chart.limits.text_bytes, "text_bytes", place);
    return split_template(options.template_, place);
}

/// Both a name and a format may hold colons. The name is the longest that is a column's.
Label column_and_format(const std::string& field, const MarkContext& context) {
    check_not_cancelled(context.chart.stop); // Finding a name in a wide table can be slow.
    std::size_t colon = field.size();
    while (colon != field.find(':') && colon != std::string::npos &&
           data::find_column(context.table, std::string_view(field).substr(0, colon)) == nullptr) {
        check_not_cancelled(context.chart.stop);
        colon = field.rfind(':', colon - 1);
    }
    return {.text = field.substr(0, colon),
            .format = colon < field.size() ? field.substr(colon + 1) : ""};
}

/// How likely a label's format is to be meant for something in braces, from the least.
enum class FormatClaim { none, years, date_or_share, amount };

/// Under a name such as "year", any of four digits; else only those that few amounts all lie among.
bool holds_years(const data::Column& column) {
    const Extent years = data::names_time(column.name()) ? Extent{1000, 9999} : Extent{1800, 2100};
    return column.unit() == data::Unit() &&
           std::ranges::all_of(column.numbers(), [&](double number) {
               return std::isnan(number) || (years.holds(number) && number == std::trunc(number));
           });
}

FormatClaim claim_of(const std::string& name, const Table& table, const CombinedItems* items) {
    const ItemValue meaning = items ? item_value_named(name, table, *items) : ItemValue::cell;
    if (meaning == ItemValue::share) {
        return FormatClaim::date_or_share;
    }
    const data::Column* column = data::find_column(table, name);
    if (column && column->type() != ColumnType::number) {
        return column->type() == ColumnType::date ? FormatClaim::date_or_share : FormatClaim::none;
    }
    if (meaning == ItemValue::combined) {
        return FormatClaim::amount;
    }
    if (!column) {
        return FormatClaim::none;
    }
    return holds_years(*column) ? FormatClaim::years : FormatClaim::amount;
}

/// What `work` returns; its errors are the template's, though they name `text` or `format`.
auto as_template(const MarkContext& context, const auto& work) {
    try {
        return work();
    } catch (const Error& error) {
        throw Error(error.cause(), context.place("label.template"), error.kind());
    }
}

} // namespace

LabelTemplate::LabelTemplate(const Label& options, const MarkContext& context,
                             const CombinedItems* items)
    : context_(&context) {
    for (TemplatePiece& piece : pieces_of(options, context)) {
        if (piece.field.empty()) {
            after_ = std::move(piece.text);
            continue;
        }
        slots_.emplace_back(Slot{std::move(piece.text), column_and_format(piece.field, context)});
    }
    if (!options.format.empty()) {
        hand_down_format(options.format, items);
    }
    for (Slot& slot : slots_) {
        as_template(context, [&] { fill(slot, items); });
    }
    if (items && items->last_name) {
        merged_item_ = items->rows.size() - 1;
        merged_name_ = *items->last_name;
    }
}

/// The label's format is for whatever has the best claim to it, and no pattern of its own.
void LabelTemplate::hand_down_format(const std::string& format, const CombinedItems* items) {
    std::vector<FormatClaim> claims;
    FormatClaim best = FormatClaim::years;
    for (const Slot& slot : slots_) {
        check_not_cancelled(context_->chart.stop);
        claims.push_back(claim_of(slot.options.text, context_->table, items));
        best = std::max(best, claims.back());
    }
    for (std::size_t i = 0; i < slots_.size(); ++i) {
        Label& options = slots_[i].options;
        if (claims[i] == best && options.format.empty()) {
            options.format = format;
            gives_format_to_share_ =
                gives_format_to_share_ ||
                (best == FormatClaim::date_or_share && options.text == "share");
        }
    }
}

void LabelTemplate::fill(Slot& slot, const CombinedItems* items) const {
    check_not_cancelled(context_->chart.stop);
    const std::string& name = slot.options.text;
    const ItemValue meaning =
        items ? item_value_named(name, context_->table, *items) : ItemValue::cell;
    const Locale& locale = context_->chart.locale;
    if (meaning == ItemValue::share) {
        slot.of_items = slot.options.format.empty()
                            ? format_shares(*items->shares, 0, locale)
                            : format_values(*items->shares, ColumnType::number,
                                            {slot.options.format, &locale, {}});
        return;
    }
    if (meaning == ItemValue::count) {
        // Without a pattern, a count such as 2023 would be taken for a year.
        const std::string pattern = slot.options.format.empty() ? ",d" : slot.options.format;
        slot.of_items =
            format_values(row_counts(*items), ColumnType::number, {pattern, &locale, {}});
        return;
    }
    if (name.empty() || (name == "share" && !data::find_column(context_->table, name) &&
                         !context_->table.contents().columns.empty())) {
        throw Error(name.empty() ? "braces need a column between them"
                                 : R"(there is no column "share", and only bars from zero, )"
                                   "stacked areas, histograms and pies work one out");
    }
    if (meaning == ItemValue::combined && !items->texts.empty() && slot.options.format.empty()) {
        slot.of_items = items->texts;
        return;
    }
    if (meaning == ItemValue::combined) {
        const Labels combined(slot.options, *context_, TextSource::column_or_count);
        slot.of_items =
            combined.number_texts(items->rows, items->values, items->value, items->format);
        return;
    }
    const Labels& cells = slot.cells.emplace(slot.options, *context_);
    if (!slot.options.format.empty()) {
        cells.field().require_numbers("a format needs numbers or dates");
    }
}

std::string LabelTemplate::text(std::size_t row, std::size_t item) const {
    return as_template(*context_, [&] {
        std::string whole;
        bool has_value = slots_.empty();
        bool has_name = false;
        for (const Slot& slot : slots_) {
            std::string value = slot.cells ? slot.cells->text(row) : slot.of_items[item];
            // The first row's cells say nothing of an item that stands for several.
            if (slot.cells && item == merged_item_) {
                value = std::exchange(has_name, true) ? "" : merged_name_;
            }
            has_value = has_value || !value.empty();
            whole.append(slot.before).append(value);
            check_limit(whole.size(), context_->chart.limits.text_bytes, "text_bytes");
        }
        return has_value ? whole + after_ : std::string();
    });
}

bool LabelTemplate::mentions(const Field& field) const {
    return std::ranges::any_of(slots_, [&](const Slot& slot) {
        return slot.cells && slot.cells->field().shares_column(field);
    });
}

std::string naming_column(const Label& options, const Field& value, const MarkContext& context) {
    for (const TemplatePiece& piece : pieces_of(options, context)) {
        const data::Column* column =
            data::find_column(context.table, column_and_format(piece.field, context).text);
        if (column && column != value.column()) {
            return column->name();
        }
    }
    return {};
}

} // namespace legible
