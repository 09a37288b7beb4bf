#pragma once

#include <legible/by_name.hpp>

#include <cstddef>

namespace legible {

/// The largest job that is accepted. Past a limit a call throws an Error of kind `limit` that
/// names the field, before it spends the time or the memory.
struct Limits {
    ByName by_name = ByName();
    /// Pixels of a picture: width × height × scale².
    std::size_t pixels = 64'000'000;
    /// Bytes of one data, image, font or JSON file, whether it is read or given as bytes.
    std::size_t file_bytes = 1'000'000'000;
    /// Bytes of the body of one request. Only `legible-server` reads it.
    std::size_t body_bytes = 16'000'000;
    /// Levels of nesting in JSON.
    std::size_t json_depth = 64;
    /// Rows of a table.
    std::size_t rows = 10'000'000;
    /// Columns of a table.
    std::size_t columns = 20'000;
    /// Marks in a chart, and charts on a page.
    std::size_t marks = 200;
    /// Labels in a chart.
    std::size_t labels = 50'000;
    /// Bytes of one piece of drawn text.
    std::size_t text_bytes = 10'000;
    /// Distinct values on a category axis, or in a legend.
    std::size_t categories = 5'000;
    /// Panels of a faceted chart.
    std::size_t facets = 200;
    /// Ticks on one axis.
    std::size_t ticks = 1'000;
    /// Bins of a histogram.
    std::size_t bins = 10'000;
    /// Pixels of an image that a chart shows.
    std::size_t image_pixels = 50'000'000;
    /// Bytes that the transforms of one chart or page may build, all steps together.
    std::size_t transform_bytes = 500'000'000;
    /// Points of the shapes in one TopoJSON file, once its shared arcs are written out.
    std::size_t shape_points = 20'000'000;
};

} // namespace legible
