#include "mark/encoding/color.hpp"

namespace legible {

ColorEncoding::ColorEncoding(const Channel& color, const std::string& name,
                             const MarkContext& context, Coloring coloring,
                             std::optional<Color> fallback)
    : domain_(&context.scales.color), theme_(&context.chart.theme),
      constant_(fallback.value_or(domain_->first_color())) {
    if (color.number()) {
        throw Error("expected a column or a CSS colour, but found a number",
                    context.place("color"));
    }
    const bool css =
        data::find_column(context.table, color.text()) == nullptr && parse_color(color.text());
    if (css) {
        constant_ = require_color(color.text(), context.place("color"));
    } else {
        field_ = context.field(color, "color");
    }
    if (!field_.given() && !name.empty()) {
        field_ = Field(name, context.place("name"));
        coloring = Coloring::by_series;
    }
    if (!field_.given()) {
        return;
    }
    if (coloring == Coloring::by_series) {
        domain_->adopt_series(field_);
    } else {
        domain_->adopt(field_);
    }
    if (css && !domain_->is_ramp()) {
        domain_->assign(key(0), constant_);
    }
}

void ColorEncoding::use(double key, Swatch swatch) const {
    if (!field_.given()) {
        return;
    }
    domain_->include(key);
    if (swatch != Swatch::none) {
        domain_->show(key, swatch);
    }
}

void ColorEncoding::use_if_distinct(double key, Swatch swatch) const {
    if (domain_->categories().size() <= domain_->palette_size()) {
        use(key, swatch);
    }
}

Color ColorEncoding::ink(double key) const {
    return names_series() ? readable((*this)(key), theme_->paper) : theme_->ink;
}

std::vector<double> ColorEncoding::dash(double key, const std::vector<double>& own) const {
    if (!own.empty() || !theme_->greys_only || !names_series() || std::isnan(key)) {
        return own;
    }
    const std::vector<std::vector<double>> dashes{{}, {7, 4}, {2, 3}, {9, 3, 2, 3}, {14, 4}};
    return dashes[static_cast<std::size_t>(key) % dashes.size()];
}

void ColorEncoding::use_dash(double key, const std::vector<double>& own) const {
    if (names_series() && !std::isnan(key)) {
        domain_->assign_dash(key, dash(key, own));
    }
}

std::vector<double> checked_dash(const std::vector<double>& dash, const MarkContext& context) {
    constexpr Allowed lengths{0.5, 1000};
    constexpr std::size_t most_lengths = 16;
    if (dash.size() > most_lengths) {
        throw Error(fmt::format("has more than {} lengths", most_lengths), context.place("dash"));
    }
    for (const double length : dash) {
        lengths.check(length, context.place("dash"));
    }
    return dash;
}

} // namespace legible
