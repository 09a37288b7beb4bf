#include "layout/tick_setter.hpp"

#include "support/cancel.hpp"

#include <numbers>

namespace legible {
namespace {

using typeset::Align;
using typeset::ShapedText;

/// Pixels from the axis to its labels.
constexpr double tick_offset = 8;
constexpr std::size_t most_name_lines = 3;

} // namespace

TickSetter::TickSetter(const PositionScale& scale, const TickEdge& edge,
                       const ChartContext& context)
    : scale_(&scale), edge_(edge), context_(&context),
      style_(context.style(context.theme.small_size())),
      names_(!scale.domain().options().tick_labels.empty() ||
             (scale.domain().type() == ScaleType::category && !scale.domain().is_sequence())) {
    style_.tabular = !names_;
    line_height_ = shape("0", {}).size.height;
}

double TickSetter::widest_word(const Tick& tick) const {
    return context_->shaper.widest_word(tick.text, style_);
}

ShapedText TickSetter::shape(const std::string& text, typeset::Wrapping wrapping) const {
    check_not_cancelled(context_->stop);
    wrapping.align = is_horizontal() ? wrapping.align : Align::right;
    return context_->shaper.shape(text, style_, wrapping);
}

scene::Text TickSetter::positioned(ShapedText shaped, double position, double angle) const {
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
    return {std::move(shaped), origin, names_ ? context_->theme.ink : context_->theme.secondary_ink,
            TextRole::tick, angle};
}

typeset::Wrapping TickSetter::wrapping_in(double length, double thickness) const {
    const double lines =
        std::clamp(std::floor(thickness / line_height_), 1.0, static_cast<double>(most_name_lines));
    return {.width = length,
            .most_lines = static_cast<std::size_t>(lines),
            .align = Align::right,
            .balanced = true};
}

std::optional<TickLabels> TickSetter::try_setting(std::span<const Tick> ticks, double pitch,
                                                  const TickSetting& setting) const {
    const bool flat = is_horizontal() && setting.angle == 0;
    const double thickness = setting.angle == -45 ? pitch / std::numbers::sqrt2 : pitch;
    TickLabels labels;
    for (const Tick& tick : ticks) {
        ShapedText shaped = shape(tick.text, setting.wrapping);
        const bool fits = flat ? !shaped.shortened && widest_word(tick) <= setting.wrapping.width
                               : shaped.size.height <= thickness;
        if (!fits && (flat || ticks.size() > 1)) {
            return std::nullopt;
        }
        labels.positions.push_back(scale()(tick.value));
        labels.texts.push_back(positioned(std::move(shaped), scale()(tick.value), setting.angle));
    }
    return labels;
}

std::optional<TickLabels> TickSetter::try_flat(std::span<const Tick> ticks, double pitch) const {
    if (pitch <= 2 * between_ticks) {
        return std::nullopt;
    }
    const std::size_t lines = names_ ? most_name_lines + 1 : 1;
    return try_setting(ticks, pitch, {{pitch - between_ticks, lines, Align::center, true}});
}

std::optional<TickLabels> TickSetter::try_turning(std::span<const Tick> ticks, double pitch) const {
    const double slanted = pitch / std::numbers::sqrt2;
    auto turned = try_setting(ticks, pitch, {wrapping_in(edge_.depth * 1.2, slanted - 2), -45});
    return turned ? turned : try_setting(ticks, pitch, {wrapping_in(edge_.depth, pitch), -90});
}

} // namespace legible
