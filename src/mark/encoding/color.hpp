#pragma once

#include "mark/context/context.hpp"
#include "scene/scene.hpp"

namespace legible {

/// Whether numbers in a colour column run through a ramp, or each name a series.
enum class Coloring { by_value, by_series };

/// A mark's `color` and `name`: a colour for each row, by way of a key on the colour scale.
class ColorEncoding {
public:
    /// `fallback` is the colour without either; unset is the palette's first.
    ColorEncoding(const Channel& color, const std::string& name, const MarkContext& context,
                  Coloring coloring, std::optional<Color> fallback = {});

    /// The column or name that the colours stand for; not `given` for a plain colour.
    const Field& field() const { return field_; }
    bool names_series() const { return field_.given() && !domain_->is_ramp(); }

    /// NaN for a missing value.
    double key(std::size_t row) const { return field_.given() ? domain_->value(field_, row) : 0; }
    /// Notes that the key is drawn, and how the legend shows it, if at all.
    void use(double key, Swatch swatch) const;
    /// Shows the key in the legend, unless colours repeat: a legend of so many series would tell
    /// none apart, and take the room of more names.
    void use_if_distinct(double key, Swatch swatch) const;
    Color operator()(double key) const { return field_.given() ? (*domain_)(key) : constant_; }
    /// The colour for a label that names something of that key.
    Color ink(double key) const;
    /// A line's dashes: its own, or where there are only greys, ones that tell series apart.
    std::vector<double> dash(double key, const std::vector<double>& own) const;
    /// Shows those dashes in the legend.
    void use_dash(double key, const std::vector<double>& own) const;

private:
    Field field_;
    ColorDomain* domain_;
    const ResolvedTheme* theme_;
    Color constant_;
};

/// A stroke's dashes, checked.
std::vector<double> checked_dash(const std::vector<double>& dash, const MarkContext& context);

} // namespace legible
