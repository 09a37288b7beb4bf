#pragma once

#include "render/device.hpp"

namespace legible::render {

/// Finds the dots and lines of a scene that are too many for a medium to take one by one.
class RasterFallback {
public:
    RasterFallback(const scene::Scene& scene, const Medium& medium);

    /// Neighbouring items of one kind, such as the series of a mark.
    struct Group {
        std::span<const scene::Item> items;
        bool as_picture = false;
    };

    /// The group with which these items start.
    Group first_group(std::span<const scene::Item> items) const;

private:
    double load_of(const scene::Item& item) const;

    Medium medium_;
    /// As shares of what the medium can take.
    double dot_load_ = 0;
    double line_load_ = 0;
};

} // namespace legible::render
