#include "json/list.hpp"

#include "json/packed_list.hpp"

#include <algorithm>

namespace legible::json {

List::List(const Value& value) : packed_(value.packed()) {
    if (!packed_ && value.is_list()) {
        items_ = *value.array();
    }
}

std::size_t List::size() const {
    return packed_ ? packed_->kinds().total() : items_.size();
}

std::size_t List::count(Kind kind) const {
    return packed_ ? packed_->kinds().of(kind)
                   : static_cast<std::size_t>(std::ranges::count(items_, kind, &Value::kind));
}

const Value& List::front() const {
    return packed_ ? packed_->front() : items_.front();
}

bool List::all_of(const std::function<bool(const Value&)>& test) const {
    return packed_ ? packed_->all_of(test) : std::ranges::all_of(items_, std::cref(test));
}

} // namespace legible::json
