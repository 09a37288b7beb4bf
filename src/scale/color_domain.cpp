#include "scale/color_domain.hpp"

#include "style/ramp.hpp"

namespace legible {
namespace {

ColorScheme scheme_for(const ColorScale& options, const ResolvedTheme& theme) {
    if (options.scheme != ColorScheme::automatic) {
        return options.scheme;
    }
    if (theme.greys_only) {
        return ColorScheme::greys;
    }
    return options.center ? ColorScheme::diverging : ColorScheme::viridis;
}

} // namespace

ColorDomain::ColorDomain(const ColorScale& options, const ResolvedTheme& theme,
                         const Limits& limits)
    : options_(&options), neutral_(theme.neutral), palette_(theme.palette),
      ramp_(scheme_colors(scheme_for(options, theme))), center_(options.center),
      categories_(limits.categories) {
    if (!options.palette.empty()) {
        palette_ = require_colors(options.palette, "color.palette");
        ramp_ = palette_;
    }
    if (options.reverse) {
        std::ranges::reverse(ramp_);
    }
    if (options.scheme == ColorScheme::diverging && !center_) {
        center_ = options.type == ScaleType::log ? 1 : 0;
    }
}

void ColorDomain::adopt(const Field& field) {
    const ScaleType continuous =
        field.type() == ColumnType::date ? ScaleType::time : ScaleType::linear;
    settle(field.is_text() ? ScaleType::category : continuous, field.name());
    first_column_ = first_column_ ? first_column_ : field.column();
    field.share_unit(unit_, plain_numbers_under(options_->format));
    if (is_ramp()) {
        field.require_numbers("the colour scale needs numbers");
    } else {
        categories_.add_all(field);
    }
}

void ColorDomain::adopt_series(const Field& field) {
    const bool wants_ramp = options_->scheme != ColorScheme::automatic || options_->center;
    if (!wants_ramp) {
        settle(ScaleType::category, field.name());
    }
    adopt(field);
}

void ColorDomain::adopt_numbers(const std::string& title, const std::string& place) {
    settle(ScaleType::linear, title);
    if (!is_ramp()) {
        throw Error("this mark colours by number, but the colour scale holds categories", place);
    }
}

void ColorDomain::settle(ScaleType natural, const std::string& title) {
    if (type_ != ScaleType::automatic) {
        return;
    }
    type_ = options_->type == ScaleType::automatic ? natural : options_->type;
    first_title_ = title;
    if (is_ramp()) {
        read_ends();
        return;
    }
    for (const Value& category : options_->domain) {
        categories_.add(Field(category, "color.domain"), 0);
    }
}

void ColorDomain::read_ends() {
    if (center_ && !is_drawable(type_, *center_)) {
        throw Error("the colour scale cannot show this value", "color.center");
    }
    const std::vector<Value>& domain = options_->domain;
    if (domain.empty()) {
        return;
    }
    fixed_ = {Field(domain.front(), "").number(0), Field(domain.back(), "").number(0)};
    if (domain.size() != 2 || !is_drawable(type_, fixed_->low) ||
        !is_drawable(type_, fixed_->high) || fixed_->span() <= 0) {
        throw Error("needs two rising values that the colour scale can show", "color.domain");
    }
}

double ColorDomain::value(const Field& field, std::size_t row) const {
    if (is_ramp()) {
        return field.number(row);
    }
    const auto index = categories_.find(field, row);
    return index ? static_cast<double>(*index) : no_value;
}

void ColorDomain::include(double value) {
    if (is_drawable(type_, value)) {
        extent_.include(value);
    }
}

void ColorDomain::show(double value, Swatch swatch) {
    has_legend_ = true;
    if (!is_drawable(type_, value)) {
        missing_swatch_ = swatch;
    } else if (!is_ramp()) {
        swatches_.resize(categories_.size(), Swatch::none);
        Swatch& shown = swatches_[static_cast<std::size_t>(value)];
        shown = shown == Swatch::none ? swatch : shown;
    }
}

Swatch ColorDomain::swatch(std::size_t category) const {
    return category < swatches_.size() ? swatches_[category] : Swatch::none;
}

Color ColorDomain::operator()(double value) const {
    if (!is_drawable(type_, value)) {
        return neutral_;
    }
    if (is_ramp()) {
        return along(fraction(value));
    }
    const auto own = assigned_.find(value);
    return own == assigned_.end() ? palette_[static_cast<std::size_t>(value) % palette_.size()]
                                  : own->second;
}

std::string ColorDomain::title() const {
    // Names say what they are; numbers do not.
    return options_->title.value_or(is_ramp() || categories_.are_ordered() ? first_title_ : "");
}

Extent ColorDomain::ends() const {
    Extent values = fixed_.value_or(extent_.empty() ? Extent{1, 10} : extent_);
    Extent positions{transformed(type_, values.low), transformed(type_, values.high)};
    if (center_ && !fixed_) {
        // Equal distances from the centre get equally strong colours.
        const double middle = transformed(type_, *center_);
        const double reach = std::max(middle - positions.low, positions.high - middle);
        positions = {middle - reach, middle + reach};
    }
    const double size = std::max({std::abs(positions.low), std::abs(positions.high), 1e-200});
    if (positions.span() <= size * 1e-12) {
        const double reach = std::max(size / 10, 1.0);
        positions = {positions.low - reach, positions.high + reach};
    }
    return positions;
}

Color ColorDomain::along(double fraction) const {
    if (center_ && fixed_ && fixed_->low < *center_ && *center_ < fixed_->high) {
        const double middle = this->fraction(*center_);
        fraction = 0.5 + (fraction - middle) / (fraction < middle ? middle : 1 - middle) / 2;
    }
    return color_along(ramp_, fraction);
}

double ColorDomain::fraction(double value) const {
    const Extent positions = ends();
    return (transformed(type_, value) - positions.low) / positions.span();
}

std::vector<Tick> ColorDomain::ticks(double steps, const Locale& locale) const {
    const Extent positions = ends();
    const Extent values{untransformed(type_, positions.low), untransformed(type_, positions.high)};
    return round_ticks({type_, values, steps}, pattern(locale));
}

} // namespace legible
