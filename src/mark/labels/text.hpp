#pragma once

#include "geometry/turned_box.hpp"
#include "text/shaper.hpp"

#include <memory>

namespace legible {

/// What a label says, as it is now set. Cheap to copy.
struct LabelText {
    using Shaped = std::shared_ptr<const typeset::ShapedText>;

    typeset::TextStyle style{};
    Shaped main{};
    /// A quieter second text, such as a slice's share: after the first, or under it. May be null.
    Shaped detail{};
    bool detail_below = false;
    /// Whether there is a filled box round it.
    bool padded = false;
    /// Degrees clockwise.
    double rotate = 0;

    /// Other text in this one's style, with its lines evened out.
    Shaped shape(std::string_view text, typeset::Shaper& shaper, double width = HUGE_VAL,
                 typeset::Align align = typeset::Align::left) const;

    const std::string& string() const { return main->text; }
    std::size_t lines() const { return main->lines.size(); }
    /// The two texts together, before any turning.
    Size text_size() const;
    /// With its padding.
    Size unturned_size() const;
    /// The upright box round it, once it is turned.
    Size size() const;
    /// Its own rectangle, when it is centred in that box.
    TurnedBox shape_in(const Box& box) const {
        return {box.center(), unturned_size(), Turn(rotate)};
    }
    /// From the top left of both texts together to that of the first, and of the second.
    Point main_offset() const;
    Point detail_offset() const;
};

} // namespace legible
