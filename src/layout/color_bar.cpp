#include "layout/color_bar.hpp"

namespace legible {
namespace {

constexpr Size usual_bar{240, 10};
constexpr double bar_tick_spacing = 55;
constexpr double bar_tick_length = 3;
constexpr double between_bar_labels = 6;
constexpr int bar_colors = 128;

scene::Image ramp_image(const ColorDomain& scale, Color paper, const Box& box) {
    scene::Bitmap strip{bar_colors, 1, {}};
    for (int i = 0; i < bar_colors; ++i) {
        const Color color = over(scale.along((i + 0.5) / bar_colors), paper);
        strip.pixels.push_back(0xFF000000U | std::uint32_t{color.red} << 16U |
                               std::uint32_t{color.green} << 8U | color.blue);
    }
    return {std::make_shared<const scene::Bitmap>(std::move(strip)), box, false};
}

} // namespace

Block color_bar(const ColorDomain& scale, double width, const ChartContext& context) {
    const Size bar{std::floor(std::min(usual_bar.width, width)), usual_bar.height};
    Block block{{ramp_image(scale, context.theme.paper, box_at({}, bar))}, bar};
    typeset::TextStyle style = context.style(context.theme.small_size());
    style.tabular = true;
    double free_from = 0;
    for (Tick& tick : scale.ticks(std::max(2.0, bar.width / bar_tick_spacing), context.locale)) {
        std::ranges::replace(tick.text, '\n', ' ');
        Block text = text_block(context.shaper.shape(tick.text, style), context.theme.secondary_ink,
                                TextRole::legend);
        const double x = std::clamp(scale.fraction(tick.value) * bar.width, 0.0, bar.width - 1);
        const double left =
            std::min(std::max(x - text.size.width / 2, 0.0), bar.width - text.size.width);
        if (left < free_from) {
            continue;
        }
        free_from = left + text.size.width + between_bar_labels;
        block.items.emplace_back(
            scene::Rule{{x, bar.height}, {x, bar.height + bar_tick_length}, {context.theme.axis}});
        block.place(std::move(text), {left, bar.height + bar_tick_length + 1});
    }
    return block;
}

} // namespace legible
