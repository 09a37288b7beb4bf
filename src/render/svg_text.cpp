#include "render/svg_text.hpp"

#include "render/fingerprint.hpp"
#include "render/glyph_shapes.hpp"
#include "render/halo.hpp"
#include "render/svg_markup.hpp"

#include <fmt/core.h>

namespace legible::render {
namespace {

using typeset::GlyphRun;
using typeset::TextLine;

bool is_drawn(const GlyphRun& run) {
    return run.missing || run.face->has_color();
}

const GlyphRun* only_run(const scene::Text& text) {
    const std::vector<TextLine>& lines = text.shaped.lines;
    const bool one = lines.size() == 1 && lines[0].runs.size() == 1 && !is_drawn(lines[0].runs[0]);
    return one ? lines[0].runs.data() : nullptr;
}

std::string halo_cores(const scene::Text& text) {
    std::string elements;
    for (const TextLine& line : text.shaped.lines) {
        if (const std::optional<Box> core = halo_core(text, line)) {
            elements +=
                "<rect" + svg_box(moved(*core, text.origin)) + svg_paint("fill", text.halo) + "/>";
        }
    }
    return elements;
}

/// As a path, for a line of several runs: the stroke of each would bite into the one before.
std::string halo_rim(const scene::Text& text) {
    std::string outlines;
    for (const TextLine& line : text.shaped.lines) {
        for (const GlyphRun& run : line.runs) {
            for (const typeset::Glyph& glyph : run.glyphs) {
                outlines += svg_path(glyph_outline(*run.face, glyph.id), text.origin + glyph.origin,
                                     text.shaped.font_size);
            }
        }
    }
    return "<path d=\"" + outlines + R"(" fill="none")" +
           svg_stroke({text.halo, 2 * halo_width(text)}) + "/>";
}

bool has_neighbouring_runs(const scene::Text& text) {
    return std::ranges::any_of(text.shaped.lines, [](const TextLine& line) {
        return line.runs.size() > 1 || std::ranges::any_of(line.runs, is_drawn);
    });
}

/// For a viewer that ignores embedded fonts. Only what is safe in CSS and XML is kept.
std::string installed_name(const typeset::Face& face) {
    std::string name = face.family();
    std::erase_if(name, [](char byte) {
        return byte != ' ' && byte != '-' && (byte < '0' || byte > '9') &&
               (byte < 'A' || byte > 'Z') && (byte < 'a' || byte > 'z');
    });
    return name;
}

int css_weight(const typeset::Face& face) {
    return static_cast<int>(std::clamp(std::round(face.weight() / 100), 1.0, 9.0)) * 100;
}

} // namespace

std::string SvgText::use_picture(const scene::Image& picture) {
    const auto [stored, is_new] = pictures_.try_emplace(fingerprint(picture));
    if (is_new) {
        stored->second = svg_image({picture.bitmap, {0, 0, 1, 1}});
    }
    const Box& box = picture.box;
    return fmt::format("<use xlink:href=\"#{}-{}\" transform=\"matrix({} 0 0 {} {} {})\"/>\n",
                       document_name, stored->first, svg_number(box.width()),
                       svg_number(box.height()), svg_number(box.x0), svg_number(box.y0));
}

std::string SvgText::drawn_glyphs(const GlyphRun& run, const scene::Text& text) {
    const double size = text.shaped.font_size;
    std::string elements;
    for (typeset::Glyph glyph : run.glyphs) {
        glyph.origin = glyph.origin + text.origin;
        if (const std::optional<scene::Image> picture = glyph_picture(*run.face, glyph, size)) {
            elements += use_picture(*picture);
            continue;
        }
        for (const GlyphLayer& layer : glyph_layers(*run.face, glyph.id, text.color)) {
            elements +=
                fmt::format("<path d=\"{}\" fill-rule=\"nonzero\"{}/>\n",
                            svg_path(glyph_outline(*run.face, layer.glyph), glyph.origin, size),
                            svg_paint("fill", layer.color));
        }
    }
    return elements;
}

