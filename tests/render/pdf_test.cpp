#include "harness/errors.hpp"
#include "render/viewers.hpp"

namespace legible::testing {
namespace {

std::string text_in(const std::string& pdf) {
    return output_of("pdftotext in.pdf -", "in.pdf", pdf);
}

std::string facts_about(const std::string& pdf) {
    return output_of("pdfinfo -l 9 in.pdf | tr -s ' '", "in.pdf", pdf);
}

} // namespace

TEST_CASE("a PDF looks like the PNG, and holds no picture of its own making") {
    CHECK(blurred_difference(picture_of(sampler(), 3), viewed_pdf(pdf_of(sampler()), 3)) <= 100);
    CHECK_FALSE(has_part(pdf_of(labelled_dots({720, 450}, 30)), "/Subtype /Image"));
}

TEST_CASE("pdftotext gives back every script, from embedded fonts") {
    const std::string pdf = pdf_of(list_of(many_scripts));
    const std::string text = text_in(pdf);
    for (const char* words : many_scripts) {
        CAPTURE(words);
        CHECK(has_part(text, words));
    }
    CHECK(output_of("pdffonts in.pdf | tail -n +3 | sed '/yes yes yes/d'", "in.pdf", pdf) == "");
}

TEST_CASE("a halo shows over a line, costs nothing on plain paper, and is not text") {
    scene::Text text = text_at({10, 10}, "Illinois", {.size = 20});
    const std::string plain = pdf_of(scene_of({100, 40}, {text}));
    text.halo = white;
    CHECK(pdf_of(scene_of({100, 40}, {text})) == plain);

    text.color = white;
    const Box box = bounds(text);
    for (const scene::Item& under : std::vector<scene::Item>{
             scene::Rule{{0, 24}, {100, 24}, {black}},
             scene::Polyline{{{0, 24}, {100, 24.1}}, {black}},
             scene::Rectangle{{0, 0, 100, 40}, black}, scene::Dots{{{20, 24, 6, black}}}}) {
        const std::string pdf = pdf_of(scene_of({100, 40}, {under, text}));
        CHECK(text_in(pdf) == "Illinois\n\n\f");
        const Picture picture = viewed_pdf(pdf);
        for (int x = static_cast<int>(box.x0) + 1; x < box.x0 + 16; ++x) {
            CHECK(difference(picture.at(x, 24), white) < 64);
        }
    }
}

TEST_CASE("several charts make pages with bookmarks") {
    const scene::Scene first = sampler();
    scene::Scene second = scene_of({400, 100}, {});
    second.title = "Zürich (2024) \\ 大阪";
    const scene::Scene untitled = scene_of({100, 100}, {});
    const std::string pdf =
        render::pdf(std::array<const scene::Scene*, 3>{&first, &second, &untitled}, {});
    const std::string facts = facts_about(pdf);
    CHECK(has_part(facts, "Title: Sampler\n"));
    CHECK(has_part(facts, "Page 1 size: 240 x 165 pts"));
    CHECK(has_part(facts, "Page 2 size: 300 x 75 pts"));
    CHECK_FALSE(has_part(facts, "Date"));
    const std::string outline = output_of("pdftohtml -xml -i -stdout in.pdf", "in.pdf", pdf);
    CHECK(has_part(outline, "<item page=\"1\">Sampler</item>"));
    CHECK(has_part(outline, "<item page=\"2\">Zürich (2024) \\ 大阪</item>"));
    CHECK(has_part(outline, "<item page=\"3\">Page 3</item>"));
    CHECK(error_of([] { render::pdf({}, {}); }) == mentions("at least one chart"));
}

TEST_CASE("on named paper a chart starts at the top, within the margins") {
    const scene::Scene scene = scene_of({200, 100}, {}, black);
    CHECK(has_part(facts_about(pdf_of(scene, {.paper = Paper::a4})), "(A4)"));
    const Picture page = viewed_pdf(pdf_of(scene, {.paper = Paper::letter, .landscape = true}));
    CHECK(page.width == 1056);
    CHECK(page.at(46, 408) == white);
    CHECK(page.at(50, 46) == white);
    CHECK(page.at(50, 50) == black);
    CHECK(page.at(1006, 526) == black);
    CHECK(page.at(1006, 530) == white);
}

TEST_CASE("a title stays text in the metadata and the bookmarks") {
    using Case = std::pair<std::string, std::string>;
    for (const auto& [title, shown] :
         {Case{") /Author (x", ") /Author (x"}, Case{"ends in \\", "ends in \\"}, Case{"((", "(("},
          Case{std::string("a\0b\nc\xFF\uFFFF", 9), "a b c\uFFFD\uFFFD"}}) {
        scene::Scene scene = scene_of({10, 10}, {});
        scene.title = title;
        const std::string pdf = render::pdf(std::array<const scene::Scene*, 2>{&scene, &scene}, {});
        CHECK(has_part(facts_about(pdf), "Title: " + shown + "\n"));
        CHECK(has_part(output_of("pdftohtml -xml -stdout in.pdf", "in.pdf", pdf),
                       ">" + shown + "</item>"));
    }
}

TEST_CASE("a transparent PDF paints no background") {
    const std::string pdf =
        pdf_of(scene_of({40, 40}, {scene::Rectangle{{0, 0, 20, 40}, black}}, transparent));
    const Picture picture =
        read_png(output_of("pdftocairo -png -transp -singlefile -r 96 in.pdf -", "in.pdf", pdf));
    CHECK(picture.at(10, 10) == black);
    CHECK(picture.at(30, 10).alpha == 0);
}

TEST_CASE("a repeated emoji is stored once") {
    const scene::Scene once = list_of(std::vector<std::string>(1, "😀"));
    const scene::Scene often = list_of(std::vector<std::string>(20, "😀"));
    CHECK(pdf_of(often).size() < pdf_of(once).size() * 2);
    CHECK(render::svg(often, {}).size() < render::svg(once, {}).size() * 2);
}

} // namespace legible::testing
