#include "spec/mark_json.hpp"

#include "data/geojson.hpp"
#include "mark/definition.hpp"
#include "spec/encode.hpp"
#include "spec/mark_fields.hpp"
#include "spec/read.hpp"
#include "spec/source_json.hpp"
#include "spec/step_json.hpp"

#include <algorithm>
#include <utility>

namespace legible::spec {
namespace {

template <class Options>
Mark read_as(const MarkType<Options>& type, const json::Node& node, const DataScope& scope,
             const ParseOptions& parsing) {
    Options options;
    read(node, options, words("type", "data", "read", "transform"));
    options.transform = read_transform(node, scope, parsing);
    return type.make(read_data(node, scope, parsing), std::move(options));
}

Mark read_as(const MarkType<ImageOptions, Image>& type, const json::Node& node,
             const DataScope& /*scope*/, const ParseOptions& parsing) {
    ImageOptions options;
    read(node, options, words("type", "source"));
    return type.make(read_image_source(node["source"], parsing), std::move(options));
}

Mark read_as(const MarkType<ShapeOptions, Shapes>& type, const json::Node& node,
             const DataScope& scope, const ParseOptions& parsing) {
    ShapeOptions options;
    read(node, options, words("type", "source", "data", "read", "transform"));
    options.transform = read_transform(node, scope, parsing);
    // Without a key, the chart's data is meant for its other marks.
    const DataScope own_only{.outer = &scope};
    options.data = read_data(node, options.key.empty() ? own_only : scope, parsing);
    const Shapes source = read_shape_source(node["source"], parsing);
    data::features_of(source, options.object, node.path() + ".object");
    return type.make(source, std::move(options));
}

template <class Options>
void add_mark(json::Object& members, const MarkType<Options>& /*type*/,
              const Mark::Definition& mark, const WrittenScope& scope) {
    scope.add_data(members, mark.table);
    add_fields(members, std::any_cast<const Options&>(mark.options));
}

void add_mark(json::Object& members, const MarkType<ImageOptions, Image>& /*type*/,
              const Mark::Definition& mark, const WrittenScope& /*scope*/) {
    const auto& input = std::any_cast<const ImageInput&>(mark.options);
    add_fields(members, input.options);
    members.push_back({"source", encode_image_source(input.source)});
}

void add_mark(json::Object& members, const MarkType<ShapeOptions, Shapes>& /*type*/,
              const Mark::Definition& mark, const WrittenScope& scope) {
    const auto& input = std::any_cast<const ShapeInput&>(mark.options);
    (input.options.key.empty() ? WrittenScope{scope.tables} : scope)
        .add_data(members, input.options.data);
    // The chosen object alone is written, as GeoJSON.
    ShapeOptions options = input.options;
    const data::Features& features =
        data::features_of(input.source, std::exchange(options.object, {}));
    add_fields(members, options);
    members.push_back({"source", data::to_geojson(features)});
}

void for_each_mark_type(const auto& visit) {
    std::apply([&](const auto&... type) { (visit(type), ...); }, mark_types);
}

} // namespace

Mark read_mark(const json::Node& node, const DataScope& scope, const ParseOptions& options) {
    const std::string_view name = mark_type_names.at(read_choice(node["type"], mark_type_names));
    std::optional<Mark> mark;
    for_each_mark_type([&](const auto& type) {
        if (type.name == name) {
            mark = read_as(type, node, scope, options);
        }
    });
    return std::move(*mark);
}

json::Value encode_mark(const Mark& mark, const WrittenScope& scope) {
    const Mark::Definition& definition = mark.definition();
    json::Object members{{"type", {std::string(definition.traits.type)}}};
    for_each_mark_type([&](const auto& type) {
        if (type.name == definition.traits.type) {
            add_mark(members, type, definition, scope);
        }
    });
    add_transform(members, definition.transform, *scope.tables);
    return {std::move(members)};
}

std::vector<std::string_view> table_marks(std::string_view with_key) {
    std::vector<std::string_view> found;
    for_each_mark_type([&]<class Options, class Input>(const MarkType<Options, Input>& type) {
        const bool has_key = with_key.empty() || std::ranges::count(keys_of<Options>, with_key) > 0;
        if (std::is_same_v<Input, Table> && has_key) {
            found.push_back(type.name);
        }
    });
    return found;
}

} // namespace legible::spec
