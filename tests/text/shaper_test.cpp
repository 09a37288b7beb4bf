#include "harness/errors.hpp"
#include "harness/random.hpp"
#include "support/utf8.hpp"
#include "text/shaping.hpp"

#include <algorithm>
#include <array>

namespace legible::testing {
namespace {

std::vector<std::uint32_t> glyph_ids(std::string_view text) {
    std::vector<std::uint32_t> ids;
    for (const auto shape = shaped(text); const typeset::GlyphRun& run : shape.lines.at(0).runs) {
        for (const typeset::Glyph& glyph : run.glyphs) {
            ids.push_back(glyph.id);
        }
    }
    return ids;
}

std::string runs_from_the_left(std::string_view text) {
    std::vector<typeset::GlyphRun> runs = shaped(text).lines.at(0).runs;
    std::ranges::sort(runs, {}, &typeset::GlyphRun::left);
    std::string order;
    for (const typeset::GlyphRun& run : runs) {
        order += "[" + run.text + "]";
    }
    return order;
}

} // namespace

TEST_CASE("a Latin line is 1.2 sizes high, with its capitals centred") {
    const typeset::ShapedText text = shaped("Hxgjy", {}, {.size = 20});
    CHECK(text.size.height == doctest::Approx(24));
    const typeset::GlyphRun& run = text.lines.at(0).runs.at(0);
    CHECK(run.face->ink(run.glyphs.at(0), 20).center().y == doctest::Approx(12));
    CHECK(shaped("").size == Size{0, 1.2 * 12});
}

TEST_CASE("text is kerned, and data is not rewritten") {
    CHECK(shaped("AV").size.width < shaped("A").size.width + shaped("V").size.width - 0.3);
    CHECK(glyph_ids("3x4").at(1) == glyph_ids("x").at(0));
    CHECK(glyph_ids("->").size() == 2);
}

TEST_CASE("tabular digits have one width") {
    CHECK(shaped("111").size.width < shaped("000").size.width - 1);
    CHECK(shaped("111", {}, {.tabular = true}).size == shaped("000", {}, {.tabular = true}).size);
}

TEST_CASE("every kind of line break starts a line, but not at the end") {
    CHECK(lines_of(shaped("a\nb\r\nc\rd\u2028e\n\nf\tg\n")) == "a|b|c|d|e||f g");
    CHECK(shaped("a\nb").size.height == doctest::Approx(2.4 * 12));
}

TEST_CASE("lines are aligned within the widest") {
    const typeset::ShapedText right = shaped("wide line\nx", {.align = typeset::Align::right});
    CHECK(right.lines[1].left + right.lines[1].width == doctest::Approx(right.size.width));
    const typeset::ShapedText center = shaped("wide line\nx", {.align = typeset::Align::center});
    CHECK(center.lines[1].left == doctest::Approx(right.lines[1].left / 2));
}

TEST_CASE("mixed directions are ordered by the bidirectional algorithm") {
    CHECK(runs_from_the_left("مبيعات 42") == "[42][مبيعات ]");
    CHECK(runs_from_the_left("in שלום 12 עולם now") == "[in ][עולם][ ][12][שלום ][ ][now]");
    CHECK(runs_from_the_left("אב (גד)") == "[)][גד][(][אב ]");
    CHECK(glyph_ids("א(").back() == glyph_ids(")").at(0));
}

TEST_CASE("complex scripts are shaped") {
    CHECK(glyph_ids("بب").at(0) != glyph_ids("ب").at(0));
    CHECK(glyph_ids("क्ष").size() == 1);
    CHECK(glyph_ids("कि").at(1) == glyph_ids("क").at(0));
    CHECK(glyph_ids("e\u0301") == glyph_ids("é"));
    CHECK(glyph_ids("👩‍👩‍👧").size() == 1);
    CHECK(glyph_ids("🇳🇴").size() == 1);
}

TEST_CASE("the box holds the ink of tall and overhanging text") {
    for (const char* text :
         {"ĵ", "Ệ Ǻ", "น้ำที่ปู่", "བསྒྲུབས", "ខ្មែរស្ត្រី", "لُغَةٌ", "Z\u0308\u0301\u0308\u0301", "😀"}) {
        CAPTURE(text);
        CHECK(holds_its_ink(shaped(text)));
    }
    CHECK(shaped("བསྒྲུབས").size.height > 1.4 * 12);
}

TEST_CASE("bytes that are not text become boxes, with one warning") {
    typeset::Shaper shaper(Fonts(), {});
    const typeset::ShapedText text = shaper.shape(std::string("a\xFF\0\x1B\uFFFF", 7), {});
    CHECK(lines_of(text) == "a\uFFFD\uFFFD\uFFFD\uFFFD");
    CHECK(text.lines[0].runs.at(1).missing);
    CHECK(text.lines[0].runs.at(1).glyphs.size() == 4);
    REQUIRE(shaper.warnings().size() == 1);
    CHECK(shaper.warnings()[0].c_str() == mentions("not UTF-8"));
}

TEST_CASE("any characters at all are shaped within their box") {
    constexpr std::array<char32_t, 12> blocks{0,     0x80,   0x300,  0x5C0,  0x620,   0x900,
                                              0xE00, 0x2000, 0x3040, 0xFDC0, 0x1F1C0, 0x1F440};
    Random random(7);
    typeset::Shaper shaper(Fonts(), {});
    for (int round = 0; round < 300; ++round) {
        std::string text;
        for (std::size_t left = random.below(20); left > 0; --left) {
            append_character(text, blocks.at(random.below(blocks.size())) + random.below(0x70));
            text.resize(text.size() - (random.chance(0.05) ? 1 : 0));
        }
        CAPTURE(text);
        const typeset::ShapedText result = shaper.shape(
            text, {}, {.width = random.uniform(0, 90), .most_lines = 1 + random.below(9)});
        CHECK(result.text == valid_utf8(text));
        CHECK(holds_its_ink(result));
    }
}

TEST_CASE("overlong text and impossible sizes are refused") {
    CHECK(error_of([] { shaped(std::string(5'000'000, 'x')); }) == mentions("\"text_bytes\""));
    for (const double size : {0.0, -1.0, 70'000.0, std::nan("")}) {
        CHECK(error_of([&] { shaped("x", {}, {.size = size}); }) == mentions("font size"));
    }
}

} // namespace legible::testing
