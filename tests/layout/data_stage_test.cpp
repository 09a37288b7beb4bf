#include "spec/round_trip.hpp"

namespace legible::testing {
namespace {

Table drinks() {
    return parse_table("year,tea,coffee,town,shop\n"
                       "2023,10,30,Ayr,A\n2024,20,20,Ayr,B\n2023,5,15,Ely,C\n2024,40,60,Ely,D\n");
}

Mark shop_dots(const Table& table, std::vector<Step> steps = {}) {
    return dot(table,
               {.x = "tea", .y = "coffee", .label = {"shop"}, .transform = std::move(steps)});
}

Texts shown(const Chart& chart, TextRole role = TextRole::label) {
    check_round_trip(chart);
    return sorted(texts_of(layout(chart), role));
}

doctest::String fault_in(const Chart& chart) {
    return error_of([&] { layout(chart); });
}

TEST_CASE("a mark's table goes through the page's steps, the chart's and its own") {
    const Chart chart{.marks = {shop_dots({}, {{.top = 2}})},
                      .transform = {{.sort = "coffee", .descending = true}}};
    const Chart page{.charts = {chart}, .data = drinks(), .transform = {{.where = "tea < 40"}}};
    CHECK(shown(page) == Texts{"A", "B"});
}

TEST_CASE("a chart's transform is for its data, or without any for every mark") {
    const Table other = parse_table("tea,coffee,shop\n1,1,Z\n");
    const Table table = drinks();
    Chart chart{.marks = {shop_dots(table), shop_dots(other), rule({}, {.y = 5})},
                .transform = {{.where = "tea > 30"}}};
    CHECK(shown(chart) == Texts{"D"});
    chart.data = table;
    CHECK(shown(chart) == Texts{"D", "Z"});
    chart.data = drinks();
    chart.marks.pop_back();
    CHECK(fault_in(chart) == mentions("transform: no mark uses this chart's data"));
}

TEST_CASE("in JSON, a mark with data of its own is left alone, even if that is the same table") {
    const Chart chart = parse_chart(R"({
        "tables": {"t": {"columns": [{"name": "n", "type": "number", "values": [1, 2]}]}},
        "data": "t", "transform": [{"derive": {"n": "n * 10"}}],
        "marks": [{"type": "dot", "x": "n", "y": "n", "label": "n"},
                  {"type": "dot", "x": "n", "y": "n", "label": "n", "data": "t"}]})");
    CHECK(shown(chart) == Texts{"1", "10", "2", "20"});
}

TEST_CASE("so is a chart on a page, and a mark within that") {
    const Chart page = parse_chart(R"({
        "tables": {"t": {"columns": [{"name": "n", "type": "number", "values": [1]}]}},
        "data": "t", "transform": [{"derive": {"n": "n * 10"}}],
        "charts": [{"marks": [{"type": "dot", "x": "n", "y": "n", "label": "n"}]},
                   {"data": "t", "transform": [{"derive": {"n": "n + 1"}}],
                    "marks": [{"type": "dot", "x": "n", "y": "n", "label": "n"},
                              {"type": "dot", "x": "n", "y": "n", "label": "n", "data": "t"}]}]})");
    CHECK(shown(page) == Texts{"1", "10", "2"});
}

TEST_CASE("errors in steps give their whole path") {
    const std::vector<Step> wrong{{.top = 3}, {.derive = {{"score", "tee"}}}};
    CHECK(fault_in({.marks = {shop_dots(drinks())}, .transform = wrong}) ==
          R"(transform[1].derive.score: unknown column "tee"; did you mean "tea"?)");
    CHECK(fault_in({.charts = {{.marks = {shop_dots(drinks(), wrong)}}}}) ==
          mentions("charts[0].marks[0].transform[1].derive.score: "));
    CHECK(fault_in({.charts = {{.marks = {shop_dots(drinks())}, .transform = wrong}}}) ==
          mentions("charts[0].transform[1].derive.score: "));
    CHECK(refusal_of(R"({"transform": [{"join": "other.csv", "on": "a"}]})") ==
          mentions("transform[0].join: files cannot be read here"));
}

TEST_CASE("all the steps of a page share one budget, and shared steps run once") {
    const Table table = drinks();
    const std::vector<Step> steps{{.sort = "tea"}};
    const LayoutOptions tight{.limits = {.transform_bytes = 5000}};
    CHECK_NOTHROW(
        layout({.marks = std::vector(20, dot(table, {.x = "tea", .y = "tea"})), .transform = steps},
               tight));
    CHECK(error_of([&] { layout({.marks = std::vector(20, shop_dots(table, steps))}, tight); }) ==
          mentions("transform_bytes"));
}

