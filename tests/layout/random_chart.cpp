#include "layout/random_chart.hpp"

#include "mark/mark.hpp"

#include <fmt/core.h>

namespace legible::testing {

RandomChart::RandomChart(std::uint64_t seed, Scope scope)
    : random_(seed), roomy_(scope == Scope::roomy), table_(table()) {}

std::string RandomChart::words(std::size_t most) {
    std::string text;
    for (std::size_t count = 1 + random_.below(most); count > 0; --count) {
        for (std::size_t letters = 2 + random_.below(random_.chance(0.03) && !roomy_ ? 30 : 9);
             letters > 0; --letters) {
            text += std::string_view("aeiloWmgjt")[random_.below(10)];
        }
        if (count > 1) {
            text += random_.chance(0.04) ? '\n' : ' ';
        }
    }
    return text;
}

Table RandomChart::table() {
    const std::size_t most_rows = random_.chance(0.2) ? 90 : 25;
    const std::size_t rows = 1 + random_.below(roomy_ ? 8 : most_rows);
    const std::size_t wordiness = 1 + random_.below(roomy_ ? 1 : 4);
    const auto pool = [&](std::size_t size) {
        std::vector<std::string> names(1 + random_.below(size));
        std::ranges::generate(names, [&] { return words(wordiness); });
        return [this, names](std::size_t /*row*/) { return names[random_.below(names.size())]; };
    };
    const double scale = std::pow(10, random_.uniform(-4, 9));
    const auto all = std::views::iota(std::size_t{0}, rows);
    Table made;
    made.add("name", all, [&](std::size_t) { return words(wordiness); });
    made.add("category", all, pool(random_.chance(0.2) ? 60 : 9))
        .add("group", all, pool(7))
        .add("panel", all, pool(4));
    made.add("step", all, [&](std::size_t) { return 1990 + random_.below(12); });
    made.add("day", all, [&](std::size_t) {
        return std::chrono::sys_days(std::chrono::days(random_.below(900)));
    });
    // A series with no values has nothing to name, and its name is reported as dropped.
    made.add("signed", all, [&](std::size_t) {
        return random_.chance(0.03) && !roomy_ ? NAN : random_.normal(0, scale);
    });
    made.add("amount", all, [&](std::size_t) { return scale * std::exp(random_.normal(0, 1.6)); });
    return made;
}

Label RandomChart::label(const std::string& column) {
    Label made{.text = column, .effort = label::Effort::fast};
    made.size = random_.chance(0.2) ? Channel(random_.uniform(8, 20)) : Channel();
    made.fill = random_.chance(0.1) ? "ivory" : "";
    if (const double turn = random_.uniform(0, 1) / 0.07; turn < 2) {
        made.rotate = turn < 1 ? -90 : std::lerp(-90, 90, turn - 1);
    }
    made.wrap = random_.chance(0.15) ? std::optional(random_.uniform(40, 120)) : std::nullopt;
    made.overflow = random_.chance(0.15) ? Overflow::key : Overflow::drop;
    made.relax = roomy_ || random_.chance(0.85);
    return made;
}

Label RandomChart::callouts(const std::string& column) {
    Label made = label(column);
    made.method = LabelMethod::boundary;
    made.leader = any<label::Leader>(4);
    return made;
}

Shapes RandomChart::shapes(Point corner) {
    std::string features;
    for (std::size_t i = 0, count = 1 + random_.below(20); i < count; ++i) {
        const double size = random_.uniform(0.1, 1);
        const std::size_t row = i / 5;
        const Point at = corner + Point{static_cast<double>(i % 5), static_cast<double>(row)};
        features += fmt::format(
            R"({0}{{"type": "Feature", "properties": {{"name": "{1}"}}, "geometry": {{"type": "Polygon",
            "coordinates": [[[{2}, {3}], [{4}, {3}], [{4}, {5}], [{2}, {5}]]]}}}})",
            i == 0 ? "" : ",", words(1), at.x, at.y, at.x + size, at.y + size);
    }
    return parse_shapes(R"({"type": "FeatureCollection", "features": [)" + features + "]}");
}

RandomChart::Recipes RandomChart::recipes() {
    Recipes all = plain_recipes();
    std::ranges::move(annotated_recipes(), std::back_inserter(all));
    std::ranges::move(line_recipes(), std::back_inserter(all));
    std::ranges::move(mixed_recipes(), std::back_inserter(all));
    std::ranges::move(crowded_recipes(), std::back_inserter(all));
    return all;
}

