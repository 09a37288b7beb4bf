#include "layout/color_bar.hpp"

namespace legible {
namespace {

constexpr Size usual_bar{240, color_strip_height};
constexpr double bar_tick_spacing = 55;
constexpr double bar_tick_length = 3;
constexpr double between_bar_labels = 6;
constexpr int bar_colors = 128;
/// The width of a class, where its labels need no more and there is room.
constexpr double usual_class_step = 40;

scene::Image ramp_image(const ColorRamp& scale, Color paper, const Box& box) {
    scene::Bitmap strip{bar_colors, 1, {}};
    for (int i = 0; i < bar_colors; ++i) {
        const Color color = over(scale.along((i + 0.5) / bar_colors), paper);
        strip.pixels.push_back(0xFF000000U | std::uint32_t{color.red} << 16U |
                               std::uint32_t{color.green} << 8U | color.blue);
    }
    return {std::make_shared<const scene::Bitmap>(std::move(strip)), box, false};
}

Block bar_label(const std::string& text, const ChartContext& context) {
    typeset::TextStyle style = context.style(context.theme.small_size());
    style.tabular = true;
    return text_block(context.shaper.shape(text, style), context.theme.secondary_ink,
                      TextRole::legend);
}

} // namespace

Block color_bar(const ColorDomain& scale, double width, const ChartContext& context) {
    const Size bar{std::floor(std::min(usual_bar.width, width)), usual_bar.height};
    Block block{{ramp_image(scale.ramp(), context.theme.paper, box_at({}, bar))}, bar};
    double free_from = 0;
    for (Tick& tick : scale.ramp().ticks(std::max(2.0, bar.width / bar_tick_spacing),
                                         scale.pattern(context.locale))) {
        std::ranges::replace(tick.text, '\n', ' ');
        Block text = bar_label(tick.text, context);
        const double x =
            std::clamp(scale.ramp().fraction(tick.value) * bar.width, 0.0, bar.width - 1);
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

std::optional<Block> class_bar(const ColorDomain& scale, double width,
                               const ChartContext& context) {
    const ColorClasses& classes = *scale.ramp().classes();
    std::vector<Block> labels;
    double least_step = 0;
    for (const std::string& text : classes.break_texts(scale.pattern(context.locale))) {
        labels.push_back(bar_label(text, context));
        least_step = std::max(least_step, std::ceil(labels.back().size.width + between_bar_labels));
    }
    const auto count = static_cast<double>(classes.colors().size());
    const double step = std::min(std::max(least_step, usual_class_step), std::floor(width / count));
    if (labels.empty() || step < least_step) {
        return std::nullopt;
    }
    Block block{{}, {step * count, usual_bar.height}};
    for (std::size_t i = 0; i < classes.colors().size(); ++i) {
        const Box box = box_at({step * static_cast<double>(i), 0}, {step, usual_bar.height});
        block.items.emplace_back(scene::Rectangle{box, classes.colors()[i]});
    }
    for (std::size_t i = 0; i < labels.size(); ++i) {
        const double x = step * static_cast<double>(i + 1);
        const double foot = usual_bar.height + bar_tick_length;
        const Point at{x - labels[i].size.width / 2, foot + 1};
        block.items.emplace_back(scene::Rule{{x, 0}, {x, foot}, {context.theme.axis}});
        block.place(std::move(labels[i]), at);
    }
    return block;
}

} // namespace legible
