#include "layout/display_list.hpp"

namespace legible {
namespace {

void shift(std::vector<Point>& points, Point by) {
    for (Point& point : points) {
        point = point + by;
    }
}

struct Shift {
    Point by;

    void operator()(scene::Shape& shape) const { shift(shape.path.points, by); }
    void operator()(scene::Polyline& line) const { shift(line.points, by); }
    void operator()(scene::Rectangle& rectangle) const { rectangle.box = moved(rectangle.box, by); }
    void operator()(scene::Image& image) const { image.box = moved(image.box, by); }
    void operator()(scene::Text& text) const { text.origin = text.origin + by; }
    void operator()(scene::Rule& rule) const {
        rule.from = rule.from + by;
        rule.to = rule.to + by;
    }
    void operator()(scene::Dots& dots) const {
        for (scene::Dot& dot : dots.dots) {
            dot.x += static_cast<float>(by.x);
            dot.y += static_cast<float>(by.y);
        }
    }
};

template <class Element>
void move_to_end(std::vector<Element>& from, std::vector<Element>& to) {
    to.insert(to.end(), std::make_move_iterator(from.begin()), std::make_move_iterator(from.end()));
}

} // namespace

void DisplayList::add(scene::Item item) {
    if (layers.empty() || layers.back().clip) {
        layers.emplace_back();
    }
    layers.back().items.push_back(std::move(item));
}

void DisplayList::append(DisplayList other) {
    move_to_end(other.layers, layers);
    move_to_end(other.labelings, labelings);
    move_to_end(other.dropped, dropped);
    move_to_end(other.warnings, warnings);
}

void Block::place(Block part, Point at) {
    for (scene::Item& item : part.items) {
        std::visit(Shift{at}, item);
    }
    move_to_end(part.items, items);
    size = {std::max(size.width, at.x + part.size.width),
            std::max(size.height, at.y + part.size.height)};
}

void Block::paint(Point at, DisplayList& display) const {
    for (scene::Item item : items) {
        std::visit(Shift{at}, item);
        display.add(std::move(item));
    }
}

Block text_block(typeset::ShapedText shaped, Color color, TextRole role) {
    Block block{{}, shaped.size};
    block.items.emplace_back(scene::Text{std::move(shaped), {}, color, role});
    return block;
}

} // namespace legible
