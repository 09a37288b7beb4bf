#include "layout/promise.hpp"

#include <fmt/core.h>

namespace legible::testing {
namespace {

Figure with_marks(std::string_view data, std::string_view marks, std::string_view more = "") {
    return figure_of(fmt::format(R"({{{}"data": {{{}}}, "marks": [{}]}})", more, data, marks));
}

Texts labels_of(std::string_view data, std::string_view marks, std::string_view more = "") {
    return sorted(texts_of(with_marks(data, marks, more), TextRole::label));
}

bool has_text(const Figure& figure, TextRole role, const std::string& text) {
    return std::ranges::count(texts_of(figure, role), text) > 0;
}

TEST_CASE("a column's unit shows on every scale, and is not multiplied again") {
    const char* data = R"("q": ["a", "b"], "rate": ["40.5%", "20%"], "price": ["$5", "$30"])";
    const Figure dots = with_marks(
        data, R"({"type": "dot", "x": "price", "y": "rate", "color": "rate", "size": "price"})");
    CHECK(has_text(dots, TextRole::tick, "30%"));
    CHECK(has_text(dots, TextRole::tick, "$20"));
    CHECK(has_text(dots, TextRole::legend, "30%"));
    CHECK(has_text(dots, TextRole::legend, "$10"));
    const char* bars = R"({"type": "bar", "x": "q", "y": "rate", "label": "rate"})";
    CHECK(labels_of(data, bars, R"("y": {"format": ".1%"},)") == Texts{"20.0%", "40.5%"});
    CHECK(labels_of(
              data,
              R"({"type": "heatmap", "x": "q", "y": "q", "color": "price", "label": "price"})") ==
          Texts{"$30", "$5"});
    const Figure shares =
        with_marks(data, R"({"type": "bar", "x": "q", "y": "rate", "stack": "percent"})");
    CHECK(has_text(shares, TextRole::tick, "100%"));
}

TEST_CASE("a number that was given keeps its digits, and one that was computed is rounded") {
    const char* data = R"("q": ["a", "b"], "v": [134.5791, 2.5], "third": [0.3333333333333333, 1])";
    CHECK(labels_of(data, R"({"type": "dot", "x": "q", "y": "v", "label": "v"})") ==
          Texts{"134.5791", "2.5"});
    CHECK(labels_of(data, R"({"type": "bar", "x": "q", "y": "v", "label": "v"})") ==
          Texts{"134.5791", "2.5"});
    CHECK(labels_of(data, R"({"type": "bar", "x": 1, "y": "v", "label": "v"})") == Texts{"137"});
    CHECK(labels_of(data, R"({"type": "dot", "x": "q", "y": "v", "label": "third"})") ==
          Texts{"0.333", "1"});
}

TEST_CASE("a bar's label shows a cell such as <1 as typed") {
    CHECK(labels_of(R"("q": ["a", "b", "c"], "v": ["<1", "1200", "7"])",
                    R"({"type": "bar", "x": "q", "y": "v", "label": "v"})") ==
          Texts{"1,200", "7", "<1"});
}

TEST_CASE("a format that is no percentage shows the amounts of a 100% stack or a pie") {
    const char* data = R"("q": ["a", "a"], "kind": ["Tea", "Jam"], "n": [1000, 3000])";
    const auto stack = [&](std::string_view format) {
        return labels_of(data, fmt::format(R"({{"type": "bar", "x": "q", "y": "n", "color": "kind",
            "stack": "percent", "label": {{"text": "n", "format": "{}"}}}})",
                                           format));
    };
    CHECK(stack(",d") == Texts{"1,000", "3,000"});
    CHECK(stack(".1%") == Texts{"25.0%", "75.0%"});
    CHECK(
        labels_of(data,
                  R"({"type": "pie", "value": "n", "label": {"text": "kind", "format": ",d"}})") ==
        Texts{"1,000", "3,000", "Jam", "Tea"});
}

constexpr std::string_view wide_rows = R"("year": [2024, 2025], "tea": [10, 30], "jam": [30, 20])";

std::string named_pair(std::string_view type, std::string_view first, std::string_view second) {
    return fmt::format(R"({{"type": "{0}", "x": "year", "y": "tea", "name": "Tea"{1}}},
                          {{"type": "{0}", "x": "year", "y": "jam", "name": "Jam"{2}}})",
                       type, first, second);
}

TEST_CASE("named bars stand side by side, and stack once one of them asks") {
    const auto bars_with = [](std::string_view options) {
        std::vector<scene::Rectangle> bars =
            items_of<scene::Rectangle>(with_marks(wide_rows, named_pair("bar", "", options)));
        return std::pair(bars.at(0).box, bars.at(2).box);
    };
    const auto [tea, beside] = bars_with("");
    CHECK(beside.x0 > tea.x1);
    for (const char* options : {R"(, "stack": "sum")", R"(, "totals": true)"}) {
        const auto [below, above] = bars_with(options);
        CHECK(above.x0 == below.x0);
        CHECK(above.y1 == below.y0);
    }
    CHECK(labels_of(wide_rows, named_pair("bar", R"(, "totals": true)", "")) == Texts{"40", "50"});
    CHECK(labels_of(wide_rows, named_pair("bar", R"(, "stack": "percent", "label": "tea")", "")) ==
          Texts{"25%", "60%"});
    CHECK(labels_of(wide_rows, named_pair("bar", R"(, "stack": "sum")",
                                          R"(, "label": {"template": "{share}"})")) ==
          Texts{"40%", "75%"});
    CHECK(error_of([] {
              with_marks(wide_rows,
                         named_pair("bar", R"(, "stack": "sum")", R"(, "stack": "percent")"));
          }) == mentions("named marks stack together"));
}

