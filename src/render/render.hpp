#pragma once

#include "scene/scene.hpp"

#include <legible/limits.hpp>
#include <legible/output.hpp>

#include <span>
#include <string>

/// Cairo's context, declared here to spare its header.
using cairo_t = struct _cairo;

namespace legible::render {

std::string png(const scene::Scene& scene, const PngOptions& options, const Limits& limits);

/// A page for each scene, with a bookmark for each when there are several.
std::string pdf(std::span<const scene::Scene* const> pages, const PdfOptions& options);

std::string svg(const scene::Scene& scene, const SvgOptions& options);

/// Paints at the context's origin, one user unit to a pixel, and leaves its state as it was.
void paint(const scene::Scene& scene, cairo_t* context);

} // namespace legible::render
