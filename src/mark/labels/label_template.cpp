#include "mark/labels/label_template.hpp"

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
    hand_down_format(options.format);
    for (Slot& slot : slots_) {
        as_template(context, [&] { fill(slot, items); });
    }
    if (items && items->last_name) {
        merged_item_ = items->rows.size() - 1;
        merged_name_ = *items->last_name;
    }
}

/// The label's format is for numbers that have none; in a template without any, for dates or
/// shares.
void LabelTemplate::hand_down_format(const std::string& format) {
    const auto type_of = [&](const Slot& slot) {
        check_not_cancelled(context_->chart.stop);
        const data::Column* column = data::find_column(context_->table, slot.options.text);
        if (column) {
            return std::optional(column->type());
        }
        return slot.options.text == "count" ? std::optional(ColumnType::number) : std::nullopt;
    };
    const bool has_numbers =
        std::ranges::count(slots_, std::optional(ColumnType::number), type_of) > 0;
    for (Slot& slot : slots_) {
        const bool takes_it =
            has_numbers ? type_of(slot) == ColumnType::number : type_of(slot) != ColumnType::text;
        if (takes_it && slot.options.format.empty()) {
            slot.options.format = format;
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
    if (name.empty() || (name == "share" && !data::find_column(context_->table, name) &&
                         !context_->table.contents().columns.empty())) {
        throw Error(name.empty() ? "braces need a column between them"
                                 : R"(there is no column "share", and only bars from zero, )"
                                   "histograms and pies work one out");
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
