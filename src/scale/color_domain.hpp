#pragma once

#include "scale/category_colors.hpp"
#include "scale/color_ramp.hpp"

namespace legible {

/// How a legend pictures a series.
enum class Swatch { none, dot, line, square };

/// What the numbers in a colour column stand for, unless the chart's `color` says.
enum class Coloring {
    by_value,          ///< Amounts, which run through a ramp.
    by_value_or_group, ///< The same, but a few whole numbers or dates each name a group of rows.
    by_series,         ///< Each names a series.
};

/// The values of every mark's `color`, and the colour of each. A value is a number, a date in
/// seconds, or the index of a category; NaN is missing, and grey.
class ColorDomain {
public:
    ColorDomain(const ColorScale& options, std::span<const Value> highlight,
                const ResolvedTheme& theme, const Limits& limits);

    /// Tells the scale of a field that a mark will bring, so that earlier marks allow for it.
    void foresee(const Field& field);
    /// Readies the scale for a field.
    void adopt(const Field& field, Coloring coloring = Coloring::by_value);
    /// Readies it for numbers that a mark works out itself.
    void adopt_numbers(const std::string& title, const std::string& place);
    /// Settles the colours, once every mark has been read. They are not right before.
    void close();
    /// Then, what it could not do as asked.
    std::optional<std::string> warning() const;

    double value(const Field& field, std::size_t row) const;
    /// Has a ramp reach a value.
    void include(double value);
    /// The same for the value of something that a mark draws, which counts towards quantiles.
    void count(double value);

    /// Asks for a legend. The first swatch given for a category stands.
    void show(double value, Swatch swatch);
    /// Notes whether a category is named on the plot. Then the legend leaves it out, whoever asks.
    void set_named(double value, bool is_named);

    /// Gives a category a colour of its own, in place of the palette's.
    void assign(double category, Color color) {
        colors_.assign(static_cast<std::size_t>(category), color);
    }
    /// The dashes of a category's line, for the legend; empty is solid.
    void assign_dash(double category, std::vector<double> dash) {
        entry(category).dash = std::move(dash);
    }
    const std::vector<double>& dash(double category) const { return entry(category).dash; }

    Highlight& highlight() { return highlight_; }
    const Highlight& highlight() const { return highlight_; }
    /// Whether the highlight names any category, now or once all marks are read.
    bool has_chosen() const { return !is_ramp() && (has_chosen_value_ || has_chosen_mark_); }
    /// What the highlight makes of a category as a whole.
    Emphasis emphasis(double value) const;
    /// A category's place among those that stand out, or else among all.
    std::size_t rank(double category) const;

    /// Grey where the highlight mutes the category.
    Color operator()(double value) const;
    Color unmuted(double value) const;
    const CategoryColors& category_colors() const { return colors_; }
    CategoryColors& category_colors() { return colors_; }

    bool is_ramp() const { return ramp_.has_value(); }
    const ColorRamp& ramp() const { return *ramp_; }
    /// Whether any mark asked for a legend, though names on the plot may have made it needless.
    bool was_shown() const { return was_shown_; }
    /// How many entries the legend has. A ramp is one.
    std::size_t swatch_count() const;
    bool has_legend() const { return swatch_count() > 0; }
    std::string title() const;
    const Categories& categories() const { return categories_; }
    const data::Column* first_column() const { return first_column_; }
    /// None for a category that the legend leaves out, and for NaN that of missing values.
    Swatch swatch(double value) const;
    const data::SharedUnit& units() const { return unit_; }
    Pattern pattern(const Locale& locale) const {
        return {options_->format, &locale, "color.format", unit_.get()};
    }

private:
    /// What is known of a category, or of missing values.
    struct Entry {
        Swatch swatch = Swatch::none;
        bool is_named = false;
        std::vector<double> dash{};
        /// The index of its name in the highlight.
        std::optional<std::size_t> chosen_as{};
        /// Whether it is a mark's `name`, and not a value in a column.
        bool is_mark_name = false;
    };

    Entry& entry(double value);
    const Entry& entry(double value) const;
    void note_chosen_in(const Field& field);
    bool asks_for_ramp() const;
    bool takes_as_categories(const Field& field, Coloring coloring) const;
    void settle(ScaleType natural, const std::string& title);
    void add_categories(const Field& field);
    void assign_steps();

    const ColorScale* options_;
    const ResolvedTheme* theme_;
    Highlight highlight_;
    CategoryColors colors_;
    std::optional<ColorRamp> ramp_;
    ScaleType type_ = ScaleType::automatic;
    std::string first_title_;
    const data::Column* first_column_ = nullptr;
    std::vector<Field> foreseen_;
    Categories categories_;
    /// How many of the categories are those of `color.domain`.
    std::size_t listed_ = 0;
    std::vector<Entry> entries_;
    Entry missing_;
    data::SharedUnit unit_;
    /// Whether the highlight names a value of a colour column, and whether a mark.
    bool has_chosen_value_ = false;
    bool has_chosen_mark_ = false;
    bool was_shown_ = false;
    /// Whether the categories are numbers whose order the colours should show.
    bool is_ranked_ = false;
};

} // namespace legible
