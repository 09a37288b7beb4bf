#include "layout/framing.hpp"

#include "layout/heading.hpp"
#include "layout/page.hpp"
#include "scale/date_format.hpp"

namespace legible {
namespace {

Section lay_out_marks(const Chart& chart, const Room& room, const InheritedStyle& own,
                      const Tools& tools) {
    if (chart.columns) {
        throw Error(R"(only a page of "charts" has columns; for panels, set facet.columns)",
                    "columns");
    }
    Chart styled = chart;
    styled.highlight = own.highlight;
    styled.color.map = own.color_map;
    Notices notices;
    const LayoutOptions& options = tools.options;
    Section body = lay_out_body({styled, own.theme, own.locale, options.limits, tools.shaper,
                                 notices, options.threads, options.stop},
                                room);
    for (std::string& warning : body.display.warnings) {
        notices.warn(std::move(warning));
    }
    body.display.warnings = notices.warnings();
    return body;
}

Headings padded_headings(const Chart& chart, double width, const ResolvedTheme& theme,
                         const Tools& tools) {
    if (width <= 2 * theme.padding) {
        fail_too_small("padding", "width");
    }
    return make_headings(chart, width - 2 * theme.padding, theme, tools.shaper);
}

} // namespace

InheritedStyle style_of(const Chart& chart, const InheritedStyle& inherited) {
    InheritedStyle own{
        resolve_theme(chart.theme, inherited.theme), chart.locale.value_or(inherited.locale),
        chart.highlight.empty() ? inherited.highlight : chart.highlight, chart.color.map};
    check_locale(own.locale);
    require_mapped_colors(own.color_map);
    own.color_map.insert(inherited.color_map.begin(), inherited.color_map.end());
    return own;
}

HeadingHeights heading_heights(const Chart& chart, double width, const ResolvedTheme& theme,
                               const Tools& tools) {
    const Headings headings = padded_headings(chart, width, theme, tools);
    return {headings.header.size.height, headings.footer.size.height};
}

Section lay_out_chart(const Chart& chart, const Room& room, const InheritedStyle& own,
                      const Tools& tools, const HeadingHeights& least) {
    const Box inner = grown(room.box, -own.theme.padding);
    const Headings headings = padded_headings(chart, room.box.width(), own.theme, tools);
    const double header = std::max(headings.header.size.height, least.header);
    const double footer = std::max(headings.footer.size.height, least.footer);
    Room body_room{inset(inner, {.top = header, .bottom = footer}), room.may_grow};
    if (room.may_grow) {
        body_room.box.y1 = std::max(body_room.box.y1, body_room.box.y0 + room.box.height() / 2);
    } else if (body_room.box.height() <= 0) {
        fail_too_small("titles and padding", "height");
    }
    Section body = chart.charts.empty() ? lay_out_marks(chart, body_room, own, tools)
                                        : lay_out_page(chart, body_room, own, tools);
    const double footer_top = room.may_grow ? body.bottom : body_room.box.y1;

    Section whole{{},
                  room.may_grow ? std::ceil(footer_top + footer + own.theme.padding) : room.box.y1};
    headings.header.paint({inner.x0, inner.y0}, whole.display);
    whole.display.append(std::move(body.display));
    headings.footer.paint({inner.x0, footer_top}, whole.display);
    std::ranges::move(unused_name_warnings(chart, body.names),
                      std::back_inserter(whole.display.warnings));
    whole.names = std::move(body.names);
    return whole;
}

} // namespace legible
