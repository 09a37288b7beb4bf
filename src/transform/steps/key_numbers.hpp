#pragma once

#include <cstddef>
#include <optional>
#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

namespace legible {

/// Numbers distinct keys in the order in which they come. A hash table with linear probing, in a
/// few blocks of memory: one with a block for each of a million keys takes most of a second to
/// free.
class KeyNumbers {
public:
    explicit KeyNumbers(std::stop_token stop) : stop_(std::move(stop)) {}

    std::size_t size() const { return entries_.size(); }
    std::optional<std::size_t> find(std::string_view key) const;
    /// The key's number, which is the former `size` if it is new.
    std::size_t add(std::string_view key);

private:
    struct Entry {
        std::size_t hash = 0;
        /// In `bytes_`.
        std::size_t end = 0;
    };

    std::string_view key_of(std::size_t number) const;
    /// The slot that holds the key, or the empty one that would.
    std::size_t slot_for(std::string_view key, std::size_t hash) const;
    void grow();

    std::stop_token stop_;
    std::string bytes_;
    std::vector<Entry> entries_;
    /// A key's number plus one, or 0. They are a power of two, and at most half are taken.
    std::vector<std::size_t> slots_ = std::vector<std::size_t>(2);
};

} // namespace legible
