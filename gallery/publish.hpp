#pragma once

#include <legible/legible.hpp>

#include <fstream>
#include <string>

/// Writes an example in every format, with its layout report. A program of your own needs only
/// `figure.save("chart.png")`.
inline void publish(const legible::Figure& figure, const std::string& name) {
    figure.save(name + ".png", {.scale = 2});
    figure.save(name + ".pdf");
    figure.save(name + ".svg");
    std::ofstream(name + ".layout.json") << legible::to_json(figure.report());
}
