#include "layout/page.hpp"

#include "support/messages.hpp"

namespace legible {
namespace {

/// A chart on a page is smaller, and so are its titles.
constexpr Size usual_page_cell{480, 330};
constexpr double page_title_share = 0.75;
constexpr double page_subtitle_share = 0.86;
constexpr std::size_t usual_page_columns = 2;

/// A page has no panel, so it refuses the options of one, which would otherwise do nothing.
void check_page(const Chart& page) {
    if (!page.marks.empty()) {
        throw Error(R"(a chart has either "marks" or "charts", not both)", "charts");
    }
    const auto refuse = []<class Option>(const Option& option, const char* key) {
        if (option != Option{}) {
            throw Error(R"(a page does not pass this on; set it on each of its "charts")", key);
        }
    };
    refuse(page.x, "x");
    refuse(page.y, "y");
    refuse(page.y2, "y2");
    refuse(page.projection, "projection");
    if (page.color != ColorScale{.map = page.color.map}) {
        throw Error(
            R"(a page does not pass this on, except for "map"; set the rest on each of its "charts")",
            "color");
    }
    refuse(page.size, "size");
    refuse(page.legend, "legend");
    refuse(page.facet, "facet");
}

std::size_t page_columns(const Chart& page) {
    if (page.columns == 0) {
        throw Error("must be at least 1", "columns");
    }
    return std::min(page.columns.value_or(usual_page_columns), page.charts.size());
}

std::string cell_place(std::size_t index) {
    return fmt::format("charts[{}]", index);
}

/// Does work for one chart of a page, and says in its errors which it is.
auto for_cell(std::size_t index, const auto& work) {
    try {
        return work();
    } catch (const Error& error) {
        const char* dot = error.place().empty() ? "" : ".";
        throw Error(error.cause(), cell_place(index) + dot + error.place(), error.kind());
    }
}

/// The tallest headings in the row that starts at `first`, so that its plots line up.
HeadingHeights row_headings(const Chart& page, std::size_t first, double width,
                            const InheritedStyle& inherited, const Tools& tools) {
    HeadingHeights most;
    for (std::size_t i = first; i < std::min(first + page_columns(page), page.charts.size()); ++i) {
        const Chart& chart = page.charts[i];
        const HeadingHeights own = for_cell(i, [&] {
            return heading_heights(chart, width, style_of(chart, inherited).theme, tools);
        });
        most = {std::max(most.header, own.header), std::max(most.footer, own.footer)};
    }
    return most;
}

Section lay_out_cell(const Chart& chart, const Room& room, const HeadingHeights& headings,
                     const InheritedStyle& inherited, const Tools& tools) {
    if (!chart.charts.empty()) {
        throw Error("a chart on a page cannot be a page itself", "charts");
    }
    if (chart.width) {
        throw Error("a chart on a page takes its width from the page", "width");
    }
    const InheritedStyle own = style_of(chart, inherited);
    Section cell = lay_out_chart(chart, room, own, tools, headings);
    if (own.theme.background != inherited.theme.background) {
        const scene::Rectangle ground{{room.box.x0, room.box.y0, room.box.x1, cell.bottom},
                                      own.theme.background};
        cell.display.layers.insert(cell.display.layers.begin(), scene::Layer{{ground}});
    }
    return cell;
}

/// Says in what a chart reports which of the page's it is.
void attribute_to_cell(DisplayList& display, std::size_t index) {
    for (DroppedText& dropped : display.dropped) {
        dropped.chart = index;
    }
    for (std::string& warning : display.warnings) {
        warning = fmt::format("{}: {}", cell_place(index), warning);
    }
}

} // namespace

double usual_page_width(const Chart& page) {
    return usual_page_cell.width * static_cast<double>(page_columns(page));
}

Section lay_out_page(const Chart& page, const Room& room, InheritedStyle inherited,
                     const Tools& tools) {
    check_page(page);
    const std::size_t columns = page_columns(page);
    const std::size_t rows = (page.charts.size() + columns - 1) / columns;
    // The charts bring their own padding, which at the edges is the page's.
    const Box all = grown(room.box, inherited.theme.padding);
    const double width = all.width() / static_cast<double>(columns);
    const double height =
        room.may_grow ? usual_page_cell.height : all.height() / static_cast<double>(rows);
    inherited.theme.title_size *= page_title_share;
    inherited.theme.subtitle_size *= page_subtitle_share;

    Section whole{{}, all.y0};
    double top = all.y0;
    HeadingHeights headings;
    for (std::size_t i = 0; i < page.charts.size(); ++i) {
        const Chart& chart = page.charts[i];
        if (i % columns == 0) {
            top = whole.bottom;
            headings = row_headings(page, i, width, inherited, tools);
        }
        const double own_height = room.may_grow && chart.height
                                      ? canvas_sides.check(*chart.height, cell_place(i) + ".height")
                                      : height;
        const Box box =
            box_at({all.x0 + width * static_cast<double>(i % columns), top}, {width, own_height});
        const Room own_room{box, room.may_grow && !chart.height};
        Section cell =
            for_cell(i, [&] { return lay_out_cell(chart, own_room, headings, inherited, tools); });
        attribute_to_cell(cell.display, i);
        whole.bottom = std::max(whole.bottom, cell.bottom);
        whole.names.merge(std::move(cell.names));
        whole.display.append(std::move(cell.display));
    }
    whole.bottom -= inherited.theme.padding;
    return whole;
}

} // namespace legible
