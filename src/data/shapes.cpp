#include "data/geojson.hpp"
#include "data/topojson.hpp"
#include "json/parse_packed.hpp"
#include "support/files.hpp"
#include "support/messages.hpp"

#include <legible/error.hpp>

#include <algorithm>

namespace legible {
namespace data {
namespace {

Shapes::Contents read_either_format(const json::Node& root, const ReadOptions& options) {
    if (root["type"].string() == "Topology") {
        return read_topojson(root, options);
    }
    Shapes::Contents contents;
    contents.objects.push_back(read_geojson(root, options));
    return contents;
}

} // namespace

const Features& features_of(const Shapes& shapes, std::string_view object,
                            const std::string& place) {
    constexpr std::size_t most_listed = 12;
    const auto& [objects, names] = shapes.contents();
    if (object.empty() && objects.size() == 1) {
        return objects.front();
    }
    if (names.empty()) {
        throw Error("only TopoJSON has objects to choose from, and the source is GeoJSON", place);
    }
    const auto found = std::ranges::find(names, object);
    if (found == names.end()) {
        const std::string trouble =
            object.empty() ? "name one of the topology's objects: "
                           : "the topology has no object " + in_quotes(object) + ", only ";
        throw Error(trouble + quoted_list(names, most_listed), place);
    }
    return objects[static_cast<std::size_t>(found - names.begin())];
}

Shapes shapes_from_json(const json::Value& value, const Limits& limits, const std::string& place,
                        const std::stop_token& stop) {
    try {
        return Shapes(std::make_shared<Shapes::Contents>(
            read_either_format(json::Node(value), {.limits = limits, .stop = stop})));
    } catch (const Error& error) {
        throw Error(error.cause(),
                    place + (place.empty() || error.place().empty() ? "" : ": ") + error.place(),
                    error.kind());
    }
}

} // namespace data

namespace {

Shapes shapes_from_text(std::string_view text, const Limits& limits, const std::string& source,
                        const std::stop_token& stop) {
    return data::shapes_from_json(json::parse_packed(text, limits.json_depth, source, 1, stop),
                                  limits, source, stop);
}

} // namespace

const Table& Shapes::properties() const {
    return properties({});
}

const Table& Shapes::properties(std::string_view object) const {
    return data::features_of(*this, object).properties;
}

const std::vector<std::string>& Shapes::objects() const {
    return contents_->names;
}

Shapes read_shapes(const std::filesystem::path& file, const Limits& limits) {
    return read_shapes(file, limits, {});
}

Shapes read_shapes(const std::filesystem::path& file, const Limits& limits,
                   const std::stop_token& stop) {
    return shapes_from_text(read_file(file, limits.file_bytes, stop), limits,
                            file_name_for_message(file), stop);
}

Shapes parse_shapes(std::string_view text, const Limits& limits) {
    return parse_shapes(text, limits, {});
}

Shapes parse_shapes(std::string_view text, const Limits& limits, const std::stop_token& stop) {
    check_limit(text.size(), limits.file_bytes, "file_bytes");
    return shapes_from_text(text, limits, {}, stop);
}

} // namespace legible
