#include "support/messages.hpp"
#include "support/utf8.hpp"

#include <doctest/doctest.h>

#include <vector>

namespace legible {
namespace {

TEST_CASE("every character survives encoding and decoding") {
    int wrong = 0;
    for (char32_t character = 0; character < 0x110000;
         character += character == 0xD7FF ? 0x801 : 1) {
        std::string bytes;
        append_character(bytes, character);
        std::size_t at = 0;
        wrong += next_character(bytes, at) == character && at == bytes.size() ? 0 : 1;
    }
    CHECK(wrong == 0);
}

TEST_CASE("malformed UTF-8 is replaced byte by byte") {
    CHECK(valid_utf8("a\xFFz") == "a\uFFFDz");
    CHECK(valid_utf8("\xC0\x80") == "\uFFFD\uFFFD");
    CHECK(valid_utf8("\xED\xA0\x80") == "\uFFFD\uFFFD\uFFFD");
    CHECK(valid_utf8("é\xE2\x82") == "é\uFFFD\uFFFD");
}

TEST_CASE("quoted text cannot drive a terminal") {
    CHECK(in_quotes("a\x1b[2J\nb") == R"("a\u001b[2J\nb")");
    CHECK(in_quotes(std::string(500, 'x')).size() < 70);
}

TEST_CASE("an unknown name gets the nearest known one") {
    const std::vector<std::string> known{"income", "health"};
    CHECK(suggestion("Incme", known) == "; did you mean \"income\"?");
    CHECK(suggestion("zzzzzh", known) == R"(; the choices, nearest first, are "health", "income")");
}

TEST_CASE("of many names, only the nearest few are listed") {
    const std::vector<std::string> known{"a", "b", "c", "d", "e", "f", "zzzz"};
    CHECK(suggestion("zzzzzzzzz", known) ==
          R"(; the choices, nearest first, are "zzzz", "a", "b", "c", "d" and 2 more)");
}

} // namespace
} // namespace legible
