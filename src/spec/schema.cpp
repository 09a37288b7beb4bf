#include "json/writer.hpp"
#include "spec/chart_fields.hpp"
#include "spec/chart_json.hpp"
#include "spec/mark_fields.hpp"
#include "spec/read_fields.hpp"
#include "spec/step_fields.hpp"
#include "spec/table_fields.hpp"
#include "spec/write.hpp"

namespace legible::spec {
namespace {

using json::Writer;

template <class Type>
struct Of {};

void write_types(Writer& out, std::initializer_list<std::string_view> types) {
    out.key("type").begin_array();
    for (const std::string_view type : types) {
        out.string(type);
    }
    out.end_array();
}

void refer(Writer& out, std::string_view key, std::string_view definition) {
    out.key(key)
        .begin_object()
        .key("$ref")
        .string("#/$defs/" + std::string(definition))
        .end_object();
}

// Each of these writes the members of a schema, without its braces.
void describe(Writer& out, Of<bool> /*type*/) {
    out.key("type").string("boolean");
}
void describe(Writer& out, Of<double> /*type*/) {
    out.key("type").string("number");
}
void describe(Writer& out, Of<std::string> /*type*/) {
    out.key("type").string("string");
}
void describe(Writer& out, Of<std::size_t> /*type*/) {
    out.key("type").string("integer").key("minimum").integer(0);
}
void describe(Writer& out, Of<Value> /*type*/) {
    write_types(out, {"string", "number", "null"});
}
void describe(Writer& out, Of<PositionChannel> /*type*/) {
    write_types(out, {"string", "number", "null", "array"});
    out.key("minItems").integer(1).key("items").begin_object().key("type").string("string");
    out.end_object();
}
void describe(Writer& out, Of<std::vector<Formula>> /*type*/) {
    out.key("type").string("object").key("additionalProperties").begin_object();
    out.key("type").string("string").end_object();
}
void describe(Writer& out, Of<Label> /*type*/) {
    out.key("$ref").string("#/$defs/label");
}

void describe(Writer& out, Of<Toggle> /*type*/) {
    out.key("enum").begin_array().boolean(true).boolean(false).string("auto").end_array();
}

template <Named Enum>
void describe(Writer& out, Of<Enum> /*type*/) {
    out.key("enum").begin_array();
    for (const std::string_view name : names<Enum>) {
        out.string(name);
    }
    out.end_array();
}

template <Described Struct>
void describe(Writer& out, Of<Struct> type);

template <class Item>
void describe(Writer& out, Of<std::optional<Item>> /*type*/) {
    describe(out, Of<Item>());
}

template <class Item>
void describe(Writer& out, Of<std::vector<Item>> /*type*/) {
    describe(out.key("type").string("array").key("items").begin_object(), Of<Item>());
    out.end_object();
}

template <class Item>
void describe(Writer& out, Of<std::map<std::string, Item>> /*type*/) {
    describe(out.key("type").string("object").key("additionalProperties").begin_object(),
             Of<Item>());
    out.end_object();
}

template <class Struct, class Member>
void describe_member(Writer& out, Member Struct::* /*member*/) {
    describe(out.begin_object(), Of<Member>());
    out.end_object();
}

/// Leaves "properties" open for more.
template <Described Struct>
void begin_properties(Writer& out) {
    out.key("type")
        .string("object")
        .key("additionalProperties")
        .boolean(false)
        .key("properties")
        .begin_object();
    for_each_field<Struct>(
        [&](const auto& each) { describe_member(out.key(each.key), each.member); });
}

template <Described Struct>
void list_required(Writer& out) {
    std::vector<std::string> keys;
    for_each_field<Struct>([&](const auto& each) {
        if (each.presence == Presence::required) {
            keys.emplace_back(each.key);
        }
    });
    if (!keys.empty()) {
        write(out.key("required"), keys);
    }
}

template <Described Struct>
void describe(Writer& out, Of<Struct> /*type*/) {
    if constexpr (HasShorthand<Struct>) {
        describe_member(out.key("anyOf").begin_array(), shorthand<Struct>);
        begin_properties<Struct>(out.begin_object());
        out.end_object().end_object().end_array();
    } else {
        begin_properties<Struct>(out);
        list_required<Struct>(out.end_object());
    }
}

template <class Options, class Input>
void describe_mark(Writer& out, const MarkType<Options, Input>& type) {
    begin_properties<Options>(out.begin_object());
    out.key("type").begin_object().key("const").string(type.name).end_object();
    if constexpr (!std::is_same_v<Input, Image>) {
        refer(out, "data", "data");
        refer(out, "read", "read");
        refer(out, "transform", "transform");
    }
    if constexpr (!std::is_same_v<Input, Table>) {
        write_types(out.key("source").begin_object(), {"string", "object"});
        out.end_object();
    }
    out.end_object().key("required").begin_array().string("type").end_array().end_object();
}

void describe_transform(Writer& out) {
    begin_properties<Step>(out.key("type").string("array").key("items").begin_object());
    write_types(out.key("join").begin_object(), {"string", "array", "object"});
    out.key("items").begin_object().key("type").string("object").end_object();
    refer(out.end_object(), "read", "read");
    out.end_object().end_object();
}

void write_definitions(Writer& out) {
    write_types(out.key("data").begin_object(), {"string", "array", "object"});
    describe(out.end_object().key("read").begin_object(), Of<ReadOptions>());
    describe(out.end_object().key("table").begin_object(), Of<ExactTable>());
    describe_transform(out.end_object().key("transform").begin_object());
    describe<Label>(out.end_object().key("label").begin_object(), Of<Label>());
    out.end_object().key("mark").begin_object().key("oneOf").begin_array();
    std::apply([&](const auto&... type) { (describe_mark(out, type), ...); }, mark_types);
    out.end_array().end_object();
}

void describe_list(Writer& out, std::string_view key, std::string_view reference) {
    out.key(key).begin_object().key("type").string("array");
    out.key("items").begin_object().key("$ref").string(reference).end_object().end_object();
}

} // namespace
} // namespace legible::spec

std::string legible::chart_schema() {
    json::Writer out(4);
    out.begin_object().key("$schema").string("https://json-schema.org/draft/2020-12/schema");
    out.key("title").string("A legible chart");
    spec::begin_properties<Chart>(out);
    out.key("$schema").begin_object().key("type").string("string").end_object();
    out.key("version").begin_object().key("const").integer(spec::format_version).end_object();
    out.key("tables").begin_object().key("type").string("object");
    spec::refer(out, "additionalProperties", "table");
    spec::refer(out.end_object(), "data", "data");
    spec::refer(out, "read", "read");
    spec::refer(out, "transform", "transform");
    spec::describe_list(out, "marks", "#/$defs/mark");
    spec::describe_list(out, "charts", "#");
    spec::write_definitions(out.end_object().key("$defs").begin_object());
    return out.end_object().end_object().finish();
}
