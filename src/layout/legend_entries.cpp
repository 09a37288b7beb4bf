#include "layout/legend_entries.hpp"

#include "layout/color_bar.hpp"
#include "mark/encoding/symbols.hpp"
#include "scale/number_format.hpp"

#include <utility>

namespace legible {
namespace {

constexpr double beside_swatch = 4.5;
/// Sample bubbles stay this small, so that the legend is not the largest thing in the chart.
constexpr double largest_sample = 15;

Block dot_swatch(double radius, Symbol symbol, Color fill, const scene::Stroke& outline = {}) {
    const double reach = radius * scene::symbol_reach(symbol);
    const scene::Dot dot = scene::dot_at({reach, reach}, radius, fill);
    return {{scene::Dots{{dot}, symbol, outline}}, {2 * reach, 2 * reach}};
}

/// "< 10", "10 to < 20" and "≥ 20". A class that is alone holds a single value, if any.
std::vector<std::string> class_names(const ColorRamp& ramp, const Pattern& pattern) {
    const std::vector<std::string> breaks = ramp.classes()->break_texts(pattern);
    if (breaks.empty()) {
        return ramp.extent().empty()
                   ? breaks
                   : std::vector{pattern.number_format().value(ramp.extent().low)};
    }
    std::vector<std::string> names{"< " + breaks.front()};
    for (std::size_t i = 1; i < breaks.size(); ++i) {
        names.push_back(breaks[i - 1] + " to <\u00A0" + breaks[i]);
    }
    names.push_back("≥ " + breaks.back());
    return names;
}

class EntryList {
public:
    EntryList(const SharedScales& scales, double width, const ChartContext& context)
        : scales_(scales), width_(width), context_(context), em_(context.theme.font_size) {}

    std::vector<LegendEntry> make() {
        if (scales_.color.has_legend()) {
            add_colors();
        }
        if (scales_.symbol_column && !colors_show_symbols()) {
            add_symbols();
        }
        if (scales_.size.has_legend()) {
            add_sizes();
        }
        return std::move(entries_);
    }

private:
    bool colors_show_symbols() const {
        return scales_.color.was_shown() && !scales_.color.is_ramp() &&
               scales_.symbol_column == scales_.color.first_column();
    }

    void push(Block block, const std::string& text) {
        entries_.push_back({std::move(block), text, std::exchange(opening_, false)});
    }

    void open_legend(const std::string& title) {
        opening_ = true;
        if (!title.empty()) {
            push(text_block(context_.shaper.shape(title, context_.style(em_, FontWeight::bold),
                                                  {.width = width_}),
                            context_.theme.ink, TextRole::legend),
                 title);
        }
    }

    void add(Block swatch, const std::string& text) {
        const double indent = swatch.size.width + beside_swatch;
        Block words = text_block(context_.shaper.shape(text, context_.style(em_),
                                                       {.width = width_ - indent, .most_lines = 3}),
                                 context_.theme.ink, TextRole::legend);
        // The swatch is level with the first line.
        const double drop = (1.2 * em_ - swatch.size.height) / 2;
        Block entry;
        entry.place(std::move(swatch), {0, std::max(drop, 0.0)});
        entry.place(std::move(words), {indent, std::max(-drop, 0.0)});
        push(std::move(entry), text);
    }

    Block swatch_of(Swatch kind, Color color, Symbol symbol) const {
        if (kind == Swatch::dot) {
            // Every symbol gets one width, so that the texts of a column line up.
            Block dot = dot_swatch(0.375 * em_, symbol, color);
            const Point at{(em_ - dot.size.width) / 2, 0};
            Block swatch{{}, {em_, 0}};
            swatch.place(std::move(dot), at);
            return swatch;
        }
        const Size size = kind == Swatch::line ? Size{1.25 * em_, 3} : Size{0.92 * em_, 0.92 * em_};
        return {{scene::Rectangle{box_at({}, size), color, 1.5}}, size};
    }

    /// Longer than a solid line's, so that the pattern repeats.
    Block dashed_swatch(Color color, std::vector<double> dash) const {
        const Size size{2 * em_, 2};
        const scene::Stroke stroke{color, size.height, std::move(dash)};
        return {{scene::Polyline{{{0, 1}, {size.width, 1}}, stroke}}, size};
    }

