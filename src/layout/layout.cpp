#include "layout/layout.hpp"

#include "data/reading_notes.hpp"
#include "layout/data_stage.hpp"
#include "layout/page.hpp"
#include "layout/report.hpp"
#include "support/messages.hpp"

namespace legible {
namespace {

constexpr Size usual_canvas{720, 450};

Size canvas_size(const Chart& chart, const Limits& limits) {
    const double usual_width = chart.charts.empty() ? usual_canvas.width : usual_page_width(chart);
    const Size size{
        chart.width.value_or(std::clamp(usual_width, usual_canvas.width, canvas_sides.most)),
        chart.height.value_or(usual_canvas.height)};
    if (size.width > 0 && size.height > 0) {
        check_limit(size.width * size.height, limits.pixels, "pixels", "width × height");
    }
    return {canvas_sides.check(size.width, "width"), canvas_sides.check(size.height, "height")};
}

Figure figure_of_chart(const Chart& chart, const LayoutOptions& options) {
    Size size = canvas_size(chart, options.limits);
    check_limit(chart.description.size(), options.limits.text_bytes, "text_bytes", "description");
    typeset::Shaper shaper(options.fonts, options.limits);
    const InheritedStyle style = style_of(chart, {light_theme(), {}});
    const Chart staged = with_data_staged(chart, options);
    Section whole =
        lay_out_chart(staged, {box_at({}, size), !chart.height}, style, {options, shaper});
    size.height = whole.bottom;
    check_limit(size.width * size.height, options.limits.pixels, "pixels", "height");

    std::ranges::move(shaper.warnings(), std::back_inserter(whole.display.warnings));
    auto contents = std::make_shared<Figure::Contents>();
    contents->report = make_report(whole.display, size, options.stop);
    contents->scene = {size, style.theme.background, chart.title, describe_chart(chart),
                       std::move(whole.display.layers)};
    contents->limits = options.limits;
    return Figure(std::move(contents));
}

} // namespace

Figure layout(const Chart& chart, const LayoutOptions& options) {
    try {
        return figure_of_chart(chart, options);
    } catch (const Error& error) {
        throw data::with_reading_notes(error, tables_of(chart));
    }
}

} // namespace legible
