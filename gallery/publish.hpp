#pragma once

#include <legible/legible.hpp>

#include <fstream>
#include <string>

/// Writes an example in every format, with its layout report. A program of your own needs only
/// `layout(chart).save("chart.png")`.
inline void publish(const legible::Chart& chart, const std::string& name) {
    const legible::Figure figure = legible::layout(chart);
    figure.save(name + ".png", {.scale = 2});
    figure.save(name + ".pdf");
    figure.save(name + ".svg");
    std::ofstream(name + ".layout.json") << legible::to_json(figure.report());
}
