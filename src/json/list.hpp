#pragma once

#include "json/value.hpp"

#include <functional>
#include <span>

namespace legible::json {

/// A view of a list that leaves it packed, if it is. Whatever may be as long as a table is read
/// through this, and not through `Value::array`.
class List {
public:
    /// A value that is no list has no items.
    explicit List(const Value& value);

    std::size_t size() const;
    bool empty() const { return size() == 0; }
    /// How many of its items are of that kind.
    std::size_t count(Kind kind) const;
    const Value& front() const;

    // An item lasts only as long as the call that it is passed to.
    bool all_of(const std::function<bool(const Value&)>& test) const;
    void for_each(const auto& visit) const {
        std::size_t index = 0;
        all_of([&](const Value& item) {
            visit(item, index++);
            return true;
        });
    }

private:
    const PackedList* packed_;
    std::span<const Value> items_;
};

} // namespace legible::json
