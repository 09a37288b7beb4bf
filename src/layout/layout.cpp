#include "layout/layout.hpp"

#include "layout/body.hpp"
#include "layout/heading.hpp"
#include "layout/report.hpp"
#include "scale/date_format.hpp"
#include "support/messages.hpp"

namespace legible {
namespace {

constexpr Size usual_canvas{720, 450};
/// A chart on a page is smaller, and so are its titles.
constexpr Size usual_page_cell{480, 330};
constexpr double page_title_share = 0.75;
constexpr double page_subtitle_share = 0.86;
constexpr std::size_t usual_page_columns = 2;
/// Cairo draws no picture with a longer side.
constexpr Allowed canvas_sides{1, 32'767};

/// How a chart looks and spells, which the charts of a page inherit.
struct Manner {
    Look look;
    Locale locale;
};

struct Tools {
    const LayoutOptions& options;
    typeset::Shaper& shaper;
};

Manner manner_of(const Chart& chart, const Manner& inherited) {
    Manner own{resolve_theme(chart.theme, inherited.look), chart.locale.value_or(inherited.locale)};
    check_locale(own.locale);
    return own;
}

Section lay_out_chart(const Chart& chart, const Room& room, const Manner& own, const Tools& tools);

std::size_t page_columns(const Chart& page) {
    if (page.columns == 0) {
        throw Error("must be at least 1", "columns");
    }
    return std::min(page.columns.value_or(usual_page_columns), page.charts.size());
}

/// Lays out one chart of a page, and says in its errors and warnings which it is.
Section lay_out_cell(const Chart& chart, std::size_t index, const Room& room,
                     const Manner& inherited, const Tools& tools) {
    const std::string place = fmt::format("charts[{}]", index);
    try {
        if (!chart.charts.empty() || chart.width) {
            throw Error(
                "a chart on a page takes its width from the page, and cannot be a page itself");
        }
        const Manner own = manner_of(chart, inherited);
        Section cell = lay_out_chart(chart, room, own, tools);
        if (own.look.background != inherited.look.background) {
            const scene::Rectangle ground{{room.box.x0, room.box.y0, room.box.x1, cell.bottom},
                                          own.look.background};
            cell.sheet.layers.insert(cell.sheet.layers.begin(), scene::Layer{{ground}});
        }
        for (DroppedText& dropped : cell.sheet.dropped) {
            dropped.chart = index;
        }
        for (std::string& warning : cell.sheet.warnings) {
            warning = fmt::format("{}: {}", place, warning);
        }
        return cell;
    } catch (const Error& error) {
        throw Error(error.cause(), place + (error.place().empty() ? "" : ".") + error.place(),
                    error.kind());
    }
}

Section lay_out_page(const Chart& page, const Room& room, Manner inherited, const Tools& tools) {
    if (!page.marks.empty()) {
        throw Error(R"(a chart has either "marks" or "charts", not both)", "charts");
    }
    check_limit(page.charts.size(), tools.options.limits.marks, "marks", "charts");
    const std::size_t columns = page_columns(page);
    const std::size_t rows = (page.charts.size() + columns - 1) / columns;
    // The charts bring their own padding, which at the edges is the page's.
    const Box all = grown(room.box, inherited.look.padding);
    const double width = all.width() / static_cast<double>(columns);
    const double height =
        room.may_grow ? usual_page_cell.height : all.height() / static_cast<double>(rows);
    inherited.look.title_size *= page_title_share;
    inherited.look.subtitle_size *= page_subtitle_share;

    Section whole{{}, all.y0};
    double top = all.y0;
    for (std::size_t i = 0; i < page.charts.size(); ++i) {
        const Chart& chart = page.charts[i];
        top = i % columns == 0 ? whole.bottom : top;
        const double own_height =
            room.may_grow && chart.height
                ? canvas_sides.check(*chart.height, fmt::format("charts[{}].height", i))
                : height;
        const Box box =
            box_at({all.x0 + width * static_cast<double>(i % columns), top}, {width, own_height});
        Section cell =
            lay_out_cell(chart, i, {box, room.may_grow && !chart.height}, inherited, tools);
        whole.bottom = std::max(whole.bottom, cell.bottom);
        whole.sheet.append(std::move(cell.sheet));
    }
    whole.bottom -= inherited.look.padding;
    return whole;
}

Section lay_out_marks(const Chart& chart, const Room& room, const Manner& own, const Tools& tools) {
    Notices notices;
    const LayoutOptions& options = tools.options;
    Section body = lay_out_body({chart, own.look, own.locale, options.limits, tools.shaper, notices,
                                 options.threads, options.stop},
                                room);
    for (std::string& warning : body.sheet.warnings) {
        notices.warn(std::move(warning));
    }
    body.sheet.warnings = notices.warnings();
    return body;
}

Section lay_out_chart(const Chart& chart, const Room& room, const Manner& own, const Tools& tools) {
    const Box inner = grown(room.box, -own.look.padding);
    if (inner.width() <= 0) {
        fail_too_small("padding", "width");
    }
    const Headings headings = make_headings(chart, inner.width(), own.look, tools.shaper);
    Room body_room{
        inset(inner, {.top = headings.header.size.height, .bottom = headings.footer.size.height}),
        room.may_grow};
    if (room.may_grow) {
        body_room.box.y1 = std::max(body_room.box.y1, body_room.box.y0 + room.box.height() / 2);
    } else if (body_room.box.height() <= 0) {
        fail_too_small("titles and padding", "height");
    }
    Section body = chart.charts.empty() ? lay_out_marks(chart, body_room, own, tools)
                                        : lay_out_page(chart, body_room, own, tools);
    const double footer_top = room.may_grow ? body.bottom : body_room.box.y1;

    Section whole{{},
                  room.may_grow
                      ? std::ceil(footer_top + headings.footer.size.height + own.look.padding)
                      : room.box.y1};
    headings.header.paint({inner.x0, inner.y0}, whole.sheet);
    whole.sheet.append(std::move(body.sheet));
    headings.footer.paint({inner.x0, footer_top}, whole.sheet);
    return whole;
}

Size canvas_size(const Chart& chart, const Limits& limits) {
    const double usual_width =
        chart.charts.empty() ? usual_canvas.width
                             : usual_page_cell.width * static_cast<double>(page_columns(chart));
    const Size size{
        chart.width.value_or(std::clamp(usual_width, usual_canvas.width, canvas_sides.most)),
        chart.height.value_or(usual_canvas.height)};
    if (size.width > 0 && size.height > 0) {
        check_limit(size.width * size.height, limits.pixels, "pixels", "width × height");
    }
    return {canvas_sides.check(size.width, "width"), canvas_sides.check(size.height, "height")};
}

} // namespace

Figure layout(const Chart& chart, const LayoutOptions& options) {
    Size size = canvas_size(chart, options.limits);
    check_limit(chart.description.size(), options.limits.text_bytes, "text_bytes", "description");
    typeset::Shaper shaper(options.fonts, options.limits);
    const Manner manner = manner_of(chart, {light_look(), {}});
    Section whole =
        lay_out_chart(chart, {box_at({}, size), !chart.height}, manner, {options, shaper});
    size.height = whole.bottom;
    check_limit(size.width * size.height, options.limits.pixels, "pixels", "height");

    std::ranges::move(shaper.warnings(), std::back_inserter(whole.sheet.warnings));
    auto contents = std::make_shared<Figure::Contents>();
    contents->report = make_report(whole.sheet, size);
    contents->scene = {size, manner.look.background, chart.title, describe_chart(chart),
                       std::move(whole.sheet.layers)};
    contents->limits = options.limits;
    return Figure(std::move(contents));
}

} // namespace legible