    Block swatch_of_category(std::size_t category) const {
        const ColorDomain& scale = scales_.color;
        const auto key = static_cast<double>(category);
        if (scale.swatch(key) == Swatch::line && !scale.dash(key).empty()) {
            return dashed_swatch(scale.unmuted(key), scale.dash(key));
        }
        return swatch_of(scale.swatch(key), scale.unmuted(key),
                         symbol_named(scale.categories().text(category)));
    }

    Symbol symbol_named(const std::string& name) const {
        const auto category =
            colors_show_symbols() ? scales_.symbols.find(Field(name, ""), 0) : std::nullopt;
        return category ? symbol_of_category(*category) : Symbol::circle;
    }

    void add_colors() {
        const ColorDomain& scale = scales_.color;
        open_legend(scale.title());
        const bool is_classed = scale.is_ramp() && scale.ramp().classes() != nullptr;
        if (is_classed) {
            add_classes();
        } else if (scale.is_ramp()) {
            push(color_bar(scale, width_, context_), scale.title());
        } else {
            add_categories();
        }
        if (scale.swatch(no_value) != Swatch::none) {
            add(swatch_of(scale.swatch(no_value), scale.unmuted(no_value), Symbol::circle),
                is_classed ? "No data" : std::string(missing_name));
        }
    }

    /// As a bar, or where that has no room as a list.
    void add_classes() {
        const ColorDomain& scale = scales_.color;
        if (std::optional<Block> bar = class_bar(scale, width_, context_)) {
            const double hang = bar->size.height - color_strip_height;
            push(std::move(*bar), scale.title());
            entries_.back().hang = hang;
            return;
        }
        const std::vector<Color>& colors = scale.ramp().classes()->colors();
        const std::vector<std::string> names =
            class_names(scale.ramp(), scale.pattern(context_.locale));
        for (std::size_t i = 0; i < names.size(); ++i) {
            add(swatch_of(Swatch::square, colors[i], Symbol::circle), names[i]);
        }
    }

    void add_categories() {
        const ColorDomain& scale = scales_.color;
        const std::vector<std::string> names =
            scale.categories().names(scale.pattern(context_.locale));
        std::size_t listed = 0;
        for (std::size_t i = 0; i < names.size(); ++i) {
            if (const auto key = static_cast<double>(i); scale.swatch(key) != Swatch::none) {
                add(swatch_of_category(i), names[i]);
                ++listed;
            }
        }
        warn_if_too_many(listed);
    }

    void warn_if_too_many(std::size_t series) const {
        const CategoryColors& colors = scales_.color.category_colors();
        if (series <= colors.most_distinct()) {
            return;
        }
        context_.notices.warn(
            colors.can_grow()
                ? fmt::format(R"(the legend has {} series, and colours tell only about {} apart; )"
                              R"("highlight" a few, or use facets)",
                              series, colors.most_distinct())
                : fmt::format(
                      "the legend has {} series and the palette {} colours, so colours repeat",
                      series, colors.most_distinct()));
    }

    void add_symbols() {
        open_legend(scales_.symbol_column->name());
        const std::vector<std::string> names = scales_.symbols.names({"", &context_.locale, ""});
        for (std::size_t i = 0; i < names.size(); ++i) {
            add(swatch_of(Swatch::dot, context_.theme.secondary_ink, symbol_of_category(i)),
                names[i]);
        }
    }

    void add_sizes() {
        const SizeDomain& scale = scales_.size;
        const NumberFormat format(scale.options().format, context_.locale, "size.format",
                                  scale.unit());
        open_legend(scale.title());
        for (const double value : scale.samples(largest_sample)) {
            add(dot_swatch(scale.radius(value), Symbol::circle, faded(context_.theme.axis, 0.18),
                           {context_.theme.axis}),
                format.magnitude(value));
        }
    }

    const SharedScales& scales_;
    double width_;
    const ChartContext& context_;
    double em_;
    std::vector<LegendEntry> entries_;
    bool opening_ = false;
};

} // namespace

std::vector<LegendEntry> legend_entries(const SharedScales& scales, double width,
                                        const ChartContext& context) {
    return EntryList(scales, width, context).make();
}

} // namespace legible