std::size_t SvgText::use_font(const GlyphRun& run) {
    auto font = std::ranges::find(fonts_, run.face, &FontSubset::face);
    if (font == fonts_.end()) {
        font = fonts_.emplace(font, run.face);
    }
    font->add(run);
    return static_cast<std::size_t>(font - fonts_.begin());
}

std::string SvgText::run_attributes(const GlyphRun& run, Point baseline_start) {
    const double start = run.left + (run.right_to_left ? run.advance : 0);
    std::string attributes =
        svg_attribute("x", baseline_start.x + start) + svg_attribute("y", baseline_start.y);
    if (run.right_to_left) {
        attributes += R"( direction="rtl" unicode-bidi="embed")";
    }
    if (is_drawn(run)) {
        return attributes + R"( fill-opacity="0")";
    }
    attributes += fmt::format(R"( font-family="{}-{},'{}',sans-serif")", document_name,
                              use_font(run), installed_name(*run.face));
    const int weight = css_weight(*run.face);
    return weight == 400 ? attributes : attributes + svg_attribute("font-weight", weight);
}

// A space parts the lines, so that a search finds a wrapped label whole.
std::string SvgText::spans(const scene::Text& text) {
    std::string spans;
    bool wants_space = false;
    for (const TextLine& line : text.shaped.lines) {
        const Point start = text.origin + Point{0, line.baseline};
        if (wants_space && !line.runs.empty()) {
            spans += "<tspan" + svg_attribute("x", start.x) + "> </tspan>";
        }
        for (const GlyphRun& run : line.runs) {
            spans += "<tspan" + run_attributes(run, start) + ">" + xml_text(run.text) + "</tspan>";
        }
        wants_space = !line.runs_on;
    }
    return spans;
}

std::string SvgText::element(const scene::Text& text) {
    const bool rim_apart = text.halo.alpha > 0 && has_neighbouring_runs(text);
    std::string elements = halo_cores(text) + (rim_apart ? halo_rim(text) : "");
    for (const TextLine& line : text.shaped.lines) {
        for (const GlyphRun& run : line.runs) {
            elements += is_drawn(run) ? drawn_glyphs(run, text) : "";
        }
    }
    elements += "<text" + svg_attribute("font-size", text.shaped.font_size) +
                svg_paint("fill", text.color) +
                svg_stroke({rim_apart ? transparent : text.halo, 2 * halo_width(text)});
    if (text.shaped.tabular) {
        elements += R"( style="font-variant-numeric:tabular-nums")";
    }
    if (const GlyphRun* run = only_run(text)) {
        const Point start = text.origin + Point{0, text.shaped.lines[0].baseline};
        elements += run_attributes(*run, start) + ">" + xml_text(run->text) + "</text>\n";
    } else {
        elements += ">" + spans(text) + "</text>\n";
    }
    if (text.angle == 0) {
        return elements;
    }
    return fmt::format("<g transform=\"rotate({} {} {})\">{}</g>\n",
                       svg_number(std::fmod(text.angle, 360)), svg_number(text.origin.x),
                       svg_number(text.origin.y), elements);
}

// The rule for `text` undoes what a surrounding page might pass down.
std::string SvgText::definitions() const {
    std::string css = fmt::format(
        ".{} text{{white-space:pre;paint-order:stroke;text-rendering:geometricPrecision;"
        "font-style:normal;font-feature-settings:normal;font-kerning:normal;letter-spacing:normal;"
        "word-spacing:normal;text-transform:none}}\n",
        document_name);
    for (std::size_t i = 0; i < fonts_.size(); ++i) {
        const std::string file = fonts_[i].file();
        if (!file.empty()) {
            css += fmt::format(
                "@font-face{{font-family:{}-{};font-weight:{};src:url(data:font/{};base64,{})}}\n",
                document_name, i, css_weight(*fonts_[i].face()),
                file.starts_with("OTTO") ? "otf" : "ttf", base64(file));
        }
    }
    std::string definitions = "<defs>\n<style>\n" + css + "</style>\n";
    for (const auto& [name, image] : pictures_) {
        definitions += fmt::format("<g id=\"{}-{}\">{}</g>\n", document_name, name, image);
    }
    return definitions + "</defs>\n";
}

} // namespace legible::render
