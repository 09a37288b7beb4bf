#include "harness/errors.hpp"
#include "harness/random.hpp"
#include "json/list.hpp"
#include "json/parse_packed.hpp"
#include "json/print.hpp"

#include <array>

namespace legible::json {
namespace {

using testing::Random;

std::string_view one_of(Random& random, std::initializer_list<std::string_view> texts) {
    return std::span(texts)[random.below(texts.size())];
}

std::string_view any_string(Random& random) {
    return one_of(random, {R"("a")", R"("")", R"("a,b")", R"("],[")", R"("},")", R"("\"")",
                           R"("\\")", R"("\\\",")", R"("é😀")", R"("\u00e9\ud83d\ude00\u0000")",
                           R"("a text that is too long to be kept in place")"});
}

std::string any_scalar(Random& random) {
    if (random.chance(0.2)) {
        return std::to_string(random.below(1'000'000'000)) + "." +
               std::to_string(random.below(100'000'000'000'000)) + "e-" +
               std::to_string(random.below(340));
    }
    return std::string(
        random.chance(0.4)
            ? any_string(random)
            : one_of(random,
                     {"null", "true", "false", "0", "-0", "-0.0", "12", "1.50", "1E2", "5e-324",
                      "1e-999", "1.7976931348623157e308", "9007199254740993",
                      "-9223372036854775808", "-9223372036854775809", "18446744073709551615",
                      "18446744073709551616", "123456789012345678901234567890"}));
}

std::string any_container(Random& random, int levels) {
    const bool is_list = random.chance(0.6);
    const auto space = [&] { return one_of(random, {"", "", "", " ", "\r\n\t"}); };
    std::string text = is_list ? "[" : "{";
    for (std::size_t left = random.below(6); left > 0; --left) {
        text += space();
        if (!is_list) {
            text += any_string(random);
            text.append(space()) += ':';
        }
        text += levels > 1 && random.chance(0.5) ? any_container(random, levels - 1)
                                                 : any_scalar(random);
        text.append(space()).append(left > 1 ? "," : "");
    }
    return text.append(space()).append(is_list ? "]" : "}");
}

void damage(Random& random, std::string& text) {
    const std::size_t at = random.below(text.size());
    const std::size_t erased = random.below(2);
    text.replace(at, erased,
                 one_of(random, {"", ",", "[", "]", "{", "}", "\"", "\\", ":", "0", "-", " ", "\n",
                                 "\xFF", "\\udc00", "\\ud800", "e999", "NaN", "\uFEFF"}));
}

/// Printed, which tells 0 from -0.
std::optional<std::string> parsed_whole(std::string_view text, std::size_t depth) {
    try {
        return print(parse(text, depth));
    } catch (const Error&) {
        return std::nullopt;
    }
}

TEST_CASE("text that is parsed in pieces has the same values, and the same faults") {
    Random random(1);
    std::array<int, 2> outcomes{};
    for (int round = 0; round < 3000; ++round) {
        std::string text = random.chance(0.1) ? "\uFEFF " : "";
        text += any_container(random, 4);
        if (random.chance(0.5)) {
            damage(random, text);
        }
        const std::size_t depth = 3 + random.below(4);
        CAPTURE(text);
        const std::optional<std::string> whole = parsed_whole(text, depth);
        const std::optional<Value> packed =
            try_parse_packed(text, depth, {}, random.below(std::min<std::size_t>(text.size(), 80)));
        REQUIRE(packed.has_value() == whole.has_value());
        if (packed) {
            REQUIRE(print(*packed) == *whole);
        }
        if (PieceParser pieces(depth); const Value* piece = pieces.parse(text)) {
            REQUIRE(print(*piece) == whole.value_or("refused"));
        }
        ++outcomes[whole ? 1 : 0];
    }
    CHECK(outcomes[0] > 500);
    CHECK(outcomes[1] > 500);
}

TEST_CASE("a packed list knows its items without unpacking them") {
    const Value value = *try_parse_packed(R"([{"a": 1}, 2, [3, 4, 5, 6, 7], "b", 8])", 9, {}, 10);
    const List list(value);
    CHECK(value.packed() != nullptr);
    CHECK(value.description() == "a list of 5");
    CHECK(list.count(Kind::number) == 2);
    CHECK(list.count(Kind::list) == 1);
    CHECK(*list.front().find("a")->number() == 1);
}

TEST_CASE("a fault far into a large text is placed by line and column") {
    std::string text = "[";
    for (int line = 1; line < 10'000; ++line) {
        text += "12345,\n";
    }
    CHECK(testing::error_of([&] { parse_packed(text + "  1 2]", 9, "a.json"); }) ==
          testing::mentions("a.json, line 10000, column 5: malformed JSON"));
    CHECK(testing::error_of([&] { parse_packed(text + "[[]]]", 2); }) ==
          testing::mentions("\"json_depth\" of 2"));
}

} // namespace
} // namespace legible::json