TEST_CASE("facets split the transformed rows") {
    const Chart chart{.facet = {.by = "size"},
                      .marks = {shop_dots(drinks())},
                      .transform = {{.derive = {{"size", "iif(tea > 15, 'big', 'small')"}}}}};
    CHECK(shown(chart, TextRole::facet) == Texts{"big", "small"});
}

TEST_CASE("a shape's properties take derived columns, and no step that moves rows") {
    const Shapes point = parse_shapes(R"({"type": "Feature", "properties": {"name": "Ayr"},
        "geometry": {"type": "Point", "coordinates": [1, 1]}})");
    CHECK(
        shown({.marks = {shape(point, {.label = {"loud"},
                                       .transform = {{.derive = {{"loud", "upper(name)"}}}}})}}) ==
        Texts{"AYR"});
    CHECK(fault_in({.marks = {shape(point, {.transform = {{.top = 1}}})}}) ==
          mentions("marks[0].transform[0]: the properties of features"));
    CHECK(shown({.marks = {shape(point, {.key = "name", .data_key = "town", .label = {"shop"}})},
                 .data = drinks(),
                 .transform = {{.where = "shop = 'B'"}}}) == Texts{"B"});
}

TEST_CASE("each listed column is a series, and names no axis") {
    const Table ayr = transform(drinks(), {{.where = "town = 'Ayr'"}});
    const Chart lines{.marks = {line(ayr, {.x = "year", .y = {"tea", "coffee"}})}};
    CHECK(shown(lines) == Texts{"coffee", "tea"});
    CHECK(shown(lines, TextRole::axis).empty());
    const Chart bars{
        .marks = {bar(ayr, {.x = {"tea", "coffee"}, .y = "year", .label = {"value"}})}};
    CHECK(shown(bars) == Texts{"10", "20", "20", "30"});
    CHECK(shown(bars, TextRole::legend) == Texts{"coffee", "tea"});
    CHECK(shown({.marks = {bar(ayr, {.y = {"tea", "coffee"}, .label = {"value"}})}}) ==
          Texts{"30", "50"});
    CHECK(shown({.facet = {.by = "series"},
                 .marks = {bar(ayr, {.x = "year", .y = {"tea", "coffee"}, .color = "teal"})}},
                TextRole::facet) == Texts{"coffee", "tea"});
}

TEST_CASE("listed columns stay apart when the colour is taken") {
    const Chart chart{.marks = {line(drinks(), {.x = "year",
                                                .y = {"tea", "coffee"},
                                                .color = "town",
                                                .label = {.template_ = "{town} {series}"}})}};
    CHECK(shown(chart) == Texts{"Ayr coffee", "Ayr tea", "Ely coffee", "Ely tea"});
    CHECK(fault_in(
              {.marks = {bar(drinks(), {.x = "year", .y = {"tea", "coffee"}, .color = "town"})}}) ==
          mentions("marks[0].color: "));
}

TEST_CASE("a list that makes no sense is refused") {
    const auto fault = [](LineOptions options) {
        return fault_in({.marks = {line(drinks(), std::move(options))}});
    };
    CHECK(fault({.x = "year", .y = {"tea", "cofee"}}) == mentions("marks[0].y[1]: unknown column"));
    CHECK(fault({.x = {"tea", "year"}, .y = {"tea", "coffee"}}) == mentions("only one of"));
    CHECK(fault({.x = "year", .y = {"tea", "coffee"}, .name = "All"}) == mentions("marks[0].name"));
    CHECK(refusal_of(R"({"marks": [{"type": "line", "y": []}]})") == mentions("lists no columns"));
}

TEST_CASE("a label's where picks rows, in every facet and before its top") {
    const auto labelled = [](Label label, const std::string& facet = {}) {
        return shown(
            {.facet = {.by = facet},
             .marks = {dot(drinks(), {.x = "tea", .y = "coffee", .label = std::move(label)})}});
    };
    CHECK(labelled({.text = "shop", .where = "year = 2024"}, "town") == Texts{"B", "D"});
    CHECK(labelled({.text = "shop", .priority = "tea", .top = 1, .where = "year = 2023"}) ==
          Texts{"A"});
    CHECK(labelled({.text = "shop", .where = "tea = max(tea) over ()"}, "town") == Texts{"D"});
}

