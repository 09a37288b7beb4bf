#include "render/draw.hpp"
#include "render/fingerprint.hpp"
#include "render/render.hpp"
#include "render/svg_markup.hpp"
#include "render/svg_text.hpp"

#include <fmt/core.h>

// Written from the scene, because Cairo's SVG has no text, and ids that clash on a page.
namespace legible::render {
namespace {

std::string text_element(std::string_view name, std::string_view text) {
    return text.empty() ? "" : fmt::format("<{0}>{1}</{0}>\n", name, xml_text(text));
}

std::string with_document_name(std::string_view text) {
    const std::string name = "legible-" + fingerprint(text);
    std::string named;
    for (std::size_t at = text.find(document_name); at != std::string_view::npos;
         at = text.find(document_name)) {
        named.append(text.substr(0, at)).append(name);
        text.remove_prefix(at + 1);
    }
    return named.append(text);
}

class SvgDevice : public Device {
public:
    void begin_clip(const Box& clip) override {
        body_ += fmt::format("<clipPath id=\"{0}-clip-{1}\"><rect{2}/></clipPath>\n"
                             "<g clip-path=\"url(#{0}-clip-{1})\">\n",
                             document_name, clips_++, svg_box(clip));
    }

    void end_clip() override { body_ += "</g>\n"; }

    void fill_box(const Box& box, Color color) override {
        body_ += "<rect" + svg_box(box) + svg_paint("fill", color) + "/>\n";
    }

    void draw_shape(const scene::Shape& shape) override {
        const char* rule = shape.rule == scene::FillRule::nonzero ? R"( fill-rule="nonzero")" : "";
        body_ += "<path d=\"" + svg_path(shape.path) + '"' + svg_paint("fill", shape.fill) + rule +
                 svg_stroke(shape.stroke) + "/>\n";
    }

    void draw_dots(std::span<const scene::Dot> dots, const DotStyle& style) override {
        const scene::Path unit = scene::symbol_path(style.symbol, {}, 1);
        body_ += "<g" + svg_stroke(style.outline) + ">\n";
        for (const scene::Dot& dot : dots) {
            if (style.symbol == Symbol::circle) {
                body_ += "<circle" + svg_attribute("cx", dot.x) + svg_attribute("cy", dot.y) +
                         svg_attribute("r", dot.radius);
            } else {
                body_ += "<path d=\"" + svg_path(unit, {dot.x, dot.y}, dot.radius) + '"';
            }
            body_ += svg_paint("fill", dot.fill) + "/>\n";
        }
        body_ += "</g>\n";
    }

    void draw_image(const scene::Image& image) override { body_ += svg_image(image); }

    void draw_text(const scene::Text& text) override { body_ += text_.element(text); }

    std::string file(const scene::Scene& scene) const {
        const std::string root = fmt::format(
            R"(<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink")"
            R"( width="{0}" height="{1}" viewBox="0 0 {0} {1}" role="img" class="{2}")"
            R"( fill-rule="evenodd" stroke-linecap="round" stroke-linejoin="round")"
            R"( direction="ltr" font-weight="400" xml:space="preserve">)",
            svg_number(scene.size.width), svg_number(scene.size.height), document_name);
        return with_document_name(root + "\n" + text_element("title", scene.title) +
                                  text_element("desc", scene.description) + text_.definitions() +
                                  body_ + "</svg>\n");
    }

private:
    std::string body_;
    SvgText text_;
    std::size_t clips_ = 0;
};

} // namespace

std::string svg(const scene::Scene& scene, const SvgOptions& options) {
    check_canvas(scene.size);
    Medium screen = document;
    screen.grid = 1;
    SvgDevice device;
    draw(scene, device, screen, options.stop);
    return device.file(scene);
}

} // namespace legible::render
