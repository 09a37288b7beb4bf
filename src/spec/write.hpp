#pragma once

#include "json/writer.hpp"
#include "spec/fields.hpp"

#include <legible/geometry.hpp>

#include <concepts>
#include <optional>
#include <vector>

namespace legible::spec {

inline void write(json::Writer& out, bool value) {
    out.boolean(value);
}
inline void write(json::Writer& out, double value) {
    out.number(value);
}
inline void write(json::Writer& out, const std::string& value) {
    out.string(value);
}
void write(json::Writer& out, std::unsigned_integral auto value) {
    out.integer(value);
}

inline void write(json::Writer& out, Point point) {
    out.begin_array().number(point.x).number(point.y).end_array();
}

inline void write(json::Writer& out, const Box& box) {
    out.begin_array().number(box.x0).number(box.y0).number(box.x1).number(box.y1).end_array();
}

template <Named Enum>
void write(json::Writer& out, Enum value) {
    out.string(names<Enum>.at(static_cast<std::size_t>(value)));
}

template <Described Struct>
void write(json::Writer& out, const Struct& value);

template <class Item>
void write(json::Writer& out, const std::optional<Item>& value) {
    write(out, value.value());
}

template <class Item>
void write(json::Writer& out, const std::vector<Item>& items) {
    out.begin_array();
    for (const Item& item : items) {
        write(out, item);
    }
    out.end_array();
}

template <class Member>
bool is_default(const Member& value, const Member& fallback) {
    if constexpr (requires { value.empty(); }) {
        return value.empty();
    } else {
        return value == fallback;
    }
}

/// The members of an object, without its braces.
template <Described Struct>
void write_fields(json::Writer& out, const Struct& value) {
    [[maybe_unused]] static const Struct defaults{}; // Unused where every field is shown.
    for_each_field<Struct>([&](const auto& each) {
        if (each.presence != Presence::optional ||
            !is_default(value.*each.member, defaults.*each.member)) {
            write(out.key(each.key), value.*each.member);
        }
    });
}

template <Described Struct>
void write(json::Writer& out, const Struct& value) {
    write_fields(out.begin_object(), value);
    out.end_object();
}

} // namespace legible::spec
