#include "spec/mark_json.hpp"

#include "spec/data_json.hpp"
#include "spec/mark_fields.hpp"
#include "spec/read.hpp"
#include "spec/source_json.hpp"

#include <algorithm>

namespace legible::spec {
namespace {

template <class Options>
Mark read_as(const MarkType<Options>& type, const json::Node& node, const Table& inherited,
             const ParseOptions& parsing) {
    Options options;
    read(node, options, words("type", "data", "read"));
    return type.make(read_data(node, inherited, parsing), std::move(options));
}

Mark read_as(const MarkType<ImageOptions, Image>& type, const json::Node& node,
             const Table& /*inherited*/, const ParseOptions& parsing) {
    ImageOptions options;
    read(node, options, words("type", "source"));
    return type.make(read_image_source(node["source"], parsing), std::move(options));
}

Mark read_as(const MarkType<ShapeOptions, Shapes>& type, const json::Node& node,
             const Table& inherited, const ParseOptions& parsing) {
    ShapeOptions options;
    read(node, options, words("type", "source", "data", "read"));
    options.data = read_data(node, options.key.empty() ? Table() : inherited, parsing);
    return type.make(read_shape_source(node["source"], parsing), std::move(options));
}

} // namespace

Mark read_mark(const json::Node& node, const Table& inherited, const ParseOptions& options) {
    const std::string_view name = mark_type_names.at(read_choice(node["type"], mark_type_names));
    std::optional<Mark> mark;
    const auto read_if_named = [&](const auto& type) {
        if (type.name == name) {
            mark = read_as(type, node, inherited, options);
        }
    };
    std::apply([&](const auto&... type) { (read_if_named(type), ...); }, mark_types);
    return std::move(*mark);
}

bool mark_has_option(std::string_view type, std::string_view key) {
    const auto has = [&]<class Options, class Input>(const MarkType<Options, Input>& each) {
        return each.name == type && std::ranges::count(keys_of<Options>, key) > 0;
    };
    return std::apply([&](const auto&... each) { return (has(each) || ...); }, mark_types);
}

} // namespace legible::spec
