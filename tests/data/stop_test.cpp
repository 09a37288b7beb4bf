#include "data/json_table.hpp"
#include "data/packed.hpp"
#include "data/shown.hpp"
#include "data/typing.hpp"
#include "json/list.hpp"
#include "json/parse_packed.hpp"

#include <legible/shapes.hpp>

#include <unistd.h>

#include <array>
#include <thread>

namespace legible::testing {
namespace {

constexpr const char* cancelled = "the reading was cancelled";

std::stop_token stopped() {
    std::stop_source source;
    source.request_stop();
    return source.get_token();
}

TEST_CASE("a stop ends the reading of every format") {
    for (const std::string& file :
         {std::string("a,b\n1,2\n"), std::string(R"([{"a": 1}])"), std::string("{}\n{}\n"),
          std::string("\xFF\xFE\x61\0", 4), gzipped("a\n1\n"),
          xlsx({.sheets = {{"<row><c><v>1</v></c></row>"}}})}) {
        CHECK(refusal_of(file, {.stop = stopped()}) == cancelled);
    }
    CHECK(error_of([] {
              parse_shapes(R"({"type": "Point", "coordinates": [1, 2]})", {}, stopped());
          }) == cancelled);
}

TEST_CASE("a stop ends the later stages too") {
    const json::Value columns = json::parse(R"({"a": ["1", "2"]})", 9);
    CHECK(error_of([&] { data::split_json(columns, {.stop = stopped()}, {}); }) == cancelled);
    CHECK(error_of([&] {
              data::typed_table(data::split_json(columns, {}, {}), {.stop = stopped()}, {});
          }) == cancelled);

    std::stop_source source;
    const json::Value list = *json::try_parse_packed("[1, 2, 3, 4]", 9, source.get_token(), 2);
    int visits = 0;
    CHECK(error_of([&] {
              json::List(list).for_each([&](const json::Value&, std::size_t) {
                  ++visits;
                  source.request_stop();
              });
          }) == cancelled);
    CHECK(visits == 1);
}

TEST_CASE("a stop ends the wait for a silent pipe") {
    std::array<int, 2> ends{};
    REQUIRE(::pipe(ends.data()) == 0);
    std::stop_source source;
    const std::jthread asker([&] {
        // More than a pipe holds, so the reading has begun when this returns.
        const std::string start(200'000, 'a');
        CHECK(::write(ends[1], start.data(), start.size()) == std::ssize(start));
        source.request_stop();
    });
    CHECK(error_of([&] {
              read_table("/proc/self/fd/" + std::to_string(ends[0]), {.stop = source.get_token()});
          }) == mentions(cancelled));
    ::close(ends[0]);
    ::close(ends[1]);
}

} // namespace
} // namespace legible::testing
