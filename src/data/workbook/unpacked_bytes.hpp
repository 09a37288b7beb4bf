#pragma once

#include "support/messages.hpp"

namespace legible::data {

/// Counts what a small file grows into, against the limit `file_bytes`.
class UnpackedBytes {
public:
    UnpackedBytes(std::size_t most, const std::string& source)
        : most_(most), place_(source.empty() ? "unpacked" : source + ", unpacked") {}

    void add(std::size_t bytes) {
        if (bytes > most_ - count_) {
            check_limit(static_cast<double>(count_) + static_cast<double>(bytes), most_,
                        "file_bytes", place_);
        }
        count_ += bytes;
    }

private:
    std::size_t most_;
    std::size_t count_ = 0;
    std::string place_;
};

} // namespace legible::data
