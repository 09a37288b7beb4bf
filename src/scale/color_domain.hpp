#pragma once

#include "scale/categories.hpp"
#include "scale/ticks.hpp"
#include "style/resolved_theme.hpp"

#include <legible/limits.hpp>

namespace legible {

/// How a legend pictures a series.
enum class Swatch { none, dot, line, square };

/// The values of every mark's `color`, and the colour of each. A value is a number, a date in
/// seconds, or the index of a category; NaN is missing, and grey.
class ColorDomain {
public:
    ColorDomain(const ColorScale& options, const ResolvedTheme& theme, const Limits& limits);

    /// Readies the scale for a field, whose numbers run through a ramp.
    void adopt(const Field& field);
    /// Readies it for a field that tells series apart, whose numbers are categories too.
    void adopt_series(const Field& field);
    /// Readies it for numbers that a mark works out itself.
    void adopt_numbers(const std::string& title, const std::string& place);

    double value(const Field& field, std::size_t row) const;
    void include(double value);
    /// Asks for a legend. The first swatch given for a category stands.
    void show(double value, Swatch swatch);

    /// Gives a category a colour of its own, in place of the palette's.
    void assign(double category, Color color) { assigned_[category] = color; }

    /// The dashes of a category's line, for the legend; empty is solid.
    void assign_dash(double category, std::vector<double> dash) {
        dashes_[category] = std::move(dash);
    }
    std::vector<double> dash(double category) const {
        const auto found = dashes_.find(category);
        return found == dashes_.end() ? std::vector<double>() : found->second;
    }

    Color first_color() const { return palette_.front(); }
    /// For a ramp, right only once every value has been included.
    Color operator()(double value) const;

    bool is_ramp() const { return type_ != ScaleType::automatic && type_ != ScaleType::category; }
    bool has_legend() const { return has_legend_; }
    std::string title() const;
    const Categories& categories() const { return categories_; }
    const data::Column* first_column() const { return first_column_; }
    Swatch swatch(std::size_t category) const;
    Swatch missing_swatch() const { return missing_swatch_; }
    std::size_t palette_size() const { return palette_.size(); }
    const data::SharedUnit& units() const { return unit_; }
    Pattern pattern(const Locale& locale) const {
        return {options_->format, &locale, "color.format", unit_.get()};
    }

    /// A ramp's colour at a fraction of its length, where a value lies, and its round values.
    Color along(double fraction) const;
    double fraction(double value) const;
    std::vector<Tick> ticks(double steps, const Locale& locale) const;

private:
    void settle(ScaleType natural, const std::string& title);
    void read_ends();
    Extent ends() const;

    const ColorScale* options_;
    Color neutral_;
    std::vector<Color> palette_;
    std::vector<Color> ramp_;
    std::optional<double> center_;
    ScaleType type_ = ScaleType::automatic;
    std::string first_title_;
    const data::Column* first_column_ = nullptr;
    Categories categories_;
    data::SharedUnit unit_;
    std::vector<Swatch> swatches_;
    std::unordered_map<double, Color> assigned_;
    std::unordered_map<double, std::vector<double>> dashes_;
    Swatch missing_swatch_ = Swatch::none;
    bool has_legend_ = false;
    Extent extent_;
    std::optional<Extent> fixed_;
};

} // namespace legible
