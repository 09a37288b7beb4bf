#include "mark/encoding/symbols.hpp"

#include "support/messages.hpp"

#include <array>

namespace legible {

Symbols::Symbols(const Channel& shape, const Field& color, const MarkContext& context)
    : categories_(&context.scales.symbols) {
    constexpr std::array<std::string_view, symbol_count> names{"circle",  "square", "triangle",
                                                               "diamond", "cross",  "star"};
    if (shape.number()) {
        throw Error("expected a column or the name of a shape, but found a number",
                    context.place("shape"));
    }
    const auto* named = std::ranges::find(names, shape.text());
    if (named != names.end() && !data::find_column(context.table, shape.text())) {
        constant_ = static_cast<Symbol>(named - names.begin());
        return;
    }
    follows_color_ =
        shape.empty() && context.chart.theme.greys_only && !context.scales.color.is_ramp();
    field_ = follows_color_ ? color : context.field(shape, "shape");
    if (!field_.column()) {
        field_ = {};
        return;
    }
    context.scales.symbols.add_all(field_);
    context.scales.symbol_column = field_.column();
    if (!follows_color_ && categories_->size() > symbol_count) {
        context.chart.notices.warn(fmt::format("{} has {} values, so the {} shapes repeat",
                                               in_quotes(field_.name()), categories_->size(),
                                               symbol_count));
    }
}

} // namespace legible
