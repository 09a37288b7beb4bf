#include "layout/tick_labels.hpp"

#include "support/cancel.hpp"

#include <numbers>

namespace legible {
namespace {

using typeset::Align;
using typeset::ShapedText;

/// Pixels from the axis to its labels, and the least between two labels side by side.
constexpr double tick_offset = 8;
constexpr double horizontal_gap = 8;
constexpr std::size_t most_name_lines = 3;

class TickLabeler {
public:
    TickLabeler(const PositionScale& scale, const TickEdge& edge, const ChartContext& context)
        : scale_(scale), edge_(edge), context_(context),
          style_(context.style(context.theme.small_size())),
          names_(scale.domain().type() == ScaleType::category && !scale.domain().is_sequence()),
          each_counts_(scale.domain().type() == ScaleType::category &&
                       !scale.domain().is_even_sequence()) {
        style_.tabular = !names_;
        line_height_ = shape("0", {}).size.height;
    }

    TickLabels run() const {
        if (scale_.domain().type() == ScaleType::category) {
            const std::vector<Tick> ticks = scale_.ticks();
            std::optional<TickLabels> brief = try_brief_dates(ticks);
            return brief ? std::move(*brief) : label_categories(ticks);
        }
        const bool chosen = !scale_.domain().options().ticks.empty();
        TickLabels labels;
        for (const double sparseness : {1.0, 1.4, 2.0, 2.8, 4.0}) {
            labels = without_overlaps(scale_.ticks(sparseness));
            if (labels.dropped.empty() || chosen) {
                break;
            }
        }
        // Nobody asked for a round value that is left out.
        if (!chosen) {
            labels.dropped.clear();
        }
        return labels;
    }

private:
    bool is_horizontal() const { return edge_.side == Side::bottom; }

    ShapedText shape(const std::string& text, typeset::Wrapping wrapping) const {
        check_not_cancelled(context_.stop);
        wrapping.align = is_horizontal() ? wrapping.align : Align::right;
        return context_.shaper.shape(text, style_, wrapping);
    }

    scene::Text positioned(ShapedText shaped, double position, double angle) const {
        const Size size = shaped.size;
        // Clear of the vertical axis's lowest label, half of which hangs below the corner.
        const double top = edge_.at + std::max(tick_offset, line_height_ / 2 + 1);
        Point origin{position - size.width / 2, top};
        if (!is_horizontal()) {
            origin = {edge_.side == Side::left ? edge_.at - tick_offset - size.width
                                               : edge_.at + tick_offset,
                      position - size.height / 2};
        } else if (angle != 0) {
            // The middle of the text's end points at the tick.
            const double radians = angle * std::numbers::pi / 180;
            const Point forwards{std::cos(radians), std::sin(radians)};
            const Point down{-forwards.y, forwards.x};
            const Point end{position, top + down.y * size.height / 2};
            origin = end - forwards * size.width - down * (size.height / 2);
        }
        return {std::move(shaped), origin,
                names_ ? context_.theme.ink : context_.theme.secondary_ink, TextRole::tick, angle};
    }

    TickLabels without_overlaps(std::vector<Tick> ticks) const {
        TickLabels labels;
        for (Tick& tick : ticks) {
            if (!is_horizontal()) {
                std::ranges::replace(tick.text, '\n', ' ');
            }
            scene::Text text =
                positioned(shape(tick.text, {.align = Align::center}), scale_(tick.value), 0);
            const Box needed = grown(scene::bounds(text), horizontal_gap, 1);
            if (!labels.texts.empty() && overlap(needed, scene::bounds(labels.texts.back()))) {
                labels.dropped.push_back(tick.text);
                continue;
            }
            labels.positions.push_back(scale_(tick.value));
            labels.texts.push_back(std::move(text));
        }
        return labels;
    }

    /// How a run of categories is set.
    struct Setting {
        typeset::Wrapping wrapping;
        double angle = 0;
    };

