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

TEST_CASE("totals are written like the labels of their stacks") {
    const char* stack = R"({"type": "bar", "x": 1, "y": "v", "color": "k", "totals": true)";
    const char* typed = R"("k": ["a", "b"], "v": [1234567, 2000001])";
    CHECK(labels_of(typed, fmt::format(R"({}, "label": "v"}})", stack)) ==
          Texts{"1,234,567", "2,000,001", "3,234,568"});
    CHECK(labels_of(typed, fmt::format("{}}}", stack)) == Texts{"3.23M"});
    const char* summed = R"("k": ["a", "a", "b", "b"], "v": [4e8, 312345678, 5e8, 1e8])";
    for (const char* label : {R"("v")", R"({"template": "{v}"})"}) {
        CHECK(labels_of(summed, fmt::format(R"({}, "label": {}}})", stack, label)) ==
              Texts{"0.60B", "0.71B", "1.31B"});
    }
    CHECK(labels_of(R"("year": [2025], "tea": [1234567], "jam": [2000001])",
                    named_pair("bar", R"(, "label": "tea")", R"(, "totals": true)")) ==
          Texts{"1,234,567", "3,234,568"});
}

TEST_CASE("the sum of one row is written like the sums round it") {
    CHECK(
        labels_of(R"("q": ["a", "a", "b", "b", "c"], "v": [1e9, 1252946742, 5e8, 1e8, 423709637])",
                  R"({"type": "bar", "x": "q", "y": "v", "label": "v"})") ==
        Texts{"0.42B", "0.60B", "2.25B"});
}

TEST_CASE("the sums of a transform are computed, unless it rounds them or picks a cell") {
    const auto summarized = [](std::string_view type, std::string_view expression) {
        return labels_of(
            R"("q": ["a", "a"], "v": [1000000000, 1252946742])",
            fmt::format(R"({{"type": "{}", "x": "q", "y": "v", "label": "v"}})", type),
            fmt::format(R"("transform": [{{"group": ["q"], "summarize": {{"v": "{}"}}}}],)",
                        expression));
    };
    CHECK(summarized("bar", "SUM(v)") == Texts{"2.25B"});
    CHECK(summarized("dot", "sum(v)") == Texts{"2.25B"});
    CHECK(summarized("bar", "max(v)") == Texts{"1,252,946,742"});
    CHECK(summarized("bar", "round(sum(v) / 1e9, 4)") == Texts{"2.2529"});
}

TEST_CASE("abs serves labels, templates and legends, and keeps what was typed") {
    const char* data = R"("q": ["a", "b"], "v": ["-$134.5791", "-$20"])";
    CHECK(labels_of(data, R"({"type": "bar", "x": "q", "y": "v", "label": "v"})",
                    R"("y": {"format": "abs"},)") == Texts{"$134.5791", "$20"});
    const Figure dots = with_marks(
        data,
        R"({"type": "dot", "x": "q", "y": "v", "color": "v", "label": {"template": "{v:abs d} down"}})",
        R"("color": {"format": "abs", "scheme": "blues"},)");
    CHECK(sorted(texts_of(dots, TextRole::label)) == Texts{"135 down", "20 down"});
    CHECK(has_text(dots, TextRole::legend, "$100"));
}

TEST_CASE("an axis drops its signs unasked only for two sides that are labelled with their sizes") {
    const char* data = R"("age": ["a", "b", "a", "b"], "sex": ["M", "M", "F", "F"],
                          "n": [-40, -20, 30, 10], "size": [40, 20, 30, 10], "half": [20, 10, 15, 5])";
    const auto is_signed = [&](std::string_view options, std::string_view more = "") {
        return has_text(
            with_marks(data, fmt::format(R"({{"type": "bar", "x": "n", "y": "age", {}}}{})",
                                         options, more)),
            TextRole::tick, "−20");
    };
    CHECK_FALSE(is_signed(R"("color": "sex", "label": "size")"));
    CHECK_FALSE(is_signed(R"("color": "sex", "label": {"text": "n", "format": "abs"})"));
    CHECK(is_signed(R"("color": "sex", "label": "n")"));
    CHECK(is_signed(R"("color": "sex", "label": "half")"));
    CHECK(is_signed(R"("color": "half", "label": "size")",
                    R"(, {"type": "dot", "x": "n", "y": "age"})"));
    CHECK(has_text(with_marks(R"("q": ["a", "b"], "n": [-40, 30], "size": [40, 30])",
                              R"({"type": "bar", "x": "n", "y": "q", "label": "size"})"),
                   TextRole::tick, "−20"));
}

TEST_CASE("count labels a bar with its rows, whatever its height shows") {
    CHECK(labels_of(R"("q": ["a", "a", "b"], "v": [10, 20, 5])",
                    R"({"type": "bar", "x": "q", "y": "v", "label": "count"})") == Texts{"1", "2"});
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

TEST_CASE("where signs are dropped, a total is the sum of the sizes") {
    const char* data = R"("q": ["a", "a"], "k": ["Yes", "No"], "v": [25, -65], "size": [25, 65])";
    const auto stack = [](std::string_view label) {
        return fmt::format(
            R"({{"type": "bar", "x": "v", "y": "q", "color": "k", "totals": true, "label": {}}})",
            label);
    };
    const Figure figure = with_marks(data, stack(R"("v")"), R"("x": {"format": "abs"},)");
    CHECK(sorted(texts_of(figure, TextRole::label)) == Texts{"25", "65", "90"});
    CHECK(box_of(figure, "90").x0 > box_of(figure, "25").x1);
    CHECK(labels_of(data, stack(R"({"text": "v", "format": "abs"})")) == Texts{"25", "65", "90"});
    CHECK(labels_of(data, stack(R"("size")")) == Texts{"25", "65", "90"});
    CHECK(labels_of(data, stack(R"("v")")) == Texts{"25", "−40", "−65"});
}

} // namespace
} // namespace legible::testing