RandomChart::Recipes RandomChart::plain_recipes() {
    const Table& t = table_;
    return {
        [&] {
            return Marks{dot(t, {.x = "signed",
                                 .y = "amount",
                                 .color = "group",
                                 .shape = "panel",
                                 .label = label("name")})};
        },
        [&] {
            return Marks{dot(t, {.x = "day",
                                 .y = "category",
                                 .color = "signed",
                                 .size = "amount",
                                 .label = label("name")})};
        },
        [&] {
            return Marks{line(t, {.x = "step",
                                  .y = "signed",
                                  .color = "group",
                                  .curve = any<Curve>(4),
                                  .label = label("group")})};
        },
        [&] {
            return Marks{area(t, {.x = "step",
                                  .y = "amount",
                                  .color = "group",
                                  .stack = any<Stack>(3),
                                  .label = label("group")})};
        },
        [&] {
            return Marks{bar(t, {.x = "category",
                                 .y = "amount",
                                 .color = "group",
                                 .stack = any<Stack>(3),
                                 .totals = true,
                                 .label = label("amount")})};
        },
        [&] {
            return Marks{bar(
                t,
                {.x = "signed", .y = "category", .sort = any<Sort>(3), .label = label("signed")})};
        },
        [&] {
            return Marks{
                bar(t, {.x = "signed", .y = "name", .to = "amount", .label = label("group")})};
        },
        [&] {
            return Marks{pie(t, {.value = "amount",
                                 .hole = random_.chance(0.5) ? 0.5 : 0,
                                 .label = label("category")})};
        },
        [&] {
            return Marks{histogram(t, {.x = "signed", .color = "panel", .label = label("count")})};
        },
        [&] { return Marks{box(t, {.x = "panel", .y = "amount", .label = label("name")})}; },
        [&] {
            return Marks{heatmap(
                t, {.x = "category", .y = "group", .color = "signed", .label = label("signed")})};
        },
    };
}

RandomChart::Recipes RandomChart::annotated_recipes() {
    const Table& t = table_;
    return {
        [&] {
            return Marks{band({}, {.x = 1993, .to = 1996, .label = label(words(3))}),
                         rule({}, {.y = 0, .label = label(words(4))}),
                         rule({}, {.x = 1999, .label = label(words(2))}),
                         error_bar(t, {.x = "step", .y = "signed", .error = "amount"}),
                         trend(t, {.x = "step", .y = "signed"}),
                         text({}, {.x = 1995, .y = 0, .arrow = true, .label = label(words(9))})};
        },
        [&] {
            return Marks{
                bar(t, {.x = "step", .y = "amount", .name = words(3), .label = label("amount")}),
                line(t, {.x = "step",
                         .y = "signed",
                         .color = "panel",
                         .axis = YAxis::y2,
                         .label = label("panel")})};
        },
        [&] { return Marks{timeline(t, {.x = "day", .color = "group", .label = label("name")})}; },
        [&] { return Marks{timeline(t, {.y = "step", .label = label("name")})}; },
        [&] { return Marks{shape(shapes({}), {.label = label("name")})}; },
        [&] { return Marks{dot(t, {.x = "signed", .y = "amount", .label = callouts("name")})}; },
    };
}

RandomChart::Recipes RandomChart::line_recipes() {
    const Table& t = table_;
    const auto lines = [&](const char* x, const char* text, LabelAt at) {
        Label labels = label(text);
        labels.at = at;
        labels.rotate = at == LabelAt::along ? 0 : labels.rotate;
        return line(t, {.x = x,
                        .y = "amount",
                        .color = "group",
                        .curve = any<Curve>(4),
                        .aggregate = any<Aggregate>(3),
                        .label = labels});
    };
    return {
        [=, this] { return Marks{lines("panel", "group", any<LabelAt>(4))}; },
        [=] { return Marks{lines("step", "group", LabelAt::along)}; },
        [=] { return Marks{lines("step", "amount", LabelAt::points)}; },
        [=, this] {
            return Marks{lines("day", "group", LabelAt::both),
                         rule(table_, {.x = "day", .label = label("name")})};
        },
        [=, this] {
            return Marks{lines("panel", "group", LabelAt::automatic),
                         dot(table_, {.x = "panel",
                                      .y = "amount",
                                      .size = random_.uniform(2, 20),
                                      .label = label("step")})};
        },
    };
}

RandomChart::Recipes RandomChart::mixed_recipes() {
    const Table& t = table_;
    return {
        [&] {
            return Marks{dot(t, {.x = "signed", .y = "amount", .label = callouts("name")}),
                         dot(t, {.x = "amount", .y = "signed", .label = label("group")}),
                         rule({}, {.y = 0, .label = label(words(2))})};
        },
        [&] {
            return Marks{
                line(t, {.x = "step", .y = "amount", .color = "panel", .label = label("panel")}),
                dot(t, {.x = "step",
                        .y = "signed",
                        .label = random_.chance(0.5) ? callouts("name") : label("name")}),
                text({}, {.x = 1995, .y = 0, .arrow = true, .label = label(words(4))})};
        },
        [&] {
            Label some = label("");
            some.where = "abs(share) > 0.2";
            some.template_ = "{share}";
            return Marks{bar(t, {.x = "step",
                                 .y = {"amount", "signed"},
                                 .label = some,
                                 .transform = {{.where = "step % 5 > 0"}}}),
                         dot(t, {.x = "step", .y = "signed", .label = callouts("name")})};
        },
        [&] {
            return Marks{timeline(t, {.x = "day", .label = label("name")}),
                         dot(t, {.x = "day", .y = "amount", .label = label("group")})};
        },
        [&] {
            Label groups = label("group");
            groups.per = LabelPer::group;
            Label pinned = label(words(2));
            pinned.pins = {{.text = pinned.text,
                            .dx = random_.uniform(-90, 90),
                            .dy = random_.uniform(-90, 90)}};
            return Marks{dot(t, {.x = "signed", .y = "amount", .color = "group", .label = groups}),
                         text({}, {.x = 0, .y = 0, .label = pinned}),
                         text(t, {.x = "amount",
                                  .y = "signed",
                                  .label = label("panel"),
                                  .fixed = true,
                                  .align = any<TextAlign>(3)})};
        },
        [&] {
            const Stack how = random_.chance(0.5) ? Stack::sum : Stack::automatic;
            return Marks{
                bar(t, {.x = "step",
                        .y = "amount",
                        .stack = how,
                        .name = "Up",
                        .label = label("amount")}),
                bar(t, {.x = "step", .y = "signed", .name = "Down", .label = label("signed")})};
        },
    };
}

