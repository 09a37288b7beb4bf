#include "scale/color_domain.hpp"

#include "scale/few_values.hpp"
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

ColorDomain::ColorDomain(const ColorScale& options, std::span<const Value> highlight,
                         const ResolvedTheme& theme, const Limits& limits)
    : options_(&options), theme_(&theme), highlight_(highlight, limits),
      colors_(options, theme, limits),
      ramp_(options.palette.empty() ? scheme_colors(scheme_for(options, theme))
                                    : require_colors(options.palette, "color.palette")),
      center_(options.center), categories_(limits.categories) {
    if (options.reverse) {
        std::ranges::reverse(ramp_);
    }
    if (options.scheme == ColorScheme::diverging && !center_) {
        center_ = options.type == ScaleType::log ? 1 : 0;
    }
}

void ColorDomain::foresee(const Field& field) {
    foreseen_.push_back(field);
    note_chosen_in(field);
}

void ColorDomain::note_chosen_in(const Field& field) {
    if (highlight_.rows_in(field)) {
        (field.is_column() ? has_chosen_value_ : has_chosen_mark_) = true;
    }
}

bool ColorDomain::asks_for_ramp() const {
    return options_->scheme != ColorScheme::automatic || options_->center;
}

bool ColorDomain::takes_as_categories(const Field& field, Coloring coloring) const {
    if (field.is_text() || asks_for_ramp()) {
        return field.is_text();
    }
    if (coloring == Coloring::by_series || colors_.maps_any_of(field)) {
        return true;
    }
    // Two ends, a direction, or too few colours to go round: each of these describes a ramp.
    if (coloring == Coloring::by_value || options_->domain.size() == 2 || options_->reverse ||
        (!options_->palette.empty() && options_->palette.size() < count_if_few(field))) {
        return false;
    }
    return names_groups(field) && std::ranges::all_of(foreseen_, [](const Field& other) {
               return other.is_text() || count_if_few(other);
           });
}

void ColorDomain::adopt(const Field& field, Coloring coloring) {
    if (type_ == ScaleType::automatic) {
        const ScaleType continuous =
            field.type() == ColumnType::date ? ScaleType::time : ScaleType::linear;
        settle(takes_as_categories(field, coloring) ? ScaleType::category : continuous,
               field.name());
    }
    first_column_ = first_column_ ? first_column_ : field.column();
    field.share_unit(unit_, plain_numbers_under(options_->format));
    if (is_ramp()) {
        field.require_numbers("the colour scale needs numbers");
    } else {
        add_categories(field);
    }
}

void ColorDomain::add_categories(const Field& field) {
    categories_.add_all(field);
    highlight_.search(field);
    note_chosen_in(field);
    while (entries_.size() < categories_.size()) {
        entries_.push_back({.chosen_as = highlight_.names().find(categories_, entries_.size())});
    }
    if (!field.is_column()) {
        entry(value(field, 0)).is_mark_name = true;
    }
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
    listed_ = categories_.size();
}

void ColorDomain::close() {
    colors_.settle(categories_, listed_, highlight_);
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
        is_whole_ = is_whole_ && value == std::trunc(value);
    }
}

ColorDomain::Entry& ColorDomain::entry(double value) {
    return is_drawable(type_, value) ? entries_[static_cast<std::size_t>(value)] : missing_;
}

const ColorDomain::Entry& ColorDomain::entry(double value) const {
    return is_drawable(type_, value) ? entries_[static_cast<std::size_t>(value)] : missing_;
}

void ColorDomain::show(double value, Swatch swatch) {
    was_shown_ = true;
    if (!is_ramp() || !is_drawable(type_, value)) {
        Swatch& shown = entry(value).swatch;
        shown = shown == Swatch::none ? swatch : shown;
    }
}

void ColorDomain::set_named(double value, bool is_named) {
    if (!is_ramp()) {
        entry(value).is_named = is_named;
    }
}

Swatch ColorDomain::swatch(double value) const {
    return entry(value).is_named ? Swatch::none : entry(value).swatch;
}

std::size_t ColorDomain::swatch_count() const {
    const auto is_listed = [](const Entry& each) {
        return !each.is_named && each.swatch != Swatch::none;
    };
    return static_cast<std::size_t>(std::ranges::count_if(entries_, is_listed)) +
           (is_listed(missing_) ? 1 : 0) + (is_ramp() && was_shown_ ? 1 : 0);
}

Emphasis ColorDomain::emphasis(double value) const {
    if (!has_chosen()) {
        return Emphasis::plain;
    }
    const Entry& category = entry(value);
    if (category.chosen_as) {
        return Emphasis::chosen;
    }
    // A mark with a name, such as a target, is not one of the series in another mark's column.
    return category.is_mark_name && !has_chosen_mark_ ? Emphasis::plain : Emphasis::muted;
}

std::size_t ColorDomain::rank(double category) const {
    return entry(category).chosen_as.value_or(static_cast<std::size_t>(category));
}

Color ColorDomain::operator()(double value) const {
    return emphasis(value) == Emphasis::muted ? theme_->muted() : unmuted(value);
}

Color ColorDomain::unmuted(double value) const {
    if (!is_drawable(type_, value)) {
        return theme_->neutral;
    }
    return is_ramp() ? along(fraction(value)) : colors_[static_cast<std::size_t>(value)];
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
    return round_ticks({type_, values, steps, is_whole_}, pattern(locale));
}

} // namespace legible
