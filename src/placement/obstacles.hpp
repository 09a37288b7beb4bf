#pragma once

#include "geometry/box_grid.hpp"
#include "geometry/turned_box.hpp"
#include "mark/context/canvas.hpp"
#include "mark/labels/text.hpp"

namespace legible::placement {

/// How firmly an obstacle keeps something off.
enum class Blocking : std::uint8_t {
    never,
    where_possible, ///< A mark: it gives way when there is no other place.
    always,
};

struct Obstacle {
    enum class Shape : std::uint8_t { marker, segment, box, turned_box };

    Shape shape = Shape::box;
    Blocking labels = Blocking::always;
    Blocking leaders = Blocking::always;
    /// A marker's centre twice, the ends of a segment, a box's top left and bottom right, or the
    /// middles of a turned box's ends.
    Segment ends{};
    /// A marker's; half the height of a turned box.
    double radius = 0;
    /// How far labels keep from it.
    Size air{};
    /// The colour of a box on which a label may lie.
    std::optional<Color> fill{};

    bool is_plain_marker() const { return shape == Shape::marker && labels != Blocking::always; }
    /// Whether it keeps a label out of that box.
    bool meets(const Box& label) const;
    bool meets(const TurnedBox& label) const;
    /// Of a box, turned or not, with its air.
    TurnedBox turned() const;
    Box box() const { return grown(bounds(ends), radius); }
    Box box_with_air() const { return grown(box(), air.width, air.height); }
};

/// Which marks a label may lie on.
enum class Covering {
    nothing,
    boxes,
    any_mark,
    all_but_labels, ///< Regions and named dots too; only text and leaders are in its way.
};

/// Everything in a panel that labels or leaders keep off, for all strategies.
class Obstacles {
public:
    explicit Obstacles(const Box& frame) : frame_(frame) {}

    void add_mark(const MarkContents& contents);
    /// A region that no label enters.
    void add_region(const Box& box);
    /// A dot that is yet to be named, and that no label hides.
    void add_named_dot(Point center, double radius);
    /// The part of a marker that even a relaxed label spares, once the marker has been named.
    void add_named_core(const Box& box);
    /// Level text, such as a legend.
    void add_text(const Box& box);
    /// Text at any angle that is centred in that box.
    void add_label(const LabelText& text, const Box& box);
    void add_leader(std::span<const Point> leader);

    const std::vector<Obstacle>& all() const { return all_; }
    /// What marks charge the leaders of callouts; may be empty.
    const LeaderCost& leader_cost() const { return leader_cost_; }

    bool blocks_label(const Box& box, Covering covering = Covering::nothing);
    bool blocks_label(const TurnedBox& box, Covering covering = Covering::nothing);
    /// Whether it meets something that always blocks leaders.
    bool blocks_leader(std::span<const Point> leader);
    /// Whether it crosses a mark's line, other than one that it starts on.
    bool crosses_line(const Segment& probe);
    /// The radius of the largest marker that is centred there, or 0.
    double marker_radius_at(Point center);
    /// Whether a label within that marker meets a line, and nothing but lines that the marker hides
    /// or that run through its centre.
    bool has_only_lines_under(const Box& label, Point marker);
    /// The text that covers a point, with its air.
    std::optional<Box> text_at(Point point);
    /// The point itself or, as no leader could set out from under text, that text's nearest edge.
    Point leader_start(Point point);
    /// The colour of the topmost bar that holds the whole box.
    std::optional<Color> fill_under(const Box& box);

private:
    void add_dots(const scene::Dots& dots);
    void add_line(std::span<const Point> points);
    void add_box(const Box& box, Blocking labels, std::optional<Color> fill);
    bool any_near(const Box& region, const auto& test);

    Box frame_;
    std::vector<Obstacle> all_;
    LeaderCost leader_cost_;
    /// Without these, some questions need no index.
    bool has_fills_ = false;
    bool has_text_ = false;
    /// Holds the first `indexed_`. Questions bring it up to date, as most charts ask none.
    std::optional<BoxGrid> grid_;
    std::uint32_t indexed_ = 0;
};

} // namespace legible::placement
