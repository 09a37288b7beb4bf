#pragma once

#include "data/workbook/unpacked_bytes.hpp"

#include <functional>
#include <memory>
#include <stop_token>

namespace legible::data {

/// The parts of a workbook, unpacked piece by piece from bytes that must outlive this.
class ZipArchive {
public:
    ZipArchive(std::string_view bytes, UnpackedBytes& unpacked, std::string source,
               std::stop_token stop);
    ~ZipArchive();

    bool has(const std::string& part) const;
    /// Hands each piece of a part to `take`, and then checks its checksum.
    void read(const std::string& part, const std::function<void(std::string_view)>& take);

    /// Throws an Error that calls the workbook damaged.
    [[noreturn]] void refuse(const std::string& fault) const;

private:
    struct Contents;

    std::unique_ptr<Contents> contents_;
    UnpackedBytes& unpacked_;
    std::string source_;
    std::stop_token stop_;
};

} // namespace legible::data
