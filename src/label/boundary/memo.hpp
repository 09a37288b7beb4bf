#pragma once

#include <bit>
#include <cstdint>
#include <utility>
#include <vector>

namespace legible::label::boundary {

/// A well-spread fingerprint (the finaliser of SplitMix64).
constexpr std::uint64_t mixed(std::uint64_t bits) {
    bits += 0x9E3779B97F4A7C15U;
    bits = (bits ^ bits >> 30U) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ bits >> 27U) * 0x94D049BB133111EBU;
    return bits ^ bits >> 31U;
}

/// Values by 64-bit fingerprint, in one array: std::unordered_map would allocate for each.
template <class Value>
class Memo {
public:
    std::size_t size() const { return size_; }

    const Value* find(std::uint64_t key) const {
        const Entry& entry = entries_[place_of(key | occupied)];
        return entry.key == 0 ? nullptr : &entry.value;
    }

    void add(std::uint64_t key, const Value& value) {
        if (++size_ * 2 > entries_.size()) {
            for (const Entry& old : std::exchange(entries_, Entries(entries_.size() * 2))) {
                if (old.key != 0) {
                    entries_[place_of(old.key)] = old;
                }
            }
        }
        entries_[place_of(key | occupied)] = {key | occupied, value};
    }

private:
    struct Entry {
        std::uint64_t key = 0;
        Value value{};
    };
    using Entries = std::vector<Entry>;

    static constexpr std::uint64_t occupied = std::uint64_t{1} << 63U;

    std::size_t place_of(std::uint64_t key) const {
        std::size_t place = key & (entries_.size() - 1);
        while (entries_[place].key != 0 && entries_[place].key != key) {
            place = (place + 1) & (entries_.size() - 1);
        }
        return place;
    }

    Entries entries_ = Entries(64);
    std::size_t size_ = 0;
};

} // namespace legible::label::boundary
