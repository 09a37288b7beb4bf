#pragma once

#include "scale/color_classes.hpp"
#include "scale/ticks.hpp"
#include "style/resolved_theme.hpp"

namespace legible {

/// The colours of numbers and dates: a smooth run, or classes.
class ColorRamp {
public:
    /// `type` is any but automatic and category.
    ColorRamp(const ColorScale& options, ScaleType type, const ResolvedTheme& theme);

    /// Has the ramp reach a value.
    void include(double value);
    /// The same for the value of something that a mark draws, which counts towards quantiles.
    void count(double value);
    /// Settles the classes, once every value is known.
    void close();

    /// Grey for a value that the scale cannot show.
    Color operator()(double value) const;
    /// That of the values.
    const Extent& extent() const { return extent_; }
    /// Null for a smooth run.
    const ColorClasses* classes() const { return classes_ ? &*classes_ : nullptr; }

    /// A smooth run's colour at a fraction of its length, where a value lies, and its round values.
    Color along(double fraction) const;
    double fraction(double value) const;
    std::vector<Tick> ticks(double steps, const Pattern& pattern) const;

private:
    void read_ends();
    Extent ends() const;

    const ColorScale* options_;
    ScaleType type_;
    std::vector<Color> stops_;
    Color missing_;
    std::optional<double> center_;
    std::optional<Extent> fixed_;
    Extent extent_;
    bool is_whole_ = true;
    /// Kept only for quantiles.
    std::vector<double> included_;
    std::vector<double> counted_;
    std::optional<ColorClasses> classes_;
};

/// Two or more even steps along as much of the theme's ramp as shows on its paper.
std::vector<Color> ramp_steps(std::size_t count, const ResolvedTheme& theme);

} // namespace legible