    /// As many lines as a band of that thickness holds.
    typeset::Wrapping wrapping_in(double length, double thickness) const {
        const double lines = std::clamp(std::floor(thickness / line_height_), 1.0,
                                        static_cast<double>(most_name_lines));
        return {.width = length,
                .most_lines = static_cast<std::size_t>(lines),
                .align = Align::right,
                .balanced = true};
    }

    /// The names set that way, or nothing if neighbours `pitch` apart would touch.
    std::optional<TickLabels> try_setting(std::span<const Tick> ticks, double pitch,
                                          const Setting& setting) const {
        const bool flat = is_horizontal() && setting.angle == 0;
        const double thickness = setting.angle == -45 ? pitch / std::numbers::sqrt2 : pitch;
        TickLabels labels;
        for (const Tick& tick : ticks) {
            ShapedText shaped = shape(tick.text, setting.wrapping);
            const bool fits =
                flat ? !shaped.shortened &&
                           context_.shaper.widest_word(tick.text, style_) <= setting.wrapping.width
                     : shaped.size.height <= thickness;
            if (!fits && (flat || ticks.size() > 1)) {
                return std::nullopt;
            }
            labels.positions.push_back(scale_(tick.value));
            labels.texts.push_back(
                positioned(std::move(shaped), scale_(tick.value), setting.angle));
        }
        return labels;
    }

    std::optional<TickLabels> try_pitch(std::span<const Tick> ticks, double pitch) const {
        if (!is_horizontal()) {
            return try_setting(ticks, pitch, {wrapping_in(edge_.depth, pitch - 2)});
        }
        if (pitch > 2 * horizontal_gap) {
            const std::size_t lines = names_ ? most_name_lines + 1 : 1;
            if (auto flat = try_setting(ticks, pitch,
                                        {{pitch - horizontal_gap, lines, Align::center, true}})) {
                return flat;
            }
        }
        // Years and the like are thinned rather than turned.
        if (!each_counts_ && ticks.size() > 1) {
            return std::nullopt;
        }
        const double slanted = pitch / std::numbers::sqrt2;
        auto turned = try_setting(ticks, pitch, {wrapping_in(edge_.depth * 1.2, slanted - 2), -45});
        return turned ? turned : try_setting(ticks, pitch, {wrapping_in(edge_.depth, pitch), -90});
    }

    /// Dates that do not all fit in full may do so when they share their year.
    std::optional<TickLabels> try_brief_dates(const std::vector<Tick>& full) const {
        std::vector<Tick> brief = is_horizontal() ? scale_.brief_date_ticks() : std::vector<Tick>();
        if (brief.empty() ||
            try_setting(full, scale_.step(), {{scale_.step() - horizontal_gap, 1}})) {
            return std::nullopt;
        }
        TickLabels labels = without_overlaps(std::move(brief));
        return labels.dropped.empty() ? std::optional(std::move(labels)) : std::nullopt;
    }

    TickLabels label_categories(const std::vector<Tick>& ticks) const {
        const auto least_stride = static_cast<std::size_t>(
            std::min(line_height_ / scale_.step(), static_cast<double>(ticks.size())));
        for (std::size_t stride = std::max<std::size_t>(least_stride, 1);;
             stride += 1 + stride / 8) {
            std::vector<Tick> kept;
            std::vector<std::string> dropped;
            for (std::size_t i = 0; i < ticks.size(); ++i) {
                if (i % stride == 0) {
                    kept.push_back(ticks[i]);
                } else if (each_counts_) {
                    dropped.push_back(ticks[i].text);
                }
            }
            if (auto labels = try_pitch(kept, scale_.step() * static_cast<double>(stride))) {
                labels->dropped = std::move(dropped);
                return std::move(*labels);
            }
        }
    }

    const PositionScale& scale_;
    TickEdge edge_;
    const ChartContext& context_;
    typeset::TextStyle style_;
    /// Categories without an order of their own.
    bool names_;
    /// Categories that do not imply each other, so that each must be shown.
    bool each_counts_;
    double line_height_ = 0;
};

} // namespace

TickLabels label_ticks(const PositionScale& scale, const TickEdge& edge,
                       const ChartContext& context) {
    return TickLabeler(scale, edge, context).run();
}

} // namespace legible
