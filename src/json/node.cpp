#include "json/node.hpp"

#include "support/messages.hpp"

#include <legible/error.hpp>

#include <cmath>

namespace legible::json {
namespace {

template <class Content>
const Content& expect(const Content* content, const Node& node, std::string_view expected) {
    if (!content) {
        node.fail_expecting(expected);
    }
    return *content;
}

} // namespace

bool Node::boolean() const {
    return expect(value_->boolean(), *this, "true or false");
}

double Node::number() const {
    return expect(value_->number(), *this, "a number");
}

std::size_t Node::count() const {
    const double* amount = value_->number();
    if (!amount || *amount < 0 || *amount > largest_count || *amount != std::trunc(*amount)) {
        fail_expecting("a whole number from 0 to " + std::to_string(largest_count));
    }
    return static_cast<std::size_t>(*amount);
}

const std::string& Node::string() const {
    return expect(value_->string(), *this, "text");
}

const Array& Node::array() const {
    return expect(value_->array(), *this, "a list");
}

List Node::list() const {
    if (!value_->is_list()) {
        fail_expecting("a list");
    }
    return List(*value_);
}

const Object& Node::object() const {
    return expect(value_->object(), *this, "an object");
}

bool Node::has(std::string_view key) const {
    const Value* found = value_->find(key);
    return found != nullptr && !found->is_null();
}

Node Node::operator[](std::string_view key) const {
    for (const Member& member : object()) {
        if (member.key == key) {
            return {*this, member};
        }
    }
    fail("the key " + in_quotes(key) + " is missing");
}

std::string Node::path() const {
    if (!parent_) {
        return {};
    }
    const std::string above = parent_->path();
    if (!key_) {
        return above + "[" + std::to_string(index_) + "]";
    }
    constexpr std::size_t longest_key = 60;
    return above + (above.empty() ? "" : ".") + printable(key_->substr(0, longest_key));
}

void Node::fail(const std::string& cause) const {
    throw Error(cause, path());
}

void Node::fail_expecting(std::string_view expected) const {
    fail("expected " + std::string(expected) + ", but found " + value_->description());
}

} // namespace legible::json
