#include "layout/key.hpp"

namespace legible {
namespace {

/// In font sizes: the width at which an entry wraps, and the spaces within and between columns.
constexpr double entry_width = 13;
constexpr double after_number = 0.45;
constexpr double between_columns = 1;

} // namespace

KeyBlock make_key(const std::vector<placement::KeyEntry>& entries, Size room,
                  const ChartContext& context) {
    KeyBlock key;
    if (entries.empty()) {
        return key;
    }
    const ResolvedTheme& theme = context.theme;
    const typeset::TextStyle style = context.style(theme.small_size());
    typeset::TextStyle figures = style;
    figures.tabular = true;
    const double number_width = context.shaper.shape(entries.back().number, figures).size.width;
    Point next;
    for (const placement::KeyEntry& entry : entries) {
        Block number = text_block(context.shaper.shape(entry.number, figures), theme.secondary_ink,
                                  TextRole::key);
        const Point number_at{number_width - number.size.width, 0};
        Block line;
        line.place(std::move(number), number_at);
        line.place(text_block(context.shaper.shape(entry.label.text, style,
                                                   {.width = entry_width * style.size}),
                              theme.ink, TextRole::key),
                   {number_width + after_number * style.size, 0});
        if (next.y > 0 && next.y + line.size.height > room.height) {
            next = {key.wanted_width + between_columns * style.size, 0};
        }
        const Box box = box_at(next, line.size);
        key.wanted_width = std::max(key.wanted_width, box.x1);
        if (box.x1 <= room.width && box.y1 <= room.height) {
            key.block.place(std::move(line), next);
        } else {
            key.dropped.push_back(entry.label);
        }
        next.y = box.y1 + 0.5;
    }
    return key;
}

} // namespace legible
