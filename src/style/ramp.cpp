#include "style/ramp.hpp"

#include <algorithm>

namespace legible {

std::vector<Color> scheme_colors(ColorScheme scheme) {
    switch (scheme) {
    case ColorScheme::blues:
        return {rgb(0xeaf2fb), rgb(0xb3d2ef), rgb(0x6faadf), rgb(0x2f7bc2), rgb(0x0f3f78)};
    case ColorScheme::greys:
        return {rgb(0xeeeeee), rgb(0x1a1a1a)};
    case ColorScheme::diverging:
        return {rgb(0x174f92), rgb(0x4b92cf), rgb(0xa9cce8), rgb(0xf3f1ee),
                rgb(0xf5b9a0), rgb(0xdb6a4f), rgb(0x9f1a1c)};
    case ColorScheme::automatic:
    case ColorScheme::viridis:
        break;
    }
    // Smith and van der Walt's viridis (CC0), at ten points.
    return {rgb(0x440154), rgb(0x482878), rgb(0x3e4989), rgb(0x31688e), rgb(0x26828e),
            rgb(0x1f9e89), rgb(0x35b779), rgb(0x6ece58), rgb(0xb5de2b), rgb(0xfde725)};
}

Color color_along(std::span<const Color> stops, double fraction) {
    const std::size_t last = stops.size() - 1;
    const double position =
        (fraction > 0 ? std::min(fraction, 1.0) : 0) * static_cast<double>(last);
    const auto below = static_cast<std::size_t>(position);
    return mixed(stops[below], stops[std::min(below + 1, last)],
                 position - static_cast<double>(below));
}

} // namespace legible
