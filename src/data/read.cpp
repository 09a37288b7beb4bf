#include "data/binary_file.hpp"
#include "data/characters.hpp"
#include "data/csv_table.hpp"
#include "data/encoding.hpp"
#include "data/gzip.hpp"
#include "data/json_text.hpp"
#include "data/typing.hpp"
#include "data/workbook/workbook.hpp"
#include "support/files.hpp"
#include "support/messages.hpp"
#include "support/utf8.hpp"

#include <legible/error.hpp>
#include <legible/read.hpp>

namespace legible {
namespace {

/// The text inside a Markdown code fence, with its lines numbered as before.
std::string_view without_code_fence(std::string_view text) {
    std::string_view inside = data::trimmed(text);
    if (!data::take_prefix(inside, "```") || !data::take_suffix(inside, "```")) {
        return text;
    }
    data::take_while(inside, data::is_ascii_letter);
    return inside;
}

void refuse_json_path(const ReadOptions& options, const std::string& source) {
    if (!options.json_path.empty()) {
        throw Error("json_path (--json-path) is set, but this file is not JSON", source);
    }
}

data::RawTable split_text(std::string_view bytes, const ReadOptions& options, TableFormat format,
                          const std::string& source) {
    data::refuse_known_binary(bytes, source);
    data::refuse_sheet_option(options, source);
    const data::Decoded decoded = data::decode(bytes, options.encoding, source, options.stop);
    std::string_view text = decoded.converted ? *decoded.converted : bytes;
    while (data::take_prefix(text, data::byte_order_mark)) {
    }
    data::take_suffix(text, "\x1A"); // DOS marks the end of a file.
    text = without_code_fence(text);
    data::refuse_non_table_text(text, source);

    const bool is_json = format == TableFormat::automatic
                             ? data::looks_like_json(text, options.stop)
                             : format == TableFormat::json;
    if (!is_json) {
        refuse_json_path(options, source);
    }
    data::RawTable table = is_json ? data::split_json_text(text, options, source)
                                   : data::split_csv(text, options, source);
    if (!decoded.warning.empty()) {
        table.warnings.insert(table.warnings.begin(), decoded.warning);
    }
    return table;
}

data::RawTable split_bytes(std::string_view bytes, const ReadOptions& options, TableFormat format,
                           const std::string& source) {
    std::string unpacked;
    if (data::is_gzip(bytes)) {
        unpacked = data::gunzip(bytes, options.limits.file_bytes, source, options.stop);
        bytes = unpacked;
    }
    if (format == TableFormat::automatic) {
        if (std::optional<data::RawTable> table = data::split_workbook(bytes, options, source)) {
            refuse_json_path(options, source);
            return std::move(*table);
        }
    }
    return split_text(bytes, options, format, source);
}

Table read_as(const std::filesystem::path& file, const ReadOptions& options, TableFormat format) {
    const std::string source = file_name_for_message(file);
    // A statement of its own, so that the file's bytes are freed before the numbers take memory.
    data::RawTable raw = split_bytes(read_file(file, options.limits.file_bytes, options.stop),
                                     options, format, source);
    return data::typed_table(std::move(raw), options, source);
}

} // namespace

Table read_table(const std::filesystem::path& file, const ReadOptions& options) {
    // Broken JSON must be refused, and not read as a column of text.
    const bool is_packed = ascii_lowercase(file.extension().native()) == ".gz";
    const std::string extension =
        ascii_lowercase((is_packed ? file.stem() : file).extension().native());
    const bool named_json = extension == ".json" || extension == ".jsonl" || extension == ".ndjson";
    const bool automatic = options.format == TableFormat::automatic;
    return read_as(file, options, automatic && named_json ? TableFormat::json : options.format);
}

Table read_csv(const std::filesystem::path& file, const ReadOptions& options) {
    return read_as(file, options, TableFormat::csv);
}

Table parse_table(std::string_view bytes, const ReadOptions& options) {
    check_limit(bytes.size(), options.limits.file_bytes, "file_bytes");
    return data::typed_table(split_bytes(bytes, options, options.format, {}), options, {});
}

} // namespace legible
