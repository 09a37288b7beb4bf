#include "scale/color_ramp.hpp"

#include "style/ramp.hpp"
#include "transform/class_breaks.hpp"

namespace legible {
namespace {

/// A whole class in the palest blue would pass for paper, and in the palest grey for no data, so
/// classes start this far along those schemes.
constexpr double palest_blue_class = 0.08;
constexpr double palest_grey_class = 0.22;
/// The ink in the grey of no data, which among grey classes must be paler than any.
constexpr double missing_among_greys = 0.07;
/// With less against the paper, a dot is hard to find.
constexpr double least_step_contrast = 2;

ColorScheme scheme_for(const ColorScale& options, const ResolvedTheme& theme) {
    if (options.scheme != ColorScheme::automatic) {
        return options.scheme;
    }
    if (theme.greys_only) {
        return ColorScheme::greys;
    }
    return options.center ? ColorScheme::diverging : ColorScheme::viridis;
}

std::vector<Color> stops_for(const ColorScale& options, const ResolvedTheme& theme) {
    if (!options.palette.empty()) {
        return require_colors(options.palette, "color.palette");
    }
    const ColorScheme scheme = scheme_for(options, theme);
    std::vector<Color> stops = scheme_colors(scheme);
    if (!classes_place(options).empty() &&
        (scheme == ColorScheme::blues || scheme == ColorScheme::greys)) {
        stops.front() = color_along(stops, scheme == ColorScheme::blues ? palest_blue_class
                                                                        : palest_grey_class);
    }
    return stops;
}

Color missing_color(const ColorScale& options, const ResolvedTheme& theme) {
    const bool among_greys = !classes_place(options).empty() && options.palette.empty() &&
                             scheme_for(options, theme) == ColorScheme::greys;
    return among_greys ? mixed(theme.paper, theme.ink, missing_among_greys) : theme.neutral;
}

} // namespace

ColorRamp::ColorRamp(const ColorScale& options, ScaleType type, const ResolvedTheme& theme)
    : options_(&options), type_(type), stops_(stops_for(options, theme)),
      missing_(missing_color(options, theme)), center_(options.center) {
    if (options.reverse) {
        std::ranges::reverse(stops_);
    }
    if (options.scheme == ColorScheme::diverging && !center_) {
        center_ = type == ScaleType::log ? 1 : 0;
    }
    read_ends();
}

void ColorRamp::read_ends() {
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

void ColorRamp::include(double value) {
    if (!is_drawable(type_, value)) {
        return;
    }
    extent_.include(value);
    is_whole_ = is_whole_ && value == std::trunc(value);
    if (options_->quantiles && counted_.empty()) {
        included_.push_back(value);
    }
}

void ColorRamp::count(double value) {
    if (options_->quantiles && is_drawable(type_, value)) {
        counted_.push_back(value);
    }
    include(value);
}

void ColorRamp::close() {
    if (options_->quantiles) {
        // Labels in colour repeat the values of their marks, so they count only on their own.
        classes_.emplace(quantile_breaks(std::move(counted_.empty() ? included_ : counted_),
                                         *options_->quantiles),
                         stops_, center_);
    } else if (!options_->breaks.empty()) {
        classes_.emplace(options_->breaks, stops_, center_);
    }
}

Color ColorRamp::operator()(double value) const {
    if (!is_drawable(type_, value)) {
        return missing_;
    }
    return classes_ ? (*classes_)(value) : along(fraction(value));
}

Extent ColorRamp::ends() const {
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

Color ColorRamp::along(double fraction) const {
    if (center_ && fixed_ && fixed_->low < *center_ && *center_ < fixed_->high) {
        const double middle = this->fraction(*center_);
        fraction = 0.5 + (fraction - middle) / (fraction < middle ? middle : 1 - middle) / 2;
    }
    return color_along(stops_, fraction);
}

double ColorRamp::fraction(double value) const {
    const Extent positions = ends();
    return (transformed(type_, value) - positions.low) / positions.span();
}

std::vector<Tick> ColorRamp::ticks(double steps, const Pattern& pattern) const {
    const Extent positions = ends();
    const Extent values{untransformed(type_, positions.low), untransformed(type_, positions.high)};
    return round_ticks({type_, values, steps, is_whole_}, pattern);
}

std::vector<Color> ramp_steps(std::size_t count, const ResolvedTheme& theme) {
    constexpr double nudge = 0.02;
    constexpr double most_trimmed = 0.3;
    const std::vector<Color> stops = stops_for({}, theme);
    const auto is_faint = [&](double fraction) {
        return contrast(color_along(stops, fraction), theme.paper) < least_step_contrast;
    };
    Extent used{0, 1};
    while (used.low < most_trimmed && is_faint(used.low)) {
        used.low += nudge;
    }
    while (used.high > 1 - most_trimmed && is_faint(used.high)) {
        used.high -= nudge;
    }
    std::vector<Color> steps;
    steps.reserve(count);
    for (std::size_t step = 0; step < count; ++step) {
        const double share = static_cast<double>(step) / static_cast<double>(count - 1);
        steps.push_back(color_along(stops, used.low + share * used.span()));
    }
    return steps;
}

} // namespace legible
