#pragma once

#include <fmt/core.h>

#define ZLIB_CONST
#include <zlib.h>

#include <map>
#include <string>
#include <vector>

// Writers of gzip files and workbooks that share no code with the readers.
namespace legible::testing {

/// `window_bits` picks the wrapper, as in zlib.
inline std::string deflated(std::string_view bytes, int window_bits) {
    z_stream stream{};
    deflateInit2(&stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, window_bits, 8, Z_DEFAULT_STRATEGY);
    std::string packed(deflateBound(&stream, bytes.size()), '\0');
    stream.next_in = reinterpret_cast<const Bytef*>(bytes.data());
    stream.avail_in = static_cast<uInt>(bytes.size());
    stream.next_out = reinterpret_cast<Bytef*>(packed.data());
    stream.avail_out = static_cast<uInt>(packed.size());
    deflate(&stream, Z_FINISH);
    packed.resize(stream.total_out);
    deflateEnd(&stream);
    return packed;
}

inline std::string gzipped(std::string_view bytes) {
    return deflated(bytes, MAX_WBITS + 16);
}

inline std::string little_endian(std::size_t number, std::size_t bytes) {
    std::string stored;
    for (; stored.size() < bytes; number >>= 8U) {
        stored += static_cast<char>(number % 256);
    }
    return stored;
}

using ZipParts = std::map<std::string, std::string>;

inline std::string zipped(const ZipParts& parts) {
    std::string archive;
    std::string directory;
    for (const auto& [name, bytes] : parts) {
        const std::string packed = deflated(bytes, -MAX_WBITS);
        const uLong sum = crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size());
        const std::string facts = little_endian(20, 4) + little_endian(Z_DEFLATED, 6) +
                                  little_endian(sum, 4) + little_endian(packed.size(), 4) +
                                  little_endian(bytes.size(), 4) + little_endian(name.size(), 4);
        directory += fmt::format("PK\1\2{}{}{}{}{}", little_endian(20, 2), facts,
                                 little_endian(0, 10), little_endian(archive.size(), 4), name);
        archive += fmt::format("PK\3\4{}{}{}", facts, name, packed);
    }
    const std::string count = little_endian(parts.size(), 2);
    return archive + directory + "PK\5\6" + little_endian(0, 4) + count + count +
           little_endian(directory.size(), 4) + little_endian(archive.size(), 4) +
           little_endian(0, 2);
}

struct TestSheet {
    /// What is inside <sheetData>.
    std::string rows{};
    std::vector<std::string> merged{};
    std::string name = "Data";
    std::string state = "visible";
};

struct TestWorkbook {
    std::vector<TestSheet> sheets{};
    /// What is inside <sst>.
    std::string strings{};
    /// The format codes of the styles from 1 on.
    std::vector<std::string> formats{};
    bool counts_from_1904 = false;
};

inline std::string styles_part(const std::vector<std::string>& formats) {
    constexpr std::size_t first_custom_format = 164;
    std::string codes;
    std::string styles = "<xf/>";
    for (std::size_t index = 0; index < formats.size(); ++index) {
        const std::size_t id = first_custom_format + index;
        codes += fmt::format("<numFmt numFmtId='{}' formatCode='{}'/>", id, formats[index]);
        styles += fmt::format("<xf numFmtId='{}'/>", id);
    }
    return fmt::format("<styleSheet><numFmts>{}</numFmts><cellXfs>{}</cellXfs></styleSheet>", codes,
                       styles);
}

inline ZipParts parts_of(const TestWorkbook& workbook) {
    ZipParts parts{{"xl/sharedStrings.xml", "<sst>" + workbook.strings + "</sst>"},
                   {"xl/styles.xml", styles_part(workbook.formats)}};
    std::string sheets;
    std::string links;
    for (std::size_t index = 0; index < workbook.sheets.size(); ++index) {
        const TestSheet& sheet = workbook.sheets[index];
        sheets +=
            fmt::format("<sheet name='{}' state='{}' r:id='s{}'/>", sheet.name, sheet.state, index);
        links +=
            fmt::format("<Relationship Id='s{0}' Type='x/worksheet' Target='{0}.xml'/>", index);
        std::string& xml = parts[fmt::format("xl/{}.xml", index)];
        xml = "<worksheet><sheetData>" + sheet.rows + "</sheetData>";
        for (const std::string& range : sheet.merged) {
            xml += fmt::format("<mergeCell ref='{}'/>", range);
        }
        xml += "</worksheet>";
    }
    parts["xl/workbook.xml"] = fmt::format("<workbook><workbookPr date1904='{}'/>{}</workbook>",
                                           workbook.counts_from_1904, sheets);
    parts["xl/_rels/workbook.xml.rels"] = "<Relationships>" + links + "</Relationships>";
    return parts;
}

inline std::string xlsx(const TestWorkbook& workbook) {
    return zipped(parts_of(workbook));
}

} // namespace legible::testing