TEST_CASE("named areas stack when asked, and otherwise are not named inside each other") {
    const Figure stacked = with_marks(wide_rows, named_pair("area", R"(, "stack": "sum")", ""));
    CHECK(has_text(stacked, TextRole::tick, "50"));
    CHECK(box_of(stacked, "Jam").y1 < box_of(stacked, "Tea").y0);
    const Figure overlapping = with_marks(wide_rows, named_pair("area", "", ""));
    CHECK_FALSE(has_text(overlapping, TextRole::tick, "50"));
    CHECK(overlapping.report().labelings.at(0).method == "series-end");
}

TEST_CASE("a summary of percentages is not multiplied again") {
    const char* data = R"("q": ["a", "a", "b"], "v": ["25%", "25.5%", "7%"])";
    const char* mean = R"j("transform": [{"group": ["q"], "summarize": {"v": "avg(v)"}}],)j";
    CHECK(labels_of(data, R"({"type": "dot", "x": "q", "y": "v", "label": "v"})", mean) ==
          Texts{"25.25%", "7%"});
    CHECK(
        labels_of(data,
                  R"({"type": "bar", "x": "q", "y": "v", "label": {"text": "v", "format": ".1%"}})",
                  mean) == Texts{"25.3%", "7.0%"});
}

TEST_CASE("units that differ on one axis are pointed out, and none is shown for all") {
    const char* data = R"("year": [2025], "tea": ["$10"], "jam": ["€30"], "n": [20])";
    const Figure named = with_marks(data, named_pair("bar", R"(, "totals": true)", ""));
    CHECK(texts_of(named, TextRole::label) == Texts{"40"});
    CHECK(warnings_of(named) == mentions(R"(on the y axis, "tea" ($) and "jam" (€) differ)"));
    CHECK(warnings_of(with_marks(data, R"({"type": "bar", "x": "year", "y": ["tea", "jam"]})")) ==
          mentions(R"(folded columns, "tea" ($) and "jam" (€) differ)"));

    const std::string bars = R"({"type": "bar", "x": "year", "y": "tea"}, )";
    const std::string counts = bars + R"({"type": "dot", "x": "year", "y": "n"})";
    CHECK(has_text(with_marks(data, counts), TextRole::tick, "10"));
    CHECK(warnings_of(with_marks(data, counts)) == mentions(R"("n" (no unit))"));
    CHECK(warnings_of(with_marks(data, counts, R"("y": {"format": "$d"},)")) == "");
    const Figure target = with_marks(data, bars + R"({"type": "rule", "y": "n"})");
    CHECK(has_text(target, TextRole::tick, "$10"));
    CHECK(warnings_of(target) == "");
}

TEST_CASE("each label is rounded or not by where its own number came from") {
    CHECK(labels_of(R"("q": ["a", "b", "b"], "v": [134.5791, 1.2345, 2])",
                    R"({"type": "bar", "x": "q", "y": "v", "label": "v"})") ==
          Texts{"134.5791", "3.23"});
    CHECK(labels_of(R"("q": ["a", "b", "c"], "v": [134.5791, 33.333333333333336, 7])",
                    R"({"type": "dot", "x": "q", "y": "v", "label": "v"})") ==
          Texts{"134.5791", "33.3", "7"});
    CHECK(
        labels_of(R"("q": ["a", "b", "c"], "v": [38.975, 33.333333333333336, 16.666666666666668])",
                  R"({"type": "dot", "x": "q", "y": "v", "label": "v"})") ==
        Texts{"16.7", "33.3", "39.0"});
}

TEST_CASE("an annotation survives a label's format") {
    const char* data = R"("q": ["a", "b", "c", "d", "e", "f"],
                          "v": ["<1", "<0.05", "7.25*", "4.12 ± 1.1", "2", "3"])";
    const Texts shown{"2.0", "3.0", "4.12 ± 1.1", "7.3*", "<0.05", "<1.0"};
    CHECK(labels_of(data, R"({"type": "bar", "x": "q", "y": "v",
                              "label": {"text": "v", "format": ".1f"}})") == shown);
    CHECK(labels_of(data, R"({"type": "dot", "x": "q", "y": "v",
                              "label": {"template": "{v:.1f}"}})") == shown);
}

TEST_CASE("an axis is not titled after the first of several named marks") {
    for (const char* type : {"bar", "line", "area"}) {
        CAPTURE(type);
        CHECK(texts_of(with_marks(wide_rows, named_pair(type, "", "")), TextRole::axis).empty());
    }
}

} // namespace
} // namespace legible::testing
