#include "data/workbook/zip_archive.hpp"

#include "support/handle.hpp"
#include "support/reading_stop.hpp"
#include "support/utf8.hpp"

#include <legible/error.hpp>

#include <fmt/core.h>
#include <unzip.h>

#include <algorithm>
#include <array>
#include <map>

namespace legible::data {
namespace {

/// Small enough to stay in the cache.
constexpr std::size_t unzipped_piece_bytes = 65536;
/// The parts that are read have far shorter names.
constexpr std::size_t longest_part_name = 512;

/// Part names match in any letter case, and some Windows programs write backslashes.
std::string part_key(std::string_view name) {
    std::string key = ascii_lowercase(name);
    std::ranges::replace(key, '\\', '/');
    return key;
}

} // namespace

/// The file that minizip reads.
struct MemoryFile {
    std::string_view bytes;
    std::size_t position = 0;

    static MemoryFile& at(voidpf stream) { return *static_cast<MemoryFile*>(stream); }

    static uLong read(voidpf /*opaque*/, voidpf stream, void* buffer, uLong size) {
        MemoryFile& file = at(stream);
        const std::size_t count = file.bytes.copy(static_cast<char*>(buffer), size, file.position);
        file.position += count;
        return count;
    }

    static long seek(voidpf /*opaque*/, voidpf stream, ZPOS64_T offset, int origin) {
        MemoryFile& file = at(stream);
        const std::size_t from_start = origin == ZLIB_FILEFUNC_SEEK_END ? file.bytes.size() : 0;
        const std::size_t base = origin == ZLIB_FILEFUNC_SEEK_CUR ? file.position : from_start;
        if (offset > file.bytes.size() - base) {
            return -1;
        }
        file.position = base + offset;
        return 0;
    }

    zlib_filefunc64_def functions() {
        zlib_filefunc64_def table{};
        table.zopen64_file = [](voidpf opaque, const void*, int) { return opaque; };
        table.zread_file = read;
        table.ztell64_file = [](voidpf, voidpf stream) -> ZPOS64_T { return at(stream).position; };
        table.zseek64_file = seek;
        table.zclose_file = [](voidpf, voidpf) { return 0; };
        table.zerror_file = [](voidpf, voidpf) { return 0; };
        table.opaque = this;
        return table;
    }
};

struct ZipArchive::Contents {
    struct Part {
        unz64_file_pos position;
        std::size_t size;
    };

    MemoryFile file;
    Handle<void, unzClose> zip;
    std::map<std::string, Part> parts;
};

ZipArchive::ZipArchive(std::string_view bytes, UnpackedBytes& unpacked, std::string source,
                       std::stop_token stop)
    : contents_(std::make_unique<Contents>()), unpacked_(unpacked), source_(std::move(source)),
      stop_(std::move(stop)) {
    contents_->file.bytes = bytes;
    zlib_filefunc64_def functions = contents_->file.functions();
    contents_->zip.reset(unzOpen2_64("", &functions));
    unzFile zip = contents_->zip.get();
    if (!zip) {
        refuse("its list of parts is missing, as when a download is cut short");
    }
    for (int status = unzGoToFirstFile(zip); status == UNZ_OK; status = unzGoToNextFile(zip)) {
        check_reading_stop(stop_);
        unz_file_info64 info{};
        unz64_file_pos position{};
        std::array<char, longest_part_name + 1> name{};
        if (unzGetCurrentFileInfo64(zip, &info, name.data(), longest_part_name, nullptr, 0, nullptr,
                                    0) == UNZ_OK &&
            unzGetFilePos64(zip, &position) == UNZ_OK) {
            contents_->parts.insert({part_key(name.data()), {position, info.uncompressed_size}});
        }
    }
}

ZipArchive::~ZipArchive() = default;

bool ZipArchive::has(const std::string& part) const {
    return contents_->parts.contains(part_key(part));
}

void ZipArchive::read(const std::string& part, const std::function<void(std::string_view)>& take) {
    if (!has(part)) {
        refuse("it lacks its part " + in_quotes(part));
    }
    const auto& [position, size] = contents_->parts.at(part_key(part));
    // minizip unpacks no more than the size that the archive states.
    unpacked_.add(size);
    unzFile zip = contents_->zip.get();
    const std::string fault = fmt::format("its part {} cannot be unpacked", in_quotes(part));
    if (unzGoToFilePos64(zip, &position) != UNZ_OK || unzOpenCurrentFile(zip) != UNZ_OK) {
        refuse(fault);
    }
    std::string piece(unzipped_piece_bytes, '\0');
    std::size_t left = size;
    for (int count = 0;
         (count = unzReadCurrentFile(zip, piece.data(), unzipped_piece_bytes)) > 0;) {
        check_reading_stop(stop_);
        left -= static_cast<std::size_t>(count);
        take({piece.data(), static_cast<std::size_t>(count)});
    }
    if (unzCloseCurrentFile(zip) != UNZ_OK || left != 0) {
        refuse(fault);
    }
}

void ZipArchive::refuse(const std::string& fault) const {
    throw Error(fmt::format("this workbook is damaged: {}; fetch or save it again", fault),
                source_);
}

} // namespace legible::data
