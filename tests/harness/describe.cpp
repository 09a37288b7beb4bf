#include "harness/describe.hpp"

#include "support/messages.hpp"
#include "text/face.hpp"

#include <fmt/core.h>

namespace legible::scene {
namespace {

constexpr std::size_t most_listed = 40;

/// FNV-1a.
struct Checksum {
    std::uint32_t value = 0x811C9DC5;

    void add(std::uint32_t number) { value = (value ^ number) * 0x01000193U; }
};

std::string words(double number) {
    const std::string text = fmt::format("{:.2f}", number);
    return text == "-0.00" ? "0.00" : text;
}

std::string words(Point point) {
    return words(point.x) + "," + words(point.y);
}

std::string words(const Box& box) {
    return words(Point{box.x0, box.y0}) + " " + words(Point{box.x1, box.y1});
}

std::string words(Color color) {
    return hex_of(color) + (color.alpha == 255 ? "" : fmt::format("{:02x}", color.alpha));
}

std::string words(const Dot& dot) {
    return fmt::format("({} r{} {})", words(Point{dot.x, dot.y}), words(dot.radius),
                       words(dot.fill));
}

std::string words(const std::string& text) {
    return text;
}

std::string listed(const auto& parts) {
    std::string list;
    Checksum rest;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        if (i < most_listed) {
            list += " " + words(parts[i]);
            continue;
        }
        for (const char letter : words(parts[i])) {
            rest.add(static_cast<unsigned char>(letter));
        }
    }
    if (parts.size() > most_listed) {
        list += fmt::format(" and {} more ({:08x})", parts.size() - most_listed, rest.value);
    }
    return list;
}

std::string paint_words(std::string_view name, Color color) {
    return color.alpha == 0 ? "" : fmt::format(" {} {}", name, words(color));
}

std::string stroke_words(const Stroke& stroke) {
    if (stroke.color.alpha == 0) {
        return {};
    }
    return paint_words("stroke", stroke.color) + " " + words(stroke.width) +
           (stroke.dash.empty() ? "" : " dash" + listed(stroke.dash));
}

std::string item_words(const Shape& shape) {
    std::vector<std::string> steps;
    auto point = shape.path.points.begin();
    for (const Path::Verb verb : shape.path.verbs) {
        std::string step(1, "MLCZ"[static_cast<std::size_t>(verb)]);
        for (std::size_t i = 0; i < point_count(verb); ++i) {
            step += (i == 0 ? "" : " ") + words(*point++);
        }
        steps.push_back(step);
    }
    return "shape" + paint_words("fill", shape.fill) + stroke_words(shape.stroke) + listed(steps);
}

std::string item_words(const Rectangle& rectangle) {
    return "rectangle " + words(rectangle.box) + paint_words("fill", rectangle.fill) +
           (rectangle.corner_radius > 0 ? " corners " + words(rectangle.corner_radius) : "");
}

std::string item_words(const Rule& rule) {
    return "rule " + words(rule.from) + " " + words(rule.to) + stroke_words(rule.stroke);
}

std::string item_words(const Polyline& line) {
    return "polyline" + stroke_words(line.stroke) + listed(line.points);
}

std::string item_words(const Dots& dots) {
    constexpr std::array names{"circle", "square", "triangle", "diamond", "cross", "star"};
    return fmt::format("dots {}{}{}", names.at(static_cast<std::size_t>(dots.symbol)),
                       stroke_words(dots.outline), listed(dots.dots));
}

std::string item_words(const Image& image) {
    if (!image.bitmap) {
        return "image " + words(image.box) + " empty";
    }
    Checksum pixels;
    for (const std::uint32_t pixel : image.bitmap->pixels) {
        pixels.add(pixel);
    }
    return fmt::format("image {} {}x{} ({:08x}){}", words(image.box), image.bitmap->width,
                       image.bitmap->height, pixels.value, image.smooth ? "" : " sharp");
}

std::string item_words(const Text& text) {
    constexpr std::array roles{"title",  "subtitle", "caption", "axis", "tick",
                               "legend", "facet",    "label",   "key",  "note"};
    std::string lines;
    bool bold = false;
    for (const typeset::TextLine& line : text.shaped.lines) {
        lines += " \"" + printable(line.text) + '"';
        bold = bold || (!line.runs.empty() && line.runs.front().face->weight() >= 600);
    }
    return fmt::format(
        "text {}{} {} size {}{} {}{}{}", roles.at(static_cast<std::size_t>(text.role)), lines,
        words(bounds(text)), words(text.shaped.font_size), bold ? " bold" : "", words(text.color),
        paint_words("halo", text.halo), text.angle == 0 ? "" : " angle " + words(text.angle));
}

} // namespace

std::string describe(const Scene& scene) {
    std::string text = fmt::format("scene {} x {} {}\n", words(scene.size.width),
                                   words(scene.size.height), words(scene.background));
    if (!scene.title.empty()) {
        text += "title " + printable(scene.title) + "\n";
    }
    if (!scene.description.empty()) {
        text += "description " + printable(scene.description) + "\n";
    }
    for (const Layer& layer : scene.layers) {
        text += layer.clip ? "layer clip " + words(*layer.clip) + "\n" : "layer\n";
        for (const Item& item : layer.items) {
            text +=
                "  " + std::visit([](const auto& each) { return item_words(each); }, item) + "\n";
        }
    }
    return text;
}

} // namespace legible::scene
