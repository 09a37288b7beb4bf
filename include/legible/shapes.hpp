#pragma once

#include <legible/by_name.hpp>
#include <legible/export.hpp>
#include <legible/limits.hpp>
#include <legible/marks.hpp>

#include <filesystem>
#include <memory>
#include <optional>
#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

namespace legible {

/// The features of a GeoJSON document, or the objects of a TopoJSON one.
/// Immutable, and cheap to copy.
class LEGIBLE_API Shapes {
public:
    /// A row for each feature: its properties that are not lists or objects, and its "id".
    /// Throws Error, which lists them, for a topology of several objects.
    const Table& properties() const;
    /// The same, for one object of a topology.
    const Table& properties(std::string_view object) const;
    /// The names of a topology's objects, in the file's order; none for GeoJSON.
    const std::vector<std::string>& objects() const;

    /// Private to the library.
    struct Contents;
    explicit Shapes(std::shared_ptr<const Contents> contents) : contents_(std::move(contents)) {}
    const Contents& contents() const { return *contents_; }

private:
    std::shared_ptr<const Contents> contents_;
};

/// Reads GeoJSON or TopoJSON. Throws Error, with the path of the value, when it is malformed.
LEGIBLE_API Shapes read_shapes(const std::filesystem::path& file, const Limits& limits = {});
/// The same, but throws an Error of kind `cancelled` once `stop` is triggered.
LEGIBLE_API Shapes read_shapes(const std::filesystem::path& file, const Limits& limits,
                               const std::stop_token& stop);

/// As `read_shapes`, from the text of a file.
LEGIBLE_API Shapes parse_shapes(std::string_view text, const Limits& limits = {});
/// The same, but throws an Error of kind `cancelled` once `stop` is triggered.
LEGIBLE_API Shapes parse_shapes(std::string_view text, const Limits& limits,
                                const std::stop_token& stop);

/// The options of `shape`. Columns are the features' properties, or with `key` those of `data`.
struct ShapeOptions {
    ByName by_name = ByName();
    /// Values to show, a row for each feature; features without a row are grey.
    Table data{};
    /// The property that matches a feature to its row of `data`.
    std::string key{};
    /// The column of `data` that holds the same; `key` by default.
    std::string data_key{};
    /// A column for the colour scale, or a CSS colour: of regions, lines and points alike.
    Channel color{};
    /// From 0 to 1; 1 by default.
    std::optional<double> opacity{};
    /// A CSS colour for the borders of regions; the background's by default.
    std::string outline{};
    /// Pixels, of borders and lines; 0.75 and 1.5 by default.
    std::optional<double> width{};
    /// Names each feature: a region inside it where that fits, otherwise nearby or in a callout.
    Label label{};
    /// Steps that `data` goes through first. Without `key`, the properties do, and only `derive`.
    std::vector<Step> transform{};
    /// The object of a topology to show, if it has several.
    std::string object{};
};

/// Regions, lines and points at a fixed aspect ratio, in the chart's `projection`. Throws Error
/// if `object` does not pick one of the source's.
LEGIBLE_API Mark shape(const Shapes& source, ShapeOptions options = {});

} // namespace legible
