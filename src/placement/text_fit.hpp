#pragma once

#include "placement/pending.hpp"

#include <array>
#include <functional>

namespace legible::placement {

/// The sizes of type to try, as shares of the usual one.
inline constexpr std::array type_scales{1.0, 10.0 / 11, 9.0 / 11};
inline constexpr double least_readable_size = 9;

/// The forms that labels may take. They are tried from the most readable to the least: each width
/// at each scale, and then all of that turned.
struct TextForms {
    /// Labels wrap between words to stay within each in turn; not turned ones, which would widen.
    std::vector<double> widths{HUGE_VAL};
    /// A longer word is broken.
    double most_width = HUGE_VAL;
    typeset::Align align = typeset::Align::left;
    bool may_shrink = false;
    /// Whether to turn a label, which is given as turned. When empty, none is.
    std::function<bool(const PendingLabel&)> turns{};
    /// Whether labels that fit in no form take the last, or stay as they were.
    bool keeps_last = false;
};

using LabelsFit = std::function<bool(std::span<const PendingLabel>)>;

/// Gives the labels the first form in which they fit, and says whether there was one.
bool fit_text(std::span<PendingLabel> labels, const TextForms& forms, const LabelsFit& fit,
              const ChartContext& context);

/// No width, then widths below `widest`, each `step` times the last, to the first not above
/// `narrowest`.
std::vector<double> narrowing(double widest, double step, double narrowest);

// The steps of the search. Each leaves alone a width or a size that the user chose.

/// Wraps between words to `width`, and within a word past `most_width`.
void wrap(PendingLabel& label, double width, typeset::Shaper& shaper, double most_width = HUGE_VAL,
          typeset::Align align = typeset::Align::left);
/// Takes smaller type, though not below what can be read.
void shrink(PendingLabel& label, double scale, typeset::Shaper& shaper);
/// Sets the same lines at any size; for a user who asked for sizes to be tried.
void resize(PendingLabel& label, double size, typeset::Shaper& shaper);
/// Aligns the lines of a label in a box with the side on which `x` lies, or else centres them.
void align_towards(PendingLabel& label, const Box& box, double x);
/// Shifts the lines of a label in a box so that the nearest has ink beside that point.
void align_ink(PendingLabel& label, const Box& box, Point near);

double largest_font(std::span<const PendingLabel> labels);

} // namespace legible::placement
