#pragma once

#include "scale/value_format.hpp"
#include "style/color.hpp"

#include <legible/scales.hpp>

namespace legible {

/// The key that asks for classes, "color.breaks" or "color.quantiles"; empty if neither does.
std::string classes_place(const ColorScale& options);

/// Throws for classes that make no sense, or that other options contradict.
void check_classes(const ColorScale& options);

/// Ranges of numbers, each of one colour. A class holds its lower break.
class ColorClasses {
public:
    /// Spreads the classes evenly over the stops of a ramp, or from `center` to either end.
    ColorClasses(std::vector<double> breaks, std::span<const Color> ramp,
                 std::optional<double> center);

    const std::vector<double>& breaks() const { return breaks_; }
    /// One more than the breaks.
    const std::vector<Color>& colors() const { return colors_; }
    Color operator()(double value) const { return colors_[class_of(value)]; }

    /// The breaks, with every digit that they have.
    std::vector<std::string> break_texts(const Pattern& pattern) const;

private:
    std::size_t class_of(double value) const;
    double fraction_from(double center, std::size_t index) const;

    std::vector<double> breaks_;
    std::vector<Color> colors_;
};

} // namespace legible
