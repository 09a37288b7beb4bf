#include "scale/color_classes.hpp"

#include "scale/transform.hpp"
#include "style/ramp.hpp"

#include <legible/error.hpp>

#include <fmt/core.h>

#include <algorithm>

namespace legible {
namespace {

/// No reader matches more steps of a ramp to their legend.
constexpr std::size_t most_classes = 20;
/// A palette this short is the ends and the middle of a ramp, for any number of classes.
constexpr std::size_t most_blended = 3;
/// From here, "2M" is easier to read than all its digits.
constexpr double least_abbreviated_break = 1e5;

void check_breaks(const std::vector<double>& breaks) {
    if (breaks.size() >= most_classes) {
        throw Error(fmt::format("has more than {} breaks", most_classes - 1), "color.breaks");
    }
    for (std::size_t i = 0; i < breaks.size(); ++i) {
        const std::string place = fmt::format("color.breaks[{}]", i);
        if (!is_drawable(ScaleType::linear, breaks[i])) {
            throw Error("the colour scale cannot show this value", place);
        }
        if (i > 0 && breaks[i] <= breaks[i - 1]) {
            throw Error(
                fmt::format("breaks must rise, but {} follows {}", breaks[i], breaks[i - 1]),
                place);
        }
    }
}

void check_class_palette(const ColorScale& options) {
    const std::size_t classes = options.quantiles.value_or(options.breaks.size() + 1);
    const std::size_t colors = options.palette.size();
    if (colors == 1 || colors > classes || (colors > most_blended && colors < classes)) {
        throw Error(fmt::format("there are {} classes, so give {} colours, not {}; or give two or "
                                "three to blend",
                                classes, classes, colors),
                    "color.palette");
    }
    if (colors == classes && colors > most_blended && options.center) {
        throw Error("the palette gives each class its colour, so there is no middle to set",
                    "color.center");
    }
}

} // namespace

std::string classes_place(const ColorScale& options) {
    if (options.quantiles) {
        return "color.quantiles";
    }
    return options.breaks.empty() ? "" : "color.breaks";
}

void check_classes(const ColorScale& options) {
    if (classes_place(options).empty()) {
        return;
    }
    if (options.quantiles && !options.breaks.empty()) {
        throw Error(R"(takes the place of "breaks"; give one of the two)", "color.quantiles");
    }
    if (options.quantiles && (*options.quantiles < 2 || *options.quantiles > most_classes)) {
        throw Error(fmt::format("must be from 2 to {}", most_classes), "color.quantiles");
    }
    check_breaks(options.breaks);
    if (options.type != ScaleType::automatic && options.type != ScaleType::linear) {
        throw Error("classes take no type of scale; their breaks alone divide the numbers",
                    "color.type");
    }
    if (!options.domain.empty()) {
        throw Error("classes take no domain; the first and the last are open-ended",
                    "color.domain");
    }
    check_class_palette(options);
}

ColorClasses::ColorClasses(std::vector<double> breaks, std::span<const Color> ramp,
                           std::optional<double> center)
    : breaks_(std::move(breaks)) {
    for (std::size_t index = 0; index <= breaks_.size(); ++index) {
        const double even = breaks_.empty()
                                ? 0.5
                                : static_cast<double>(index) / static_cast<double>(breaks_.size());
        colors_.push_back(color_along(ramp, center ? fraction_from(*center, index) : even));
    }
}

std::size_t ColorClasses::class_of(double value) const {
    return static_cast<std::size_t>(std::ranges::upper_bound(breaks_, value) - breaks_.begin());
}

/// The class that holds the centre is neutral, and none is if the centre is a break. Classes that
/// are equally far from it get equally strong colours.
double ColorClasses::fraction_from(double center, std::size_t index) const {
    const double middle = static_cast<double>(class_of(center)) -
                          (std::ranges::binary_search(breaks_, center) ? 0.5 : 0);
    const double reach = std::max({middle, static_cast<double>(breaks_.size()) - middle, 0.5});
    return 0.5 + (static_cast<double>(index) - middle) / reach / 2;
}

std::vector<std::string> ColorClasses::break_texts(const Pattern& pattern) const {
    const NumberFormat format = pattern.number_format();
    const auto is_large = [](double value) { return std::abs(value) >= least_abbreviated_break; };
    if (pattern.text.empty() && std::ranges::none_of(breaks_, is_large)) {
        return format.values(breaks_, Digits::given);
    }
    std::vector<std::string> texts(breaks_.size());
    std::ranges::transform(breaks_, texts.begin(),
                           [&](double value) { return format.magnitude(value); });
    return texts;
}

} // namespace legible
