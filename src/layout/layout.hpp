#pragma once

#include "scene/scene.hpp"

#include <legible/figure.hpp>

namespace legible {

struct Figure::Contents {
    scene::Scene scene;
    Report report;
    Limits limits;
};

} // namespace legible
