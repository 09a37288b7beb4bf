#include "scale/category_colors.hpp"

#include "style/palette.hpp"
#include "support/messages.hpp"

#include <algorithm>

namespace legible {
namespace {

/// Up to here, no new colour is much nearer to another than the nearest two of the usual palette.
constexpr std::size_t most_told_apart = 20;
/// Past this many, a new colour looks like one that is in use, so it is not worth the search.
constexpr std::size_t longest_palette = 256;

/// The categories in the order that they take the palette's colours. Nothing stands for a name of
/// the highlight that this chart lacks: it keeps its turn, so that the charts of a page agree.
std::vector<std::optional<std::size_t>> in_turn(const Categories& categories, std::size_t listed,
                                                const Highlight& highlight) {
    std::vector<std::optional<std::size_t>> turns;
    std::multimap<std::size_t, std::optional<std::size_t>> chosen;
    std::vector<std::size_t> rest;
    for (std::size_t category = 0; category < categories.size(); ++category) {
        if (category < listed) {
            turns.emplace_back(category);
        } else if (const auto name = highlight.names().find(categories, category)) {
            chosen.emplace(*name, category);
        } else {
            rest.push_back(category);
        }
    }
    const std::size_t last = chosen.empty() ? 0 : chosen.rbegin()->first;
    for (std::size_t name = 0; name < last; ++name) {
        if (!highlight.was_found(name)) {
            chosen.emplace(name, std::nullopt);
        }
    }
    for (const auto& [name, category] : chosen) {
        turns.push_back(category);
    }
    turns.insert(turns.end(), rest.begin(), rest.end());
    return turns;
}

bool any_is_chosen(const Categories& categories, const Highlight& highlight) {
    for (std::size_t category = 0; category < categories.size(); ++category) {
        if (highlight.names().find(categories, category)) {
            return true;
        }
    }
    return false;
}

} // namespace

CategoryColors::CategoryColors(const ColorScale& options, const ResolvedTheme& theme,
                               const Limits& limits)
    : theme_(&theme),
      palette_(options.palette.empty() ? theme.palette
                                       : require_colors(options.palette, "color.palette")),
      can_grow_(options.palette.empty() && theme.palette_can_grow),
      map_colors_(require_mapped_colors(options.map)) {
    check_limit(options.map.size(), limits.categories, "categories", "color.map");
    for (const auto& [name, css] : options.map) {
        map_names_.add(name);
    }
}

bool CategoryColors::maps_any_of(const Field& field) const {
    return !map_names_.empty() && !NamedRows(map_names_, field).empty();
}

std::shared_ptr<const NamedRows> CategoryColors::search_map(const Field& field) {
    if (map_names_.empty() || !field.is_column()) {
        return nullptr;
    }
    const auto [known, is_new] = searched_.try_emplace(field.column());
    if (is_new) {
        auto rows = std::make_shared<const NamedRows>(map_names_, field);
        for (const std::size_t name : rows->found()) {
            map_outcome_.found.insert(map_names_.text(name));
        }
        field.for_each_row([&](std::size_t row) { map_outcome_.offer(field.text(row)); });
        known->second = rows->empty() ? nullptr : std::move(rows);
    }
    return known->second;
}

std::size_t CategoryColors::most_distinct() const {
    return std::max(can_grow_ ? most_told_apart : 0, palette_.size() + map_outcome_.found.size());
}

void CategoryColors::settle(const Categories& categories, std::size_t listed,
                            const Highlight& highlight) {
    const std::vector<std::optional<Color>> own = mapped(categories);
    std::vector<std::optional<std::size_t>> turns = in_turn(categories, listed, highlight);
    std::erase_if(turns, [&](auto category) { return category && own[*category]; });
    std::vector<Color> taken;
    for (const std::optional<Color>& color : own) {
        if (color) {
            taken.push_back(over(*color, theme_->paper));
        }
    }
    // Among greys, even the colour of a row that is chosen by another column could pass for muted.
    if (!highlight.empty() && (theme_->greys_only || any_is_chosen(categories, highlight))) {
        taken.push_back(theme_->muted());
    }
    const std::vector<Color> palette = palette_of(turns.size(), std::move(taken));
    colors_.resize(categories.size());
    std::ranges::transform(own, colors_.begin(),
                           [&](std::optional<Color> color) { return color.value_or(first()); });
    for (std::size_t turn = 0; turn < turns.size(); ++turn) {
        if (turns[turn]) {
            colors_[*turns[turn]] = palette[turn % palette.size()];
        }
    }
    for (const auto& [category, color] : assigned_) {
        colors_[category] = color;
    }
}

std::vector<std::optional<Color>> CategoryColors::mapped(const Categories& categories) {
    std::vector<std::optional<Color>> colors(categories.size());
    for (std::size_t category = 0; category < colors.size() && !map_names_.empty(); ++category) {
        map_outcome_.offer(categories.text(category));
        if (const auto name = map_names_.find(categories, category)) {
            colors[category] = map_colors_[*name];
            map_outcome_.found.insert(map_names_.text(*name));
        }
    }
    return colors;
}

/// The palette less what could pass for a colour that is `taken`, and grown to `count` if it can.
std::vector<Color> CategoryColors::palette_of(std::size_t count, std::vector<Color> taken) const {
    if (count == 0) {
        return {};
    }
    std::vector<Color> colors = palette_;
    std::erase_if(colors, [&](Color color) {
        return std::ranges::any_of(
            taken, [&](Color other) { return are_confusable(over(color, theme_->paper), other); });
    });
    if (can_grow_ && colors.size() < count) {
        taken.insert(taken.end(), colors.begin(), colors.end());
        taken.push_back(theme_->neutral);
        const std::size_t more = std::min(count, longest_palette) - colors.size();
        std::ranges::copy(distinct_colors(more, taken, theme_->paper), std::back_inserter(colors));
    }
    // Where no colour can be made, one that is near another is better than one that repeats.
    for (const Color color : palette_) {
        if (colors.size() < std::min(count, palette_.size()) &&
            std::ranges::count(colors, color) == 0 && std::ranges::count(taken, color) == 0) {
            colors.push_back(color);
        }
    }
    return colors.empty() ? palette_ : colors;
}

std::vector<Color> require_mapped_colors(const std::map<std::string, std::string>& map) {
    std::vector<Color> colors;
    colors.reserve(map.size());
    for (const auto& [name, css] : map) {
        colors.push_back(require_color(css, "color.map." + printable(name)));
    }
    return colors;
}

} // namespace legible
