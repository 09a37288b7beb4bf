#pragma once

#include "mark/context/context.hpp"
#include "scene/scene.hpp"

namespace legible {

/// A mark's `color` and `name`: a colour for each row, by way of a key on the colour scale.
///
/// Whole categories and facets are muted for the chart's `highlight` with no help from the mark. To
/// pick out rows by other columns too, a mark calls `identify_by` first, and then passes the
/// `emphasis` of each row, or of any one row of a series, along with its key.
class ColorEncoding {
public:
    /// `fallback` is the colour without either; unset is the palette's first.
    ColorEncoding(const Channel& color, const std::string& name, const MarkContext& context,
                  Coloring coloring, std::optional<Color> fallback = {});

    /// The column or name that the colours stand for; not `given` for a plain colour.
    const Field& field() const { return field_; }
    bool names_series() const { return field_.given() && !domain_->is_ramp(); }

    /// Lets the highlight name rows by their cell in that field, which need not be `given`.
    void identify_by(const Field& field);
    /// The same for a column of series that may cross. If the mark has no colour of any kind, each
    /// that is chosen gets a key and a colour of its own.
    void identify_series_by(const Field& field);
    /// The same for each column of text, where every row is a thing of its own.
    void identify_by_text_of(const Table& table);
    /// If the mark has no colour of any kind, lets `color.map` give one to the categories of its
    /// axis. Each then has a key of its own, and the others are grey.
    void map_by(const Field& field);
    /// The rows of the field by which the highlight chose this one; null if it did not.
    const NamedRows* naming(std::size_t row) const;
    Emphasis emphasis(std::size_t row) const;
    /// The indices of the highlight's names that pick rows of one category only, by another column.
    /// Where such a name is on the plot, the legend has nothing to add.
    std::set<std::size_t> names_of_one_color() const;
    /// For a mark that is identified by its colours alone.
    Emphasis emphasis_of_key(double key) const { return settled(Emphasis::plain, key); }
    /// Whether the highlight may bear on the mark. If not, every row is plain.
    bool is_highlighted() const;

    /// NaN for a missing value.
    double key(std::size_t row) const {
        if (field_.given()) {
            return domain_->value(field_, row);
        }
        if (mapped_) {
            const std::optional<std::size_t> name = mapped_->name_of(row);
            return name ? static_cast<double>(*name) : no_value;
        }
        return chosen_series_ ? static_cast<double>(chosen_series_->name_of(row).value_or(0)) : 0;
    }
    /// Notes that the key is drawn, and how the legend shows it. No swatch means that the mark
    /// names it on the plot, so that the legend leaves it out for every mark.
    void use(double key, Swatch swatch, Emphasis emphasis = Emphasis::plain) const;
    /// As `use`, for a row. It asks for no entry if it was chosen by one of the `said` names.
    void use_row(std::size_t row, Swatch swatch, const std::set<std::size_t>& said) const;
    /// Shows a key in the legend after all, since the name that stood for its entry was dropped.
    void restore(double key, Swatch swatch, Emphasis emphasis = Emphasis::plain) const;
    /// The same, unless there are so many series that a legend would tell none apart, and take the
    /// room of more names.
    void use_if_distinct(double key, Swatch swatch, Emphasis emphasis = Emphasis::plain) const;
    /// Without a colour of its own, what is chosen gets the palette's first.
    Color operator()(double key, Emphasis emphasis = Emphasis::plain) const;
    /// The colour for a label that names something of that key.
    Color ink(double key, Emphasis emphasis = Emphasis::plain) const;
    /// A line's dashes: its own, or where there are only greys, ones that tell series apart.
    std::vector<double> dash(double key, const std::vector<double>& own,
                             Emphasis emphasis = Emphasis::plain) const;
    /// Shows those dashes in the legend.
    void use_dash(double key, const std::vector<double>& own) const;

private:
    std::set<std::size_t> find_names_of_one_color() const;

    /// For a mark that gave none, the emphasis of its panel or of the key's category.
    Emphasis settled(Emphasis emphasis, double key) const;

    Field field_;
    const MarkContext* context_;
    ColorDomain* domain_;
    const ResolvedTheme* theme_;
    Color constant_;
    bool prefers_direct_labels_;
    /// Plain, unless the highlight names a facet.
    Emphasis panel_ = Emphasis::plain;
    /// That of a chosen row, if the mark has a CSS colour.
    std::optional<Color> accent_;
    std::shared_ptr<const NamedRows> chosen_series_;
    std::shared_ptr<const NamedRows> mapped_;
    /// For each identifying field in which the highlight names a row.
    std::vector<std::shared_ptr<const NamedRows>> named_;
};

/// Chosen or muted if the highlight names any facet in the mark's table, and otherwise plain.
Emphasis emphasis_of_panel(const MarkContext& context);

/// A stroke's dashes, checked.
std::vector<double> checked_dash(const std::vector<double>& dash, const MarkContext& context);

} // namespace legible
