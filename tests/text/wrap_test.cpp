#include "harness/random.hpp"
#include "text/shaping.hpp"

#include <array>

namespace legible::testing {
namespace {

double width_of(std::string_view text) {
    return shaped(text).size.width;
}

std::string wrapped_at_words(std::string_view text) {
    return lines_of(shaped(text, {.width = typeset::Shaper(Fonts(), {}).widest_word(text, {})}));
}

std::string without(std::string text, std::string_view unwanted) {
    std::erase_if(text, [&](char byte) { return unwanted.find(byte) != std::string_view::npos; });
    return text;
}

} // namespace

TEST_CASE("lines break between words, and lose the spaces there") {
    CHECK(lines_of(shaped("one two   three", {.width = width_of("one two")})) == "one two|three");
    CHECK(lines_of(shaped("one two", {.width = width_of("one two") - 0.01})) == "one|two");
    CHECK(wrapped_at_words("Guinea-Bissau") == "Guinea-|Bissau");
    CHECK(wrapped_at_words("Imports/exports") == "Imports/|exports");
}

TEST_CASE("numbers, units and punctuation stay whole") {
    for (const char* text :
         {"2024-25", "-12.5", "km/h", "e-mail", "10\u00A0kg", "12 %", "Quoi ?"}) {
        CHECK(wrapped_at_words(text) == text);
    }
}

TEST_CASE("Japanese breaks between characters, but not before its punctuation") {
    CHECK(lines_of(shaped("東京都は、日本の首都。", {.width = width_of("東京都は")})) ==
          "東京都|は、日本|の首都。");
}

TEST_CASE("a grapheme cluster is never split") {
    const auto clusters = [](std::string_view text) {
        return lines_of(shaped(text, {.width = 0}));
    };
    CHECK(clusters("ae\u0301\u0323b") == "a|e\u0301\u0323|b");
    CHECK(clusters("🇳🇴🇸🇪👩‍👩‍👧👍🏽1️⃣") ==
          "🇳🇴|🇸🇪|👩‍👩‍👧|👍🏽|1️⃣");
    CHECK(clusters("क्षत्रिय") == "क्ष|त्रि|य");
    CHECK(clusters("เมืองน้ำ") == "เมื|อ|ง|น้ำ");
    CHECK(clusters("\u1112\u1161\u11AB글") == "\u1112\u1161\u11AB|글");
}

TEST_CASE("text past the last line ends in an ellipsis") {
    const typeset::ShapedText text =
        shaped("United Arab Emirates", {.width = width_of("United Ar…"), .most_lines = 1});
    CHECK(lines_of(text) == "United Ar…");
    CHECK(text.shortened);
    CHECK(text.text == "United Arab Emirates");
    CHECK(lines_of(shaped("a\nb\nc", {.most_lines = 2})) == "a|b…");
    CHECK(lines_of(shaped("🇳🇴🇸🇪🇫🇮", {.width = width_of("🇳🇴…") + 9, .most_lines = 1})) == "🇳🇴…");
    CHECK(lines_of(shaped("word", {.width = 1, .most_lines = 1})) == "…");
    CHECK_FALSE(shaped("a\nb", {.most_lines = 2}).shortened);
}

TEST_CASE("right-to-left text is shortened on its left") {
    const typeset::ShapedText text = shaped("שלום עולם גדול", {.width = 50, .most_lines = 1});
    CHECK(text.lines.at(0).runs.back().text == "…");
    CHECK(text.lines.at(0).runs.back().left < text.lines.at(0).runs.front().left);
}

TEST_CASE("balancing evens out the lines") {
    const char* words = "aa bb cc dd ee ff";
    const double width = width_of("aa bb cc dd ee");
    CHECK(lines_of(shaped(words, {.width = width})) == "aa bb cc dd ee|ff");
    CHECK(lines_of(shaped(words, {.width = width, .balanced = true})) == "aa bb cc|dd ee ff");
    CHECK(lines_of(shaped("Internationalisation of",
                          {.width = width_of("Internationalisation o"), .balanced = true})) ==
          "Internationalisation|of");
}

TEST_CASE("wrapped text fits its width, loses nothing, and is no longer when balanced") {
    constexpr std::array words{"a",      "of",    "jiffy", "AVATAR", "Liechtenstein", "well-known",
                               "東京都", "عليكم", "שלום",  "मुंबई",    "ประเทศไทย",     "😀"};
    Random random(11);
    typeset::Shaper shaper(Fonts(), {});
    for (int round = 0; round < 400; ++round) {
        std::string text = words.at(random.below(words.size()));
        for (std::size_t left = random.below(10); left > 0; --left) {
            text +=
                std::string(random.chance(0.8) ? " " : "") + words.at(random.below(words.size()));
        }
        const double width = random.uniform(25, 200);
        CAPTURE(text);
        CAPTURE(width);
        const typeset::ShapedText plain = shaper.shape(text, {}, {.width = width});
        const typeset::ShapedText even = shaper.shape(text, {}, {.width = width, .balanced = true});
        CHECK(plain.size.width <= width + 1e-6);
        CHECK(without(lines_of(plain), " |") == without(text, " "));
        CHECK(without(lines_of(even), " |") == without(text, " "));
        CHECK(even.size.width <= width + 1e-6);
        CHECK(even.lines.size() <= plain.lines.size());
        CHECK(lines_of(shaper.shape(text, {}, {.width = plain.size.width})) == lines_of(plain));
        CHECK(shaper.shape(text, {}, {.width = width, .most_lines = 2}).size.width <= width + 1e-6);
    }
}

} // namespace legible::testing
