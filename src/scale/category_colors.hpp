#pragma once

#include "scale/highlight.hpp"
#include "style/resolved_theme.hpp"

#include <legible/scales.hpp>

namespace legible {

/// The colour of each category: the one that its mark or `color.map` gives it, or else the next of
/// the palette, where those of `color.domain` come first and then those that are highlighted.
class CategoryColors {
public:
    CategoryColors(const ColorScale& options, const ResolvedTheme& theme, const Limits& limits);

    /// Gives a category its mark's own colour.
    void assign(std::size_t category, Color color) { assigned_[category] = color; }
    /// Whether `color.map` names any value of the field.
    bool maps_any_of(const Field& field) const;
    /// The rows that `color.map` names in a column that is not on the colour scale; null if none.
    std::shared_ptr<const NamedRows> search_map(const Field& field);
    /// By the index of its name.
    Color of_map(std::size_t name) const { return map_colors_[name]; }

    /// Hands the colours out, once all categories are known. The first `listed` are the domain's.
    void settle(const Categories& categories, std::size_t listed, const Highlight& highlight);

    Color operator[](std::size_t category) const {
        return category < colors_.size() ? colors_[category] : first();
    }
    Color of_palette(std::size_t rank) const { return palette_[rank % palette_.size()]; }
    Color first() const { return palette_.front(); }
    /// How many series a reader can tell apart by these colours alone.
    std::size_t most_distinct() const;
    /// Whether more colours are made when the palette runs out; else it repeats.
    bool can_grow() const { return can_grow_; }
    const NameSearch& map_outcome() const { return map_outcome_; }

private:
    std::vector<std::optional<Color>> mapped(const Categories& categories);
    std::vector<Color> palette_of(std::size_t count, std::vector<Color> taken) const;

    const ResolvedTheme* theme_;
    std::vector<Color> palette_;
    bool can_grow_;
    NameList map_names_;
    std::vector<Color> map_colors_;
    NameSearch map_outcome_;
    std::map<const data::Column*, std::shared_ptr<const NamedRows>> searched_;
    std::unordered_map<std::size_t, Color> assigned_;
    std::vector<Color> colors_;
};

/// The colours of a `color.map`, in the order of its names. Throws for one that is no colour.
std::vector<Color> require_mapped_colors(const std::map<std::string, std::string>& map);

} // namespace legible
