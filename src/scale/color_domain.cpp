#include "scale/color_domain.hpp"

#include "scale/few_values.hpp"
#include "support/messages.hpp"

namespace legible {

ColorDomain::ColorDomain(const ColorScale& options, std::span<const Value> highlight,
                         const ResolvedTheme& theme, const Limits& limits)
    : options_(&options), theme_(&theme), highlight_(highlight, limits),
      colors_(options, theme, limits), categories_(limits.categories) {
    check_classes(options);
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
    return options_->scheme != ColorScheme::automatic || options_->center ||
           !classes_place(*options_).empty();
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
    if (const std::string place = classes_place(*options_);
        !place.empty() && field.type() != ColumnType::number) {
        field.require_numbers(place + " needs numbers");
        throw Error("divides numbers into classes, but the colours stand for dates", place);
    }
    if (type_ == ScaleType::automatic) {
        const ScaleType continuous =
            field.type() == ColumnType::date ? ScaleType::time : ScaleType::linear;
        settle(takes_as_categories(field, coloring) ? ScaleType::category : continuous,
               field.name());
        is_ranked_ = !is_ramp() && coloring == Coloring::by_value_or_group &&
                     options_->type == ScaleType::automatic && options_->palette.empty() &&
                     listed_ == 0 && !colors_.maps_any_of(field) && ranks_groups(field);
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
    if (type_ != ScaleType::category) {
        ramp_.emplace(*options_, type_, *theme_);
        return;
    }
    for (const Value& category : options_->domain) {
        categories_.add(Field(category, "color.domain"), 0);
    }
    listed_ = categories_.size();
}

void ColorDomain::close() {
    if (ramp_) {
        ramp_->close();
    }
    // A category that is chosen stands alone among greys, and needs a strong colour.
    if (is_ranked_ && categories_.are_ordered() && !has_chosen()) {
        assign_steps();
    }
    colors_.settle(categories_, listed_, highlight_);
}

void ColorDomain::assign_steps() {
    const std::vector<std::size_t> rising = categories_.rising_order();
    const std::vector<Color> steps = ramp_steps(rising.size(), *theme_);
    for (std::size_t rank = 0; rank < rising.size(); ++rank) {
        colors_.assign(rising[rank], steps[rank]);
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
    if (ramp_) {
        ramp_->include(value);
    }
}

void ColorDomain::count(double value) {
    if (ramp_) {
        ramp_->count(value);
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
    if (ramp_) {
        return (*ramp_)(value);
    }
    return std::isnan(value) ? theme_->neutral : colors_[static_cast<std::size_t>(value)];
}

std::optional<std::string> ColorDomain::warning() const {
    const std::string place = classes_place(*options_);
    if (!place.empty() && !ramp_) {
        return place + ": no mark is coloured by a column, so there are no classes";
    }
    const std::size_t classes = options_->quantiles ? ramp_->classes()->colors().size() : 0;
    if (classes < options_->quantiles && !ramp_->extent().empty()) {
        return fmt::format("{}: there {} only {}, and so as many classes", place,
                           classes == 1 ? "is" : "are", counted(classes, "distinct value"));
    }
    return std::nullopt;
}

std::string ColorDomain::title() const {
    // Names say what they are; numbers do not.
    return options_->title.value_or(is_ramp() || categories_.are_ordered() ? first_title_ : "");
}

} // namespace legible
