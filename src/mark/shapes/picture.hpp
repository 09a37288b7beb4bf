#pragma once

#include "mark/image_contents.hpp"
#include "scene/scene.hpp"

namespace legible {

/// How much detail each part of a picture has, on a coarse grid.
class Busyness {
public:
    explicit Busyness(const scene::Bitmap& bitmap);

    /// The length of a line over the picture drawn in `box`, each stretch weighted from 0 where
    /// the picture is plain to 1 where it is busiest.
    double along(std::span<const Point> line, const Box& box) const;

private:
    std::size_t columns_;
    std::size_t rows_;
    std::vector<double> detail_;
};

/// The picture mirrored left to right, top to bottom, or both.
scene::Bitmap mirrored(scene::Bitmap bitmap, bool sideways, bool upside_down);

} // namespace legible
