#include "layout/heading.hpp"

namespace legible {
namespace {

constexpr double under_title = 4;
constexpr double under_header = 14;
constexpr double above_caption = 12;

} // namespace

Headings make_headings(const Chart& chart, double width, const ResolvedTheme& theme,
                       typeset::Shaper& shaper) {
    const auto paragraph = [&](const std::string& text, const char* key,
                               const typeset::TextStyle& style) {
        try {
            typeset::ShapedText shaped = shaper.shape(text, style, {.width = width});
            if (shaped.size.width > width + 0.01) {
                fail_too_small(key, "width");
            }
            return shaped;
        } catch (const Error& error) {
            throw Error(error.cause(), error.place().empty() ? key : error.place(), error.kind());
        }
    };
    Headings headings;
    Block& header = headings.header;
    if (!chart.title.empty()) {
        header = text_block(
            paragraph(chart.title, "title", {theme.font, theme.title_size, FontWeight::bold}),
            theme.ink, TextRole::title);
    }
    if (!chart.subtitle.empty()) {
        const Point at{0, header.items.empty() ? 0 : std::ceil(header.size.height) + under_title};
        header.place(
            text_block(paragraph(chart.subtitle, "subtitle", {theme.font, theme.subtitle_size}),
                       theme.secondary_ink, TextRole::subtitle),
            at);
    }
    header.size.height = header.items.empty() ? 0 : std::ceil(header.size.height) + under_header;
    if (!chart.caption.empty()) {
        headings.footer.place(
            text_block(paragraph(chart.caption, "caption", {theme.font, theme.small_size()}),
                       theme.secondary_ink, TextRole::caption),
            {0, above_caption});
        headings.footer.size.height = std::ceil(headings.footer.size.height);
    }
    return headings;
}

} // namespace legible
