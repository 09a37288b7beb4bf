#include "data/shown.hpp"

namespace legible::testing {
namespace {

using namespace std::string_view_literals;

std::string utf16_bytes(std::u16string_view text, bool little_endian) {
    std::string bytes;
    for (const char16_t unit : text) {
        const auto low = static_cast<char>(unit % 256);
        const auto high = static_cast<char>(unit / 256);
        bytes += little_endian ? low : high;
        bytes += little_endian ? high : low;
    }
    return bytes;
}

TEST_CASE("Unicode is read with or without a byte-order mark") {
    CHECK(shown("\uFEFFa,b\nKöln,1\n") == "a: 'Köln' | b: 1");
    for (const bool little_endian : {true, false}) {
        CHECK(shown(utf16_bytes(u"\uFEFFa\tb\r\n東京😀\t1\r\n", little_endian)) ==
              "a: '東京😀' | b: 1");
        CHECK(shown(utf16_bytes(u"a,b\nKöln,1\n", little_endian)) == "a: 'Köln' | b: 1");
    }
    CHECK(refusal_of("\xFF\xFEx\0\n\0y"sv) == mentions("line 2: this is not UTF-16"));
}

TEST_CASE("a legacy code page is guessed, with a warning") {
    const std::string_view western = "a;b\nK\xF6ln;5 \x80\n";
    CHECK(shown(western) == "a: 'Köln' | b: 5");
    CHECK(warnings_of(western) == mentions("windows-1252; if \"Köln\" (line 2) looks wrong"));
    CHECK(shown("a\n\xA3\xF3\x64\x9F\nKrak\xF3w\nGda\xF1sk\n") == "a: 'Łódź' 'Kraków' 'Gdańsk'");
    CHECK(shown("a\n\xCC\xEE\xF1\xEA\xE2\xE0\n\xCD\xEE\xE2\xEE\xF1\xE8\xE1\xE8\xF0\xF1\xEA\n") ==
          "a: 'Москва' 'Новосибирск'");
    CHECK(shown("a\n\x93\x8C\x8B\x9E\n\x82\xA8\x82\xA8\x82\xB3\x82\xA9\n") ==
          "a: '東京' 'おおさか'");
}

TEST_CASE("a given encoding is used and checked") {
    CHECK(shown("a\n\xE1\n", {.encoding = "iso-8859-7"}) == "a: 'α'");
    CHECK(warnings_of("a\n\xE1\n", {.encoding = "iso-8859-7"}) == "");
    CHECK(refusal_of("a\nb\n\xE1\n", {.encoding = "utf-8"}) == mentions("line 3"));
    CHECK(refusal_of("a\n", {.encoding = "klingon"}) == mentions("unknown encoding"));
}

TEST_CASE("one stray byte does not spoil a UTF-8 file") {
    CHECK(shown("a\nKöln\nMalm\xF6\n") == "a: 'Köln' 'Malmö'");
    CHECK(warnings_of("a\nKöln\nMalm\xF6\n") == mentions("line 3"));
}

TEST_CASE("a file that is no table is named, with what to do") {
    CHECK(refusal_of("PK\3\4....table.csv") == mentions("ZIP archive; unpack"));
    CHECK(refusal_of("\xD0\xCF\x11\xE0....") == mentions(".xls"));
    CHECK(refusal_of("\x28\xB5\x2F\xFD....") == mentions("Zstandard; unpack"));
    CHECK(refusal_of("<!DOCTYPE html>\n<p>Sign in") == mentions("web page"));
    CHECK(refusal_of("\1\2\0\0\0\0\7\xFF\3"sv) == mentions("binary"));
    CHECK(shown("PAR1,PAR2\n1,2\n") == "PAR1: 1 | PAR2: 2");
}

} // namespace
} // namespace legible::testing