RandomChart::Recipes RandomChart::crowded_recipes() {
    const Table& t = table_;
    return {
        [&] { return Marks{dot(t, {.x = "panel", .y = 1, .label = label("name")})}; },
        [&] {
            return Marks{
                bar(t, {.x = "signed", .y = "panel", .to = "amount", .label = label("name")})};
        },
        [&] {
            Label sizes = label("signed");
            sizes.format = "abs";
            return Marks{bar(t, {.x = "name", .y = "signed", .label = sizes}),
                         error_bar(t, {.x = "name", .y = "signed", .error = "amount"})};
        },
        [&] {
            const Table towns = Table()
                                    .add("x", {-99.6, -98.5})
                                    .add("y", {35.2, 35.9})
                                    .add("name", {words(2), words(1)});
            return Marks{shape(shapes({-100, 35}), {.label = label("name")}),
                         dot(towns, {.x = "x", .y = "y", .label = label("name")})};
        },
    };
}

void RandomChart::choose_ticks(Axis& axis, Extent within) {
    const bool named = random_.chance(0.5);
    for (std::size_t count = 1 + random_.below(12); count > 0; --count) {
        axis.ticks.emplace_back(random_.uniform(within.low, within.high));
        if (named) {
            axis.tick_labels.push_back(words(3));
        }
    }
}

std::size_t RandomChart::kinds() {
    return RandomChart(0).recipes().size();
}

Chart RandomChart::make(std::size_t kind) {
    Chart chart{.width = random_.uniform(260, 1000), .marks = recipes().at(kind)()};
    chart.title = random_.chance(0.6) ? words(14) : "";
    chart.subtitle = random_.chance(0.3) ? words(25) : "";
    chart.caption = random_.chance(0.3) ? words(25) : "";
    chart.height = random_.chance(0.7) ? std::optional(random_.uniform(220, 700)) : std::nullopt;
    chart.x.title = random_.chance(0.3) ? std::optional(words(12)) : std::nullopt;
    chart.y.title = random_.chance(0.3) ? std::optional(words(12)) : std::nullopt;
    chart.x.reverse = random_.chance(0.1);
    chart.y.reverse = random_.chance(0.1);
    chart.legend.position =
        random_.chance(0.5) ? any<LegendPosition>(7) : LegendPosition::automatic;
    chart.theme.font_size = random_.chance(0.2) ? random_.uniform(9, 18) : 12;
    chart.theme.padding = random_.chance(0.2) ? 0 : 16;
    if (random_.chance(0.15) && data::find_column(chart.marks.back().definition().table, "panel")) {
        chart.facet = {.by = "panel", .free_x = random_.chance(0.3), .free_y = random_.chance(0.3)};
    }
    if (const Mark::Definition& first = chart.marks.front().definition();
        first.traits.type == "line" &&
        std::any_cast<const LineOptions&>(first.options).x.text() == "step" &&
        random_.chance(0.5)) {
        choose_ticks(chart.x, {1990, 2001});
        choose_ticks(chart.y, {0, 1});
    }
    if (chart.marks.size() > 1 && chart.marks.front().definition().traits.type == "shape") {
        chart.projection = any<Projection>(6);
    }
    if (roomy_) {
        chart.width = 1400;
        chart.height = 900;
        chart.facet = {};
    }
    return chart;
}

Chart RandomChart::make_colored(std::size_t kind) {
    Chart chart = make(kind);
    const auto any_cell = [&](const char* column) {
        return data::find_column(table_, column)->text(random_.below(table_.rows()));
    };
    chart.theme.base = any<ThemeBase>(4);
    for (const char* column : {"name", "category", "group", "panel", "step"}) {
        if (random_.chance(0.3)) {
            chart.highlight.emplace_back(any_cell(column));
        }
    }
    const Mark::Definition& mark = chart.marks.front().definition();
    if (mark.color_source(mark.options).color != Channel("signed")) {
        chart.color.map[any_cell("group")] = "teal";
    } else if (random_.chance(0.6)) {
        chart.color.quantiles = 2 + random_.below(19);
    } else {
        chart.color.breaks = {-random_.uniform(0, 1e4), 0, 2.5, 1e6};
    }
    return chart;
}

} // namespace legible::testing
