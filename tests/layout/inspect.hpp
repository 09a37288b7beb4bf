#pragma once

#include "harness/errors.hpp"
#include "layout/layout.hpp"

#include <legible/legible.hpp>

#include <algorithm>

// Ways to ask a figure what it shows.
namespace legible::testing {

using Texts = std::vector<std::string>;

inline Figure figure_of(std::string_view json) {
    return layout(parse_chart(json));
}

inline doctest::String refusal_of(std::string_view json) {
    return error_of([&] { figure_of(json); });
}

template <class Item>
std::vector<Item> items_of(const Figure& figure) {
    std::vector<Item> items;
    for (const scene::Layer& layer : figure.contents().scene.layers) {
        for (const scene::Item& item : layer.items) {
            if (const auto* wanted = std::get_if<Item>(&item)) {
                items.push_back(*wanted);
            }
        }
    }
    return items;
}

inline Texts texts_of(const Figure& figure, TextRole role) {
    Texts texts;
    for (const DrawnText& drawn : figure.report().texts) {
        if (drawn.role == role) {
            texts.push_back(drawn.text);
        }
    }
    return texts;
}

inline Texts sorted(Texts texts) {
    std::ranges::sort(texts);
    return texts;
}

inline scene::Text text_named(const Figure& figure, const std::string& text) {
    const std::vector<scene::Text> all = items_of<scene::Text>(figure);
    const auto found =
        std::ranges::find(all, text, [](const scene::Text& each) { return each.shaped.text; });
    if (found == all.end()) {
        throw std::runtime_error("the figure has no text " + text);
    }
    return *found;
}

inline Box box_of(const Figure& figure, const std::string& text) {
    return scene::bounds(text_named(figure, text));
}

/// All the warnings, to compare with `mentions`.
inline doctest::String warnings_of(const Figure& figure) {
    std::string all;
    for (const std::string& warning : figure.report().warnings) {
        all += warning + "\n";
    }
    return all.c_str();
}

} // namespace legible::testing
