#include "render/svg_markup.hpp"
#include "render/viewers.hpp"

namespace legible::testing {
namespace {

/// As an XML parser reads it.
std::string first_text_of(const std::string& element, const std::string& svg) {
    return output_of("xmllint --xpath 'string(//*[local-name()=\"" + element + "\"])' in.svg",
                     "in.svg", svg);
}

std::string name_of(const std::string& svg) {
    const std::size_t start = svg.find("legible-");
    return svg.substr(start, svg.find('"', start) - start);
}

} // namespace

TEST_CASE("markup in a user's text stays text in an SVG") {
    const std::string markup = R"(</text><script>alert("&amp;")</script> ]]> <!-- ' {0} %s)";
    scene::Scene scene = scene_of({400, 40}, {text_at({}, markup)});
    scene.title = markup;
    scene.description = std::string("a\0\1b\xFF\uFFFE", 8);
    const std::string svg = render::svg(scene, {});
    CHECK(first_text_of("text", svg) == markup + "\n");
    CHECK(first_text_of("title", svg) == markup + "\n");
    CHECK(first_text_of("desc", svg) == "a  b\uFFFD\uFFFD\n");
    CHECK_FALSE(has_part(svg, "<script"));
}

TEST_CASE("a label is one text element, in the order of reading") {
    for (const std::string words : {"תל אביב (מרכז) 42", "Oslo 🇳🇴 大阪", "a wrapped label"}) {
        const scene::Scene scene = scene_of({200, 99}, {text_at({}, words, {}, {.width = 60})});
        CHECK(first_text_of("text", render::svg(scene, {})) == words + "\n");
    }
}

TEST_CASE("different SVGs share no id and no font name") {
    scene::Scene other = sampler();
    other.layers[1].clip->x1 -= 10;
    const std::string svg = render::svg(sampler(), {});
    const std::string name = name_of(svg);
    CHECK(has_part(svg, "id=\"" + name + "-clip-0\""));
    CHECK(has_part(svg, "@font-face{font-family:" + name + "-0;"));
    CHECK_FALSE(has_part(render::svg(other, {}), name));
}

TEST_CASE("a transparent SVG paints no background") {
    CHECK(has_part(render::svg(scene_of({9, 9}, {}), {}), "<rect"));
    CHECK_FALSE(has_part(render::svg(scene_of({9, 9}, {}, transparent), {}), "<rect"));
}

TEST_CASE("numbers and bytes are written as the standards say") {
    CHECK(render::svg_number(-0.001) == "0");
    CHECK(render::svg_number(12.3456) == "12.35");
    CHECK(render::svg_number(100'000) == "100000");
    CHECK(render::base64("") == "");
    CHECK(render::base64("M") == "TQ==");
    CHECK(render::base64("Ma") == "TWE=");
    CHECK(render::base64("Man\xFF\xFE\xFD") == "TWFu//79");
}

} // namespace legible::testing
