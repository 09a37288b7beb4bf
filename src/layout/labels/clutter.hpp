#pragma once

#include "geometry/box_grid.hpp"
#include "geometry/segment.hpp"
#include "mark/parts/canvas.hpp"

#include <legible/label/scatter.hpp>

namespace legible {

struct Marker {
    Point center;
    double radius = 0;
};

/// Everything in a panel that labels keep off.
class Clutter {
public:
    explicit Clutter(const Box& frame) : frame_(frame) {}

    /// Takes in the dots and polylines among a mark's items.
    void add_items(std::span<const scene::Item> items);
    void add_line(std::span<const Point> points);
    void add_solid(const Solid& solid);
    /// Text, or a legend: in the way even of a label that lies on a bar.
    void add_text(const Box& box, double rotate = 0);

    const std::vector<Marker>& markers() const { return markers_; }
    const std::vector<Box>& texts() const { return texts_; }
    /// Whether a point lies within a solid box, from where no leader could set out.
    bool buries(Point point) const;
    /// The colour of the topmost bar that holds the whole box.
    std::optional<Color> fill_under(const Box& box) const;
    /// Labels may lie on the bars that bury any of `sources`, and leaders may cross their stacks.
    std::vector<label::Obstacle> obstacles(std::span<const Point> sources = {}) const;

    /// Whether a box meets nothing; one that lies on a mark may meet solid boxes.
    bool is_clear(const Box& box, bool lies_on_mark);
    bool strikes_text(std::span<const Point> leader);

private:
    enum class Kind { marker, segment, solid, text, turned_text };
    struct Thing {
        Kind kind;
        /// A marker's square, or from one end of a segment to the other.
        Box box;

        bool is_text() const { return kind == Kind::text || kind == Kind::turned_text; }
    };

    void add_dots(const scene::Dots& dots);
    void index(Kind kind, const Box& box);
    void index_line(std::span<const Point> line);
    void build_index();

    Box frame_;
    std::vector<Marker> markers_;
    std::vector<std::vector<Point>> lines_;
    std::vector<Solid> solids_;
    std::vector<Box> texts_;
    /// Built by the first question, as most charts never ask.
    std::optional<BoxGrid> grid_;
    std::vector<Thing> things_;
};

} // namespace legible
