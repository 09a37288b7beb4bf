#include "layout/key.hpp"

#include "placement/text_fit.hpp"

namespace legible {
namespace {

/// In font sizes: the width at which an entry wraps, and the spaces within and between columns.
constexpr double entry_width = 13;
constexpr double after_number = 0.45;
constexpr double between_columns = 1;
constexpr double between_key_entries = 0.5;

} // namespace

Key::Key(std::span<const placement::KeyEntry> entries, double scale, const ChartContext& context,
         double width) {
    const ResolvedTheme& theme = context.theme;
    const double usual = theme.small_size();
    const typeset::TextStyle style =
        context.style(std::max(scale * usual, std::min(usual, placement::least_readable_size)));
    typeset::TextStyle figures = style;
    figures.tabular = true;
    column_gap_ = between_columns * style.size;
    const double number_width = context.shaper.shape(entries.back().number, figures).size.width;
    const double indent = number_width + after_number * style.size;
    double text_width = entry_width * style.size;
    if (std::isfinite(width)) {
        const double columns =
            std::max(1.0, std::round(width / (indent + text_width + column_gap_)));
        text_width = std::max(style.size, (width + column_gap_) / columns - column_gap_ - indent);
    }
    for (const placement::KeyEntry& entry : entries) {
        Block number = text_block(context.shaper.shape(entry.number, figures), theme.secondary_ink,
                                  TextRole::key);
        const Point number_at{number_width - number.size.width, 0};
        Block& line = entries_.emplace_back();
        line.place(std::move(number), number_at);
        line.place(text_block(context.shaper.shape(entry.label.text, style,
                                                   {.width = text_width, .balanced = true}),
                              theme.ink, TextRole::key),
                   {indent, 0});
    }
}

std::vector<Box> Key::boxes_at(double height) const {
    std::vector<Box> boxes;
    Point next;
    double right = 0;
    for (const Block& entry : entries_) {
        if (next.y > 0 && next.y + entry.size.height > height) {
            next = {right + column_gap_, 0};
        }
        boxes.push_back(box_at(next, entry.size));
        right = std::max(right, boxes.back().x1);
        next.y = boxes.back().y1 + between_key_entries;
    }
    return boxes;
}

double Key::width_at(double height) const {
    return std::ranges::max(boxes_at(height), {}, &Box::x1).x1;
}

double Key::height_at(double width) const {
    Extent heights{0, std::ceil(boxes_at(HUGE_VAL).back().y1)};
    while (heights.span() > 1) {
        const double middle = std::floor((heights.low + heights.high) / 2);
        (width_at(middle) <= width ? heights.high : heights.low) = middle;
    }
    return heights.high;
}

std::size_t Key::count_within(Size room) const {
    const std::vector<Box> boxes = boxes_at(room.height);
    const auto beyond = std::ranges::find_if(
        boxes, [&](const Box& box) { return !contains(box_at({}, room), box); });
    return static_cast<std::size_t>(beyond - boxes.begin());
}

double Key::width_within(Size room) const {
    std::vector<Box> boxes = boxes_at(room.height);
    boxes.resize(count_within(room));
    return boxes.empty() ? 0 : std::ranges::max(boxes, {}, &Box::x1).x1;
}

Block Key::block(double height) const {
    Block all;
    const std::vector<Box> boxes = boxes_at(height);
    for (std::size_t i = 0; i < boxes.size(); ++i) {
        all.place(entries_[i], {boxes[i].x0, boxes[i].y0});
    }
    return all;
}

} // namespace legible
