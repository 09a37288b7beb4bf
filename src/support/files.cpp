#include "support/files.hpp"

#include "support/large_buffer.hpp"
#include "support/messages.hpp"
#include "support/reading_stop.hpp"

#include <legible/error.hpp>

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <system_error>
#include <utility>

namespace legible {
namespace {

namespace fs = std::filesystem;

class Descriptor {
public:
    explicit Descriptor(int number) : number_(number) {}
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor() { close(); }

    int number() const { return number_; }
    bool is_open() const { return number_ >= 0; }
    /// Some file systems report a full disk only here.
    bool close() { return is_open() && ::close(std::exchange(number_, -1)) == 0; }

private:
    int number_;
};

[[noreturn]] void fail(const std::string& action, const std::string& name, int code = errno) {
    throw Error("cannot " + action + ": " + std::generic_category().message(code), name,
                ErrorKind::system);
}

/// A pipe may stay silent for long, so the stop is looked at meanwhile.
void wait_for_input(const Descriptor& input, const std::stop_token& stop) {
    constexpr int patience_in_milliseconds = 10;
    pollfd wanted{.fd = input.number(), .events = POLLIN, .revents = 0};
    do {
        check_reading_stop(stop);
    } while (stop.stop_possible() && ::poll(&wanted, 1, patience_in_milliseconds) == 0);
}

bool write_all(int descriptor, std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
        if (written < 0 && errno != EINTR) {
            return false;
        }
        bytes.remove_prefix(written < 0 ? 0 : static_cast<std::size_t>(written));
    }
    return true;
}

/// Calls `create` with hidden names beside `target` until one is not taken, and returns that one.
/// Empty when it fails for another reason.
fs::path claim_name_beside(const fs::path& target, const auto& create) {
    const std::string stem = ".legible-" + std::to_string(::gettid()) + "-";
    for (int attempt = 0;; ++attempt) {
        fs::path name = target.parent_path() / (stem + std::to_string(attempt) + ".tmp");
        if (create(name.c_str())) {
            return name;
        }
        if (errno != EEXIST) {
            return {};
        }
    }
}

/// Writes the bytes, with the permissions of the file that they will replace.
bool fill(const Descriptor& output, std::string_view bytes, const fs::path& target) {
    if (struct stat old{}; ::stat(target.c_str(), &old) == 0) {
        ::fchmod(output.number(), old.st_mode & ACCESSPERMS);
    }
    return write_all(output.number(), bytes);
}

/// Writes a file that has no name until it is whole, so that not even a kill leaves a part of it.
/// Empty when that fails, as it does on some file systems.
fs::path write_then_name(const fs::path& target, std::string_view bytes) {
    const fs::path folder = target.has_parent_path() ? target.parent_path() : ".";
    const Descriptor output(::open(folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666));
    if (!output.is_open() || !fill(output, bytes, target)) {
        return {};
    }
    const std::string self = "/proc/self/fd/" + std::to_string(output.number());
    return claim_name_beside(target, [&](const char* name) {
        return ::linkat(AT_FDCWD, self.c_str(), AT_FDCWD, name, AT_SYMLINK_FOLLOW) == 0;
    });
}

} // namespace

std::string file_name_for_message(const fs::path& file) {
    return file == "-" ? "standard input" : printable(file.native());
}

std::string read_file(const fs::path& file, std::size_t most_bytes, const std::stop_token& stop) {
    const std::string name = file_name_for_message(file);
    const Descriptor input(file == "-" ? ::dup(STDIN_FILENO)
                                       : ::open(file.c_str(), O_RDONLY | O_CLOEXEC));
    struct stat status{};
    if (!input.is_open() || ::fstat(input.number(), &status) != 0) {
        fail("read it", name);
    }
    const auto expected = static_cast<std::size_t>(status.st_size);
    check_limit(expected, most_bytes, "file_bytes", name);

    constexpr std::size_t spare = 65536; // A pipe has no size, and holds this much.
    std::string bytes;
    reserve_large(bytes, expected + spare);
    for (std::size_t filled = 0;;) {
        if (filled == bytes.size()) {
            const std::size_t left = expected - std::min(expected, filled);
            bytes.resize(filled + std::min(left + spare, bytes_between_stop_checks));
        }
        wait_for_input(input, stop);
        const ssize_t got = ::read(input.number(), &bytes[filled], bytes.size() - filled);
        if (got == 0) {
            bytes.resize(filled);
            return bytes;
        }
        if (got < 0 && errno != EINTR) {
            fail("read it", name);
        }
        filled += got < 0 ? 0 : static_cast<std::size_t>(got);
        check_limit(filled, most_bytes, "file_bytes", name);
    }
}

PendingFile::PendingFile(fs::path file, std::string bytes)
    : file_(std::move(file)), target_(file_), bytes_(std::move(bytes)) {
    std::error_code unknown;
    const fs::file_status status = fs::status(file_, unknown);
    if (file_ == "-" || fs::is_other(status)) {
        return;
    }
    if (fs::is_directory(status)) {
        fail("write it", file_name_for_message(file_), EISDIR);
    }
    if (fs::path resolved = fs::canonical(file_, unknown); !unknown) {
        target_ = std::move(resolved);
    }
    write_temporary();
}

void PendingFile::write_temporary() {
    temporary_ = write_then_name(target_, bytes_);
    if (!temporary_.empty()) {
        return;
    }
    int number = -1;
    temporary_ = claim_name_beside(target_, [&](const char* name) {
        number = ::open(name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        return number >= 0;
    });
    Descriptor output(number);
    if (!output.is_open() || !fill(output, bytes_, target_) || !output.close()) {
        const int code = errno;
        ::unlink(temporary_.c_str());
        fail("write it", file_name_for_message(file_), code);
    }
}

PendingFile::~PendingFile() {
    if (!temporary_.empty()) {
        ::unlink(temporary_.c_str());
    }
}

void PendingFile::commit() {
    const std::string name = file_ == "-" ? "standard output" : file_name_for_message(file_);
    if (temporary_.empty()) {
        const Descriptor output(file_ == "-" ? ::dup(STDOUT_FILENO)
                                             : ::open(file_.c_str(), O_WRONLY | O_CLOEXEC));
        if (!output.is_open() || !write_all(output.number(), bytes_)) {
            fail("write it", name);
        }
    } else if (::rename(temporary_.c_str(), target_.c_str()) != 0) {
        fail("write it", name);
    }
    temporary_.clear();
}

void write_file(const fs::path& file, std::string bytes) {
    PendingFile(file, std::move(bytes)).commit();
}

} // namespace legible
