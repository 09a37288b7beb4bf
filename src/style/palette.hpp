#pragma once

#include "style/color.hpp"

#include <span>
#include <vector>

namespace legible {

/// How different two opaque colours look: their distance in Oklab, where black is 1 from white.
double difference(Color a, Color b);

/// Whether a reader could take one for the other, on marks that are small or far apart.
bool are_confusable(Color a, Color b);

/// `count` colours that show on `paper`, each as unlike those `taken`, and those before it, as a
/// colour can be.
std::vector<Color> distinct_colors(std::size_t count, std::span<const Color> taken, Color paper);

} // namespace legible