TEST_CASE("a series that where leaves unnamed gets a legend") {
    const Chart chart{
        .marks = {
            line(drinks(),
                 {.x = "year", .y = "tea", .color = "town", .label = {.where = "town = 'Ely'"}})}};
    CHECK(shown(chart) == Texts{"Ely"});
    CHECK(shown(chart, TextRole::legend) == Texts{"Ayr"});
}

TEST_CASE("a template shows cells as typed or by a format") {
    const Table table = parse_table("x,a:b,day,note\n1,1.50,2025-03-04T09:30:00Z,\n2,,,\n");
    const auto filled = [&](const std::string& text, const std::string& format = {}) {
        return shown(
            {.marks = {dot(table,
                           {.x = "x", .y = "x", .label = {.format = format, .template_ = text}})}});
    };
    CHECK(filled("{a:b} kg") == Texts{"1.50 kg"});
    CHECK(filled("{a:b:$.3f}{note}") == Texts{"$1.500"});
    CHECK(filled("{{{day:%H:%M}}}") == Texts{"{09:30}"});
    CHECK(filled("{x} {day:%Y}", ".1f") == Texts{"1.0 2025", "2.0 "});
    CHECK(filled("in {day}", "%b") == Texts{"in Mar"});
}

TEST_CASE("bars, slices, bins and cells give their combined values and shares") {
    const Table table = drinks();
    const auto of = [](const Mark& mark) { return shown({.marks = {mark}}); };
    CHECK(of(bar(table, {.x = "town",
                         .y = "tea",
                         .label = {.where = "tea > 40", .template_ = "{town} {tea}"}})) ==
          Texts{"Ely 45"});
    CHECK(
        of(bar(table, {.x = "town", .y = {"tea", "coffee"}, .label = {.template_ = "{share}"}})) ==
        Texts{"38%", "38%", "63%", "63%"});
    CHECK(of(bar(table, {.x = "year",
                         .y = "tea",
                         .color = "town",
                         .stack = Stack::percent,
                         .label = {.where = "share > 0.5", .template_ = "{tea} ({share:.1%})"}})) ==
          Texts{"10 (66.7%)", "40 (66.7%)"});
    CHECK(of(pie(table, {.value = "tea",
                         .other_below = 0.2,
                         .label = {.template_ = "{tea} {shop} {share}"}})) ==
          Texts{"15 Other 20%", "20 B 27%", "40 D 53%"});
    CHECK(
        of(histogram(table, {.x = "tea", .bin_width = 30, .label = {.template_ = "n={count}"}})) ==
        Texts{"n=1", "n=3"});
    CHECK(of(heatmap(
              table,
              {.x = "town", .y = "town", .color = "tea", .label = {.template_ = "{tea} cups"}})) ==
          Texts{"30 cups", "45 cups"});
}

TEST_CASE("a template or a where that cannot do what it says is refused") {
    const auto fault = [](Label label) {
        return fault_in(
            {.marks = {dot(drinks(), {.x = "tea", .y = "tea", .label = std::move(label)})}});
    };
    CHECK(fault({.template_ = "{twon}"}) ==
          R"(marks[0].label.template: unknown column "twon"; did you mean "town"?)");
    for (const char* wrong :
         {"{town", "town}", "{a{town}", "{}", "{:d}", "{town:d}", "{tea:zz}", "{share}"}) {
        CAPTURE(wrong);
        CHECK(fault({.template_ = wrong}) == mentions("marks[0].label.template: "));
    }
    CHECK(fault({.text = "town", .template_ = "{town}"}) == mentions("one of the two"));
    CHECK(fault({.where = "tea > 1"}) == mentions("marks[0].label.where: there are no labels"));
    CHECK(fault({.text = "town", .where = "tee"}) == mentions("marks[0].label.where: unknown"));
    CHECK(fault_in({.marks = {rule(drinks(), {.y = 1, .label = {.template_ = "{town}"}})}}) ==
          mentions("constant positions"));
    CHECK(
        fault_in({.marks = {histogram(drinks(), {.x = "tea", .label = {.template_ = "{tea}"}})}}) ==
        mentions("a bin has no one value"));
}

Texts labels_on(const Mark& mark) {
    return shown({.marks = {mark}});
}

TEST_CASE("count is the number of rows, whatever was made of their values") {
    const Label counted{.format = "$d", .where = "count = 2", .template_ = "{tea} n={count}"};
    CHECK(labels_on(pie(drinks(), {.value = "tea", .color = "town", .label = counted})) ==
          Texts{"$30 n=2", "$45 n=2"});
    CHECK(labels_on(bar(drinks(), {.x = "town", .y = "tea", .label = counted})) ==
          Texts{"$30 n=2", "$45 n=2"});
    CHECK(labels_on(
              heatmap(drinks(), {.x = "town", .y = "town", .color = "tea", .label = counted})) ==
          Texts{"$30 n=2", "$45 n=2"});
}

