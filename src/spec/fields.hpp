#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <string_view>
#include <tuple>
#include <type_traits>

// The JSON form of a struct or enum is stated once, by specialising `fields` or `names`. The
// reader, the writer and the schema all follow from it, so they cannot disagree.
namespace legible::spec {

using Keys = std::span<const std::string_view>;

enum class Presence {
    optional, ///< Written only when it differs from the default.
    shown,    ///< Always written.
    required, ///< Always written, and an error to leave out.
};

template <class Struct, class Member>
struct Field {
    std::string_view key;
    Member Struct::* member;
    Presence presence = Presence::optional;
};

template <class Struct, class Member>
constexpr Field<Struct, Member> field(std::string_view key, Member Struct::* member,
                                      Presence presence = Presence::optional) {
    return {key, member, presence};
}

/// A tuple of Field.
template <class Struct>
inline constexpr std::nullptr_t fields = nullptr;

/// The field that a bare string or list stands for, as in `"label": "country"`.
template <class Struct>
inline constexpr std::nullptr_t shorthand = nullptr;

/// An array of the enumerators' names, in their order.
template <class Enum>
inline constexpr std::nullptr_t names = nullptr;

template <class Type>
concept Described = !std::is_null_pointer_v<decltype(fields<Type>)>;

template <class Type>
concept HasShorthand = !std::is_null_pointer_v<decltype(shorthand<Type>)>;

template <class Type>
concept Named = !std::is_null_pointer_v<decltype(names<Type>)>;

template <class... Words>
constexpr auto words(Words... each) {
    return std::array{std::string_view(each)...};
}

template <Described Struct>
inline constexpr auto keys_of =
    std::apply([](const auto&... each) { return words(each.key...); }, fields<Struct>);

template <Described Struct>
void for_each_field(const auto& visit) {
    std::apply([&](const auto&... each) { (visit(each), ...); }, fields<Struct>);
}

} // namespace legible::spec
