#include "harness/errors.hpp"
#include "harness/scratch.hpp"
#include "support/files.hpp"
#include "text/shaping.hpp"

#include <fontconfig/fontconfig.h>

namespace legible::testing {
namespace {

std::filesystem::path noto(const std::string& name) {
    return "/usr/share/fonts/truetype/noto/" + name + ".ttf";
}

} // namespace

TEST_CASE("each script falls back on a font made for it") {
    using Case = std::pair<const char*, const char*>;
    for (const auto& [text, family] :
         {Case{"Αθήνα", "Inter"}, Case{"©", "Inter"}, Case{"مصر", "Noto Sans Arabic"},
          Case{"תל", "Noto Sans Hebrew"}, Case{"मुंबई", "Noto Sans Devanagari"},
          Case{"ไทย", "Noto Sans Thai"}, Case{"大阪です", "Noto Sans CJK JP"},
          Case{"广东", "Noto Sans CJK SC"}, Case{"😀", "Noto Color Emoji"},
          Case{"❤️", "Noto Color Emoji"}}) {
        CHECK(first_family(shaped(text)) == family);
    }
}

TEST_CASE("bold text falls back on a bold font") {
    const typeset::ShapedText text = shaped("a大ب", {}, {.weight = FontWeight::bold});
    REQUIRE(text.lines.at(0).runs.size() == 3);
    for (const typeset::GlyphRun& run : text.lines[0].runs) {
        CHECK(run.face->weight() >= 600);
    }
}

TEST_CASE("an installed family is found by its name, and an unknown one is reported") {
    typeset::Shaper shaper(Fonts(), {});
    CHECK(first_family(shaper.shape("x", {.family = "noto serif"})) == "Noto Serif");
    CHECK(first_family(shaper.shape("x", {.family = "serif"})) != "Inter");
    CHECK(shaper.warnings().empty());
    CHECK(first_family(shaper.shape("x", {.family = "No Such"})) == "Inter");
    CHECK(shaper.warnings() ==
          std::vector<std::string>{"the font family \"No Such\" was not found, and Inter is used"});
}

TEST_CASE("a program may shut fontconfig down, and the machine's fonts still serve") {
    CHECK(first_family(shaped("大阪です")) == "Noto Sans CJK JP");
    FcFini();
    CHECK(first_family(shaped("ᚁᚂ")) == "Noto Sans Ogham");
    CHECK(first_family(shaped("x", {}, {.family = "monospace"})) != "Inter");
}

TEST_CASE("a character that no font has is a visible box, and is named once") {
    typeset::Shaper shaper(Fonts({.system = false}), {});
    const typeset::GlyphRun run = shaper.shape("大大", {}).lines.at(0).runs.at(0);
    CHECK(run.missing);
    REQUIRE(run.glyphs.size() == 2);
    CHECK(run.face->ink(run.glyphs[0], 12).width() > 6);
    CHECK(shaper.warnings() ==
          std::vector<std::string>{"no font has \"大\" (U+5927); it is drawn as a box"});
}

TEST_CASE("the user's files are families, and the first resort for missing characters") {
    const Fonts fonts({.files = {noto("NotoSerif-Bold"), noto("NotoSerif-Italic"),
                                 noto("NotoSerif-Regular"), noto("NotoNaskhArabic-Regular")}});
    typeset::Shaper shaper(fonts, {});
    const auto face_for = [&](FontWeight weight) {
        return shaper.shape("x", {.family = "Noto Serif", .weight = weight}).lines[0].runs[0].face;
    };
    CHECK(face_for(FontWeight::regular)->weight() == 400);
    CHECK_FALSE(face_for(FontWeight::regular)->is_italic());
    CHECK(face_for(FontWeight::bold)->weight() == 700);
    CHECK(first_family(shaper.shape("x", {})) == "Inter");
    CHECK(first_family(shaper.shape("مصر", {})) == "Noto Naskh Arabic");
    CHECK(first_family(shaper.shape("↔", {.family = "Noto Naskh Arabic"})) == "Inter");
    shaper.shape("x", {.family = "Noto Serf"});
    CHECK(shaper.warnings().at(0).c_str() == mentions("did you mean \"Noto Serif\"?"));
}

TEST_CASE("a font whose name only starts like Inter's keeps its contextual alternates") {
    const auto utf16 = [](std::string_view name) {
        std::string bytes;
        for (const char letter : name) {
            bytes += {'\0', letter};
        }
        return bytes;
    };
    const auto rewrites_text = [&](const std::string& name) {
        const ScratchFolder folder;
        const std::string old_name = utf16("Noto Serif");
        std::string font = read_file(noto("NotoSerif-Regular"), Limits().file_bytes);
        for (std::size_t at = font.find(old_name); at != std::string::npos;
             at = font.find(old_name)) {
            font.replace(at, old_name.size(), utf16(name));
        }
        write_file(folder / "font.ttf", font);
        typeset::Shaper shaper(Fonts({.files = {folder / "font.ttf"}}), {});
        const typeset::ShapedText text = shaper.shape("x", {.family = name});
        CHECK(first_family(text) == name);
        return text.lines[0].runs[0].face->rewrites_text();
    };
    CHECK(rewrites_text("Inter Wide"));
    CHECK_FALSE(rewrites_text("Interstate"));
}

TEST_CASE("a collection is refused when only its last font is cut short") {
    const ScratchFolder folder;
    std::string fonts =
        read_file("/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc", Limits().file_bytes);
    constexpr std::size_t past_directories = 4000;
    constexpr std::size_t length_in_record = 12;
    fonts.at(fonts.rfind("BASE", past_directories) + length_in_record) = '\x7F';
    write_file(folder / "cut.ttc", fonts);
    CHECK(error_of([&] { Fonts({.files = {folder / "cut.ttc"}}); }) == mentions("cut short"));
}

TEST_CASE("a file that is no font is refused by name") {
    const ScratchFolder folder;
    const std::string font = read_file(noto("NotoSerif-Regular"), Limits().file_bytes);
    const auto error_for = [&](const std::string& bytes) {
        write_file(folder / "font.ttf", bytes);
        return error_of([&] { Fonts({.files = {folder / "font.ttf"}}); });
    };
    CHECK(error_for("hello") == mentions("font.ttf: this is not a TrueType or OpenType font"));
    CHECK(error_for("") == mentions("not a TrueType"));
    CHECK(error_for("wOF2....") == mentions("WOFF"));
    CHECK(error_for(font.substr(0, font.size() / 2)) == mentions("cut short"));
    CHECK(error_of([&] { Fonts({.files = {folder / "absent.ttf"}}); }) == mentions("absent.ttf"));
    CHECK(error_of([] {
              Fonts({.files = {noto("NotoSerif-Regular")}, .limits = {.file_bytes = 100}});
          }) == mentions("file_bytes"));
}

} // namespace legible::testing
