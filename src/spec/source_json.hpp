#pragma once

#include "json/node.hpp"

#include <legible/image.hpp>
#include <legible/json.hpp>
#include <legible/shapes.hpp>

namespace legible::spec {

/// An image's "source": a path, or a `data:` URI in base64.
Image read_image_source(const json::Node& source, const ParseOptions& options);
json::Value encode_image_source(const Image& image);

/// A shape's "source": a path, or the GeoJSON or TopoJSON itself.
Shapes read_shape_source(const json::Node& source, const ParseOptions& options);

} // namespace legible::spec
