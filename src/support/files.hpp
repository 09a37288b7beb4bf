#pragma once

#include <cstddef>
#include <filesystem>
#include <stop_token>
#include <string>
#include <string_view>

namespace legible {

/// How a message names a file; "-" is "standard input".
std::string file_name_for_message(const std::filesystem::path& file);

/// A file's bytes; "-" is standard input. `most_bytes` is the limit `file_bytes`.
std::string read_file(const std::filesystem::path& file, std::size_t most_bytes,
                      const std::stop_token& stop = {});

/// New contents for a file, written beside it and put in its place only by `commit`, so that a
/// failure leaves the old file as it was. "-" is standard output.
class PendingFile {
public:
    PendingFile(std::filesystem::path file, std::string bytes);
    PendingFile(const PendingFile&) = delete;
    PendingFile& operator=(const PendingFile&) = delete;
    ~PendingFile();

    void commit();

private:
    void write_temporary();

    std::filesystem::path file_;
    std::filesystem::path target_;    ///< `file_` with its links followed.
    std::filesystem::path temporary_; ///< Empty for a stream or device, which cannot be replaced.
    std::string bytes_;
};

void write_file(const std::filesystem::path& file, std::string bytes);

} // namespace legible
