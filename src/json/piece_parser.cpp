#include "json/piece_parser.hpp"

#include <simdjson.h>

namespace legible::json {
namespace {

using simdjson::dom::element;
using simdjson::dom::element_type;

Kind kind_of(element parsed) {
    switch (parsed.type()) {
    case element_type::NULL_VALUE:
        return Kind::null;
    case element_type::BOOL:
        return Kind::boolean;
    case element_type::STRING:
        return Kind::string;
    case element_type::ARRAY:
        return Kind::list;
    case element_type::OBJECT:
        return Kind::object;
    default:
        return Kind::number;
    }
}

/// Rows are alike, so a value that is overwritten seldom needs new memory.
template <class Content>
Content& reused_as(Value& value) {
    Content* held = std::get_if<Content>(&value.content);
    return held ? *held : value.content.emplace<Content>();
}

void overwrite(Value& value, element parsed);

void overwrite(Array& list, simdjson::dom::array items) {
    std::size_t count = 0;
    for (const element item : items) {
        overwrite(count < list.size() ? list[count] : list.emplace_back(), item);
        ++count;
    }
    list.resize(count);
}

void overwrite(Object& object, simdjson::dom::object members) {
    std::size_t count = 0;
    for (const auto [key, item] : members) {
        Member& member = count < object.size() ? object[count] : object.emplace_back();
        if (member.key != key) {
            member.key = key;
        }
        overwrite(member.value, item);
        ++count;
    }
    object.resize(count);
}

void overwrite(Value& value, element parsed) {
    switch (kind_of(parsed)) {
    case Kind::null:
        value.content = nullptr;
        break;
    case Kind::boolean:
        value.content = parsed.get_bool().value_unsafe();
        break;
    case Kind::number:
        reused_as<double>(value) = parsed.get_double().value_unsafe();
        break;
    case Kind::string:
        reused_as<std::string>(value) = parsed.get_string().value_unsafe();
        break;
    case Kind::list:
        overwrite(reused_as<Array>(value), parsed.get_array().value_unsafe());
        break;
    case Kind::object:
        overwrite(reused_as<Object>(value), parsed.get_object().value_unsafe());
        break;
    }
}

} // namespace

struct PieceParser::Contents {
    simdjson::dom::parser parser;
    Value value;
    bool is_ready = false;

    std::optional<element> parsed(std::string_view text) {
        element root;
        if (!is_ready || parser.parse(text.data(), text.size()).get(root) != simdjson::SUCCESS) {
            return std::nullopt;
        }
        return root;
    }
};

PieceParser::PieceParser(std::size_t most_depth) : contents_(std::make_unique<Contents>()) {
    // simdjson refuses this depth itself, and does not count an empty list or object.
    const std::size_t depth = std::min(most_depth, simdjson::DEFAULT_MAX_DEPTH);
    contents_->is_ready =
        depth > 1 && contents_->parser.allocate(usual_piece_bytes, depth) == simdjson::SUCCESS;
}

PieceParser::~PieceParser() = default;

const Value* PieceParser::parse(std::string_view text) {
    const std::optional<element> root = contents_->parsed(text);
    if (!root) {
        return nullptr;
    }
    overwrite(contents_->value, *root);
    return &contents_->value;
}

std::optional<KindCounts> PieceParser::count_kinds(std::string_view text) {
    const std::optional<element> root = contents_->parsed(text);
    if (!root) {
        return std::nullopt;
    }
    KindCounts counts;
    if (simdjson::dom::array items; root->get(items) == simdjson::SUCCESS) {
        for (const element item : items) {
            counts.note(kind_of(item));
        }
    } else if (simdjson::dom::object members; root->get(members) == simdjson::SUCCESS) {
        for (const simdjson::dom::key_value_pair member : members) {
            counts.note(kind_of(member.value));
        }
    }
    return counts;
}

} // namespace legible::json
