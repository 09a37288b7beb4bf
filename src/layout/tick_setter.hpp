#pragma once

#include "layout/tick_labels.hpp"

namespace legible {

/// The least pixels between two labels side by side.
inline constexpr double between_ticks = 8;

/// How a run of tick labels is set.
struct TickSetting {
    typeset::Wrapping wrapping;
    double angle = 0;
};

/// Sets the labels of one axis: flat, wrapped or turned.
class TickSetter {
public:
    TickSetter(const PositionScale& scale, const TickEdge& edge, const ChartContext& context);

    const PositionScale& scale() const { return *scale_; }
    const TickEdge& edge() const { return edge_; }
    bool is_horizontal() const { return edge_.side == Side::bottom; }
    /// Whether they are the user's own texts, or categories without an order of their own.
    bool are_names() const { return names_; }
    double line_height() const { return line_height_; }
    double widest_word(const Tick& tick) const;

    typeset::ShapedText shape(const std::string& text, typeset::Wrapping wrapping) const;
    scene::Text positioned(typeset::ShapedText shaped, double position, double angle) const;
    /// As many lines as a band of that thickness holds.
    typeset::Wrapping wrapping_in(double length, double thickness) const;

    // Each gives the labels at their ticks, or nothing if neighbours `pitch` apart would touch.

    std::optional<TickLabels> try_setting(std::span<const Tick> ticks, double pitch,
                                          const TickSetting& setting) const;
    /// Wrapped, along a horizontal axis.
    std::optional<TickLabels> try_flat(std::span<const Tick> ticks, double pitch) const;
    /// Slanted, or else upright.
    std::optional<TickLabels> try_turning(std::span<const Tick> ticks, double pitch) const;

private:
    const PositionScale* scale_;
    TickEdge edge_;
    const ChartContext* context_;
    typeset::TextStyle style_;
    bool names_;
    double line_height_ = 0;
};

} // namespace legible
