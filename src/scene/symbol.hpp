#pragma once

namespace legible {

/// The shape of a dot.
enum class Symbol { circle, square, triangle, diamond, cross, star };

} // namespace legible
