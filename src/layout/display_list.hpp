#pragma once

#include "scene/scene.hpp"

#include <legible/report.hpp>

namespace legible {

/// What layout has decided so far: layers to paint, and what the report needs beyond them.
struct DisplayList {
    std::vector<scene::Layer> layers;
    std::vector<Labeling> labelings;
    std::vector<DroppedText> dropped;
    std::vector<std::string> warnings;

    /// Adds an item on top, unclipped.
    void add(scene::Item item);
    void append(DisplayList other);
};

/// Items that move as one, such as a legend, drawn from the origin.
struct Block {
    std::vector<scene::Item> items;
    Size size;

    /// Adds a block with its top left corner there, and grows to hold it.
    void place(Block part, Point at);
    void paint(Point at, DisplayList& display) const;
};

Block text_block(typeset::ShapedText shaped, Color color, TextRole role);

} // namespace legible
