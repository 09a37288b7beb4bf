#include "harness/errors.hpp"
#include "json/print.hpp"
#include "json/value.hpp"
#include "json/writer.hpp"

#include <cmath>

namespace legible::json {
namespace {

TEST_CASE("any string survives writing and parsing") {
    const std::string text = "\"\\\n\t\x01</script>\u0085é😀";
    CHECK(*parse(Writer().string(text).finish(), 1).string() == text);
    CHECK(Writer().string("a\xFF").finish() == "\"a\uFFFD\"\n");
}

TEST_CASE("numbers are written exactly and plainly") {
    Writer out;
    out.begin_array().number(1e6).number(0.1 + 0.2).number(NAN).number(-0.0).end_array();
    CHECK(out.finish() == "[1000000, 0.30000000000000004, null, 0]\n");
}

TEST_CASE("printing breaks only what is too long for a line") {
    const std::string word = '"' + std::string(40, 'w') + '"';
    const std::string two = word + ", " + word;
    CHECK(print(parse(R"({"a":[1,-0.0,{}],"b":null})", 9)) ==
          "{\"a\": [1, -0.0, {}], \"b\": null}\n");
    CHECK(print(parse("{\"a\": [" + two + ", " + word + "], \"b\": [true]}", 9)) ==
          "{\n  \"a\": [\n    " + two + ",\n    " + word + "\n  ],\n  \"b\": [true]\n}\n");
    CHECK(print(parse("[{}, {\"a\": [" + two + "]}, {}, {}]", 9)) ==
          "[\n  {},\n  {\"a\": [" + two + "]},\n  {},\n  {}\n]\n");
}

TEST_CASE("printing loses nothing, wherever a line ends") {
    for (std::size_t length = 80; length < 110; ++length) {
        const std::string key(length, 'k');
        const Value value{Object{{key, parse(R"([[], [1, [2, 3]], "a"])", 9)},
                                 {key + "2", {Object()}},
                                 {"long", {key}}}};
        CHECK(parse(print(value), 9) == value);
    }
}

TEST_CASE("malformed JSON is placed by line and column") {
    CHECK(testing::error_of([] { parse("{\n  \"a\": [1,]\n}", 9, "a.json"); }) ==
          testing::mentions("a.json, line 2, column 11: malformed JSON"));
}

TEST_CASE("the slips of other languages are named") {
    const auto refusal = [](const char* text) {
        return testing::error_of([&] { parse(text, 9); });
    };
    CHECK(refusal("[1, 2,\n]") == testing::mentions("no comma after the last item"));
    CHECK(refusal(R"({"a": 1,})") == testing::mentions("no comma after the last item"));
    CHECK(refusal("[1, // one\n2]") == testing::mentions("no comments"));
    CHECK(refusal("{'a': 1}") == testing::mentions("only double quotes"));
    CHECK(refusal(" ") == testing::mentions("the text is empty"));
}

TEST_CASE("deep nesting is refused without recursing") {
    CHECK(testing::error_of([] { parse(std::string(200'000, '['), 64); }) ==
          testing::mentions("\"json_depth\" of 64"));
}

} // namespace
} // namespace legible::json
