#pragma once

#include "scene/scene.hpp"
#include "text/shaper.hpp"

#include <legible/labels.hpp>

#include <array>
#include <functional>

namespace legible {

using LeaderCost = std::function<double(std::span<const Point>)>;

/// A position that a mark offers for its label.
struct Seat {
    Box box;
    /// The colour of the bar, slice or cell under it, if it lies on one.
    std::optional<Color> ground{};
    std::vector<Point> leader{};
};

/// Which labeler takes a label that has no seat, or whose seats are all taken.
enum class Route {
    none, ///< It is dropped.
    scatter,
    boundary,
    line,
    series_end, ///< Stacked beyond the right edge of the panel.
};

/// A label that a mark wants. Layout places those of all marks together.
struct LabelRequest {
    const Label* options = nullptr;
    std::size_t mark = 0;
    std::size_t row = 0;
    /// The mark's own number for the dot, bar or series that is named.
    std::size_t item = 0;
    /// The mark's type, which names its seated labels in the report.
    std::string_view mark_type{};
    double priority = 0;

    typeset::TextStyle style{};
    typeset::ShapedText shaped{};
    /// A quieter second text, such as a slice's share: after the first, or under it.
    std::optional<typeset::ShapedText> detail{};
    bool detail_below = false;
    /// The user's colour, which overrides the mark's `ink`.
    std::optional<Color> color{};
    Color ink{};
    Color fill = transparent;
    bool halo = true;
    /// Degrees clockwise: 0, 90 or -90.
    double rotate = 0;

    /// Tried first, in order.
    std::vector<Seat> seats{};
    Route route = Route::scatter;

    /// The marker that the label names.
    Point anchor{};
    double radius = 0;
    /// The marker's colour, when the label may lie inside it.
    std::optional<Color> ground{};
    label::Direction direction = label::Direction::any;
    double max_leader = std::numeric_limits<double>::infinity();
    bool always_leader = false;
    /// Runs the leader on to the anchor, and ends it in an arrowhead.
    bool arrow = false;
    /// Nothing is drawn at the anchor, so a leader gets a small dot to start from.
    bool marks_anchor = false;
    /// What a boundary leader costs beyond its length, in pixels; may be empty.
    LeaderCost leader_cost{};
    std::optional<Point> pinned_center{};
    std::optional<Box> within{};

    /// The two texts together, before any turning.
    Size text_size() const;
    /// The box that is drawn: turned, and with its filled background.
    Size size() const;
    /// From the top left of the first text, and of the second, to that of both together.
    Point text_offset() const;
    Point detail_offset() const;

    /// Wraps the text to at most that width, unless the user chose one.
    void wrap(typeset::Shaper& shaper, double width, typeset::Align align);
};

/// Copies in smaller type, though not below what can be read, nor where the user chose the size.
std::vector<LabelRequest> shrunk(std::span<const LabelRequest> requests, double factor,
                                 typeset::Shaper& shaper);

/// The sizes of type to try, as shares of the usual one.
inline constexpr std::array type_scales{1.0, 10.0 / 11, 9.0 / 11};

using LabelsFit = std::function<bool(std::span<const LabelRequest>)>;

/// Sets the labels in the largest type in which they fit. If there is none, returns false and
/// leaves them as they were.
bool shrink_until(std::span<LabelRequest> requests, typeset::Shaper& shaper, const LabelsFit& fit);

} // namespace legible