TEST_CASE("a bar or bin that stands alone has its share of all") {
    const Label share{.template_ = "{share}"};
    CHECK(labels_on(bar(drinks(), {.x = "town", .y = "tea", .label = share})) ==
          Texts{"40%", "60%"});
    CHECK(labels_on(histogram(drinks(), {.x = "tea", .bin_width = 30, .label = share})) ==
          Texts{"25%", "75%"});
}

TEST_CASE("totals are amounts, though the labels' format is for shares") {
    BarOptions options{.x = "town", .y = "tea", .color = "shop", .totals = true};
    options.label = {.format = ".1%", .where = "shop = 'A'", .template_ = "{share}"};
    CHECK(labels_on(bar(drinks(), options)) == Texts{"30", "33.3%", "45"});
    options.stack = Stack::percent;
    options.label = {.text = "tea", .format = ".1%", .where = "shop = 'A'"};
    CHECK(labels_on(bar(drinks(), options)) == Texts{"30", "33.3%", "45"});
}

TEST_CASE("combined rows rank by their value, or by the highest priority among them") {
    for (const char* priority : {"tea", "coffee"}) {
        const Label first{.text = "town", .priority = priority, .top = 1};
        CHECK(labels_on(bar(drinks(), {.x = "town", .y = "tea", .label = first})) == Texts{"Ely"});
        CHECK(labels_on(
                  heatmap(drinks(), {.x = "town", .y = "town", .color = "tea", .label = first})) ==
              Texts{"Ely"});
    }
    CHECK(labels_on(pie(drinks(), {.value = "tea",
                                   .label = {.text = "town", .priority = "tea", .top = 1}})) ==
          Texts{"60%", "Ely"});
}

TEST_CASE("a label's format passes over years") {
    const auto filled = [](const char* text, const char* format) {
        return labels_on(bar(
            drinks(), {.x = "year", .y = "tea", .label = {.format = format, .template_ = text}}));
    };
    CHECK(filled("{year}: {tea}", ",.1f") == Texts{"2023: 15.0", "2024: 60.0"});
    CHECK(filled("{year}: {share}", ".1%") == Texts{"2023: 20.0%", "2024: 80.0%"});
}

TEST_CASE("a line or an area is labelled with the value that is drawn at its end") {
    const Label mean{.where = "tea = 30", .template_ = "{year}: {tea} of {count}"};
    LineOptions options{.x = "year", .y = "tea", .aggregate = Aggregate::mean, .label = mean};
    CHECK(labels_on(line(drinks(), options)) == Texts{"2024: 30 of 2"});
    options.label = {"tea"};
    CHECK(labels_on(line(drinks(), options)) == Texts{"30"});
    CHECK(shown({.x = {.reverse = true}, .marks = {line(drinks(), options)}}) == Texts{"7.5"});
    CHECK(shown({.x = {.domain = {2022, 2023.5}}, .marks = {line(drinks(), options)}}) ==
          Texts{"7.5"});
    CHECK(labels_on(area(drinks(), {.x = "year",
                                    .y = {"tea", "coffee"},
                                    .label = {.template_ = "{series} {value} {share}"}})) ==
          Texts{"coffee 80 57%", "tea 60 43%"});
}

TEST_CASE("a series of nothing but gaps is reported as such, and not as a dropped label") {
    const Table table = parse_table("year,tea,jam\n2023,1,\n2024,2,\n");
    const Figure figure = layout({.marks = {line(table, {.x = "year", .y = {"tea", "jam"}})}});
    CHECK(figure.report().dropped.empty());
    CHECK(warnings_of(figure) == mentions(R"(1 series has no values to draw ("jam"))"));
}

TEST_CASE("an error carries the warnings from reading that may explain it") {
    const Table headless = parse_table("dose,0.5\na,1\n");
    CHECK(fault_in({.marks = {dot(headless, {.x = "dose", .y = "0.5"})}}) ==
          mentions("--header-line"));
    const Table timed = parse_table("t,u\n5 min,1 kg\n7 min,2 kg\n");
    const doctest::String fault = error_of([&] { transform(timed, {{.where = "t > 5"}}); });
    CHECK(fault == mentions("--type t=number"));
    CHECK(fault != mentions("--type u=number"));
}

} // namespace
} // namespace legible::testing
