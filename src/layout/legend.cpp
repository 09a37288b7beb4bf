#include "layout/legend.hpp"

#include "layout/legend_entries.hpp"

namespace legible {
namespace {

constexpr Size between_entries{14, 5};
constexpr Size between_legends{28, 12};
/// The shares of the body's width and height that legends may take from the panels.
constexpr double most_legend_width = 0.3;
constexpr double most_legend_height = 0.35;
constexpr double least_legend_width = 40;

/// The width of the legend that the first entry opens, were it all on one row.
double legend_width(std::span<const LegendEntry> entries) {
    double width = entries.front().block.size.width;
    for (std::size_t i = 1; i < entries.size() && !entries[i].opens_legend; ++i) {
        width += between_entries.width + entries[i].block.size.width;
    }
    return width;
}

/// Entries on one row, and how far from the row before it stands.
struct LegendRow {
    std::vector<const LegendEntry*> entries;
    std::vector<double> lefts;
    double width = 0;
    /// Without what hangs below.
    double height = 0;
    double hang = 0;
    double gap = 0;
};

/// A width of 0 puts each entry on a row of its own.
std::vector<LegendRow> into_rows(std::span<const LegendEntry> entries, double width) {
    std::vector<LegendRow> rows;
    for (std::size_t i = 0; i < entries.size(); ++i) {
        const LegendEntry& entry = entries[i];
        const Size gap = entry.opens_legend ? between_legends : between_entries;
        const double needed =
            entry.opens_legend ? legend_width(entries.subspan(i)) : entry.block.size.width;
        if (rows.empty() || rows.back().width + gap.width + needed > width) {
            const double above = width > 0 ? between_entries.height : gap.height;
            rows.push_back(
                {.entries = {}, .lefts = {}, .width = -gap.width, .gap = rows.empty() ? 0 : above});
        }
        LegendRow& row = rows.back();
        row.entries.push_back(&entry);
        row.lefts.push_back(row.width + gap.width);
        row.width = row.lefts.back() + entry.block.size.width;
        row.height = std::max(row.height, entry.block.size.height - entry.hang);
        row.hang = std::max(row.hang, entry.hang);
    }
    return rows;
}

void place_row(const LegendRow& row, Block& block) {
    const double top = std::ceil(block.size.height) + row.gap;
    for (std::size_t i = 0; i < row.entries.size(); ++i) {
        const Block& entry = row.entries[i]->block;
        const double height = entry.size.height - row.entries[i]->hang;
        block.place(entry, {row.lefts[i], top + (row.height - height) / 2});
    }
}

} // namespace

void LegendBlock::paint(Point at, DisplayList& display) const {
    block.paint(at, display);
    for (const std::string& text : dropped) {
        display.dropped.push_back({text, TextRole::legend});
    }
}

LegendBlock make_legend(const SharedScales& scales, LegendPosition position, const Room& room,
                        const ChartContext& context) {
    if (position == LegendPosition::none) {
        return {};
    }
    const bool in_rows = position == LegendPosition::top || position == LegendPosition::bottom;
    const double width =
        std::max(room.box.width() * (in_rows ? 1 : most_legend_width), least_legend_width);
    const double height = room.box.height() * (in_rows && !room.may_grow ? most_legend_height : 1);
    const std::vector<LegendEntry> entries = legend_entries(scales, width, context);
    const std::vector<LegendRow> rows = into_rows(entries, in_rows ? width : 0);

    LegendBlock legend;
    const double line = between_entries.height + 1.3 * context.theme.font_size;
    for (const LegendRow& row : rows) {
        const double for_the_rest = &row == &rows.back() ? 0 : line;
        if (legend.dropped.empty() &&
            legend.block.size.height + row.gap + row.height + row.hang + for_the_rest <= height) {
            place_row(row, legend.block);
            continue;
        }
        for (const LegendEntry* entry : row.entries) {
            legend.dropped.push_back(entry->text);
        }
    }
    if (!legend.dropped.empty() && !legend.block.items.empty()) {
        const auto more = context.shaper.shape(fmt::format("+{}", legend.dropped.size()),
                                               context.style(context.theme.font_size));
        legend.block.place(text_block(more, context.theme.secondary_ink, TextRole::legend),
                           {0, legend.block.size.height + between_entries.height});
    }
    if (legend.block.size.width > room.box.width()) {
        fail_too_small("legend", "width");
    }
    return legend;
}

} // namespace legible
