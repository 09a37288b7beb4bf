#include "transform/steps/key_numbers.hpp"

#include "support/cancel.hpp"

namespace legible {

std::string_view KeyNumbers::key_of(std::size_t number) const {
    const std::size_t start = number > 0 ? entries_[number - 1].end : 0;
    return std::string_view(bytes_).substr(start, entries_[number].end - start);
}

std::size_t KeyNumbers::slot_for(std::string_view key, std::size_t hash) const {
    const std::size_t last = slots_.size() - 1;
    std::size_t slot = hash & last;
    while (slots_[slot] != 0 &&
           (entries_[slots_[slot] - 1].hash != hash || key_of(slots_[slot] - 1) != key)) {
        slot = (slot + 1) & last;
    }
    return slot;
}

std::optional<std::size_t> KeyNumbers::find(std::string_view key) const {
    const std::size_t held = slots_[slot_for(key, std::hash<std::string_view>()(key))];
    return held == 0 ? std::nullopt : std::optional(held - 1);
}

std::size_t KeyNumbers::add(std::string_view key) {
    if (2 * size() == slots_.size()) {
        grow();
    }
    const std::size_t hash = std::hash<std::string_view>()(key);
    std::size_t& held = slots_[slot_for(key, hash)];
    if (held == 0) {
        entries_.push_back({hash, bytes_.append(key).size()});
        held = size();
    }
    return held - 1;
}

void KeyNumbers::grow() {
    slots_.assign(2 * slots_.size(), 0);
    for_each_below(size(), stop_, [&](std::size_t number) {
        slots_[slot_for(key_of(number), entries_[number].hash)] = number + 1;
    });
}

} // namespace legible
